using System.Buffers;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>Draws the prose out of HTML, which may come in pieces, as it does within Markdown.</summary>
/// <remarks>It works from tokens and builds no tree, so nesting costs nothing and text keeps its place in the source.</remarks>
internal sealed class HtmlReader(string text, PassageBuilder prose)
{
    private static readonly SearchValues<char> ValueEnds = SearchValues.Create(" \t\r\n\f>");
    private static readonly HashSet<string> Code = ["code", "kbd", "math", "pre", "samp", "tt", "var"];
    private static readonly HashSet<string> ProseAttributes = ["alt", "aria-label", "placeholder", "title"];

    private static readonly HashSet<string> Inline =
    [
        "a", "abbr", "b", "bdi", "bdo", "big", "cite", "data", "dfn", "em", "font", "i", "ins", "mark", "nobr", "q", "rb", "ruby",
        "small", "span", "strong", "time", "tspan", "u", "wbr",
    ];

    private readonly List<SourceSpan> attributes = [];
    private int codeDepth;
    private bool inReading;
    private bool inDeletion;

    /// <summary>Whether text at this point is code, a ruby reading or deleted.</summary>
    public bool IsHidden => codeDepth > 0 || inReading || inDeletion;

    /// <summary>The comments met so far, in order.</summary>
    public List<SourceSpan> Comments { get; } = [];

    public void Read(int start, int end)
    {
        using var source = new TextSource(text[start..end]);
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.Resolver);
        var (position, raw) = (start, false);
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            if (token.Type == HtmlTokenType.Character)
                continue;
            var tokenStart = Math.Clamp(start + token.Position.Index, position, end);
            if (!raw)
                AddText(position, tokenStart);
            position = Math.Clamp(start + source.Index, tokenStart, end);
            if (token.Type == HtmlTokenType.Comment)
                Comments.Add(new SourceSpan(tokenStart, position));
            if (token is not HtmlTagToken tag)
                continue;

            var opens = tag.Type == HtmlTokenType.StartTag;
            tokenizer.State = opens && !tag.IsSelfClosing ? ContentOf(tag.Name) : HtmlParseMode.PCData;
            raw = tokenizer.State is HtmlParseMode.Script or HtmlParseMode.Rawtext;
            if (opens && !IsHidden)
                NoteAttributes(tag, start, position);
            AddTag(tag.Name, opens, tag.IsSelfClosing);
        }

        if (!raw)
            AddText(position, end);
    }

    /// <summary>Adds the attributes' prose, which was held back so as not to cut the sentences around it.</summary>
    public void Finish()
    {
        foreach (var value in attributes)
        {
            prose.Break();
            Entities.Copy(prose, text, value.Start, value.End, RunKind.SoftBreak);
        }
    }

    private static HtmlParseMode ContentOf(string element) => element switch
    {
        "script" => HtmlParseMode.Script,
        "style" or "xmp" or "iframe" or "noembed" or "noframes" => HtmlParseMode.Rawtext,
        "title" or "textarea" => HtmlParseMode.RCData,
        _ => HtmlParseMode.PCData,
    };

    private void AddText(int start, int end)
    {
        if (!IsHidden)
            Entities.Copy(prose, text, start, end, RunKind.SoftBreak);
    }

    private void AddTag(string name, bool opens, bool selfClosing)
    {
        if (name is "rt" or "rp" or "rtc" or "rb" or "ruby")
        {
            // A reading's end tag is optional.
            inReading = opens && name is "rt" or "rp" or "rtc";
        }
        else if (name is "del" or "s" or "strike")
        {
            inDeletion = opens && !selfClosing;
        }
        else if (Code.Contains(name))
        {
            if (name == "pre")
                prose.Break();
            else if (opens && !IsHidden)
                prose.Gap();
            codeDepth = Math.Max(0, codeDepth + (selfClosing ? 0 : opens ? 1 : -1));
        }
        else if (name is "img" or "input" or "sub" or "sup")
        {
            prose.Gap();
        }
        else if (!Inline.Contains(name))
        {
            (inReading, inDeletion) = (false, false);
            prose.Break();
        }
    }

    private void NoteAttributes(HtmlTagToken tag, int origin, int tagEnd)
    {
        foreach (var attribute in tag.Attributes.Where(attribute => ProseAttributes.Contains(attribute.Name)))
        {
            var nameEnd = Math.Clamp(origin + attribute.Position.Index + attribute.Name.Length, origin, tagEnd);
            if (text.AsSpan(nameEnd..tagEnd).TrimStart() is not ['=', .. var rest] || rest.TrimStart() is not [var first, ..] value)
                continue;
            var quoted = first is '"' or '\'';
            var start = tagEnd - value.Length + (quoted ? 1 : 0);
            var length = quoted ? value[1..].IndexOf(first) : value.IndexOfAny(ValueEnds);
            if (length > 0)
                attributes.Add(new SourceSpan(start, start + length));
        }
    }
}
