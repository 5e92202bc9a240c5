using System.Buffers;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Draws the prose out of HTML, which may come in pieces, as it does within Markdown.</summary>
/// <remarks>
/// It works from tokens and builds no tree, so nesting costs nothing and text keeps its place in the source.
/// </remarks>
internal sealed class HtmlReader(MarkupPage page)
{
    private static readonly SearchValues<char> ValueEnds = SearchValues.Create(" \t\r\n\f>");
    private static readonly HashSet<string> Code = ["code", "kbd", "math", "pre", "samp", "tt", "var"];

    /// <summary>The elements of code that a browser closes with their paragraph.</summary>
    private static readonly HashSet<string> Phrases = ["kbd", "math", "samp", "var"];

    private static readonly HashSet<string> Blocks =
    [
        "p",
        "div",
        "li",
        "dd",
        "dt",
        "td",
        "th",
        "h1",
        "h2",
        "h3",
        "h4",
        "h5",
        "h6",
        "section",
        "blockquote",
    ];

    private static readonly HashSet<string> ProseAttributes = ["alt", "aria-label", "placeholder", "title"];

    private static readonly HashSet<string> Inline =
    [
        "a",
        "abbr",
        "b",
        "bdi",
        "bdo",
        "big",
        "cite",
        "data",
        "dfn",
        "em",
        "font",
        "i",
        "ins",
        "mark",
        "nobr",
        "q",
        "rb",
        "ruby",
        "small",
        "span",
        "strong",
        "time",
        "tspan",
        "u",
        "wbr",
    ];

    private readonly string text = page.Text;
    private readonly PassageBuilder prose = page.Prose;
    private readonly List<SourceSpan> attributes = [];

    /// <summary>The elements of code that are open, outermost first, each with the offset of its content.</summary>
    private readonly List<(string Name, int Start)> openCode = [];

    private bool inReading;
    private bool inDeletion;

    /// <summary>Whether text at this point is code, a ruby reading or deleted.</summary>
    public bool IsHidden => openCode.Count > 0 || inReading || inDeletion;

    /// <summary>Reads a paragraph of Markdown, whose end closes what it opened.</summary>
    public void WithinParagraph(Action read)
    {
        var (depth, wasDeleted) = (openCode.Count, inDeletion);
        read();
        if (openCode.Count > depth && !openCode.Exists(element => element.Name == "pre"))
            openCode.RemoveRange(depth, openCode.Count - depth);
        (inReading, inDeletion) = (false, inDeletion && wasDeleted);
    }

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
                AddComment(new SourceSpan(tokenStart, position));
            if (token is not HtmlTagToken tag)
                continue;

            var opens = tag.Type == HtmlTokenType.StartTag;
            tokenizer.State = opens && !tag.IsSelfClosing ? ContentOf(tag.Name) : HtmlParseMode.PCData;
            raw = tokenizer.State is HtmlParseMode.Script or HtmlParseMode.Rawtext;
            if (opens && !IsHidden)
                NoteAttributes(tag, start, position);
            AddTag(tag.Name, opens, tag.IsSelfClosing, new SourceSpan(tokenStart, position));
        }

        if (!raw)
            AddText(position, end);
        else if (text.AsSpan(end).IsWhiteSpace())
            page.Unclosed(position, "script or style");
    }

    /// <summary>Adds the attributes' prose, which was held back so as not to cut the sentences around it.</summary>
    public void Finish()
    {
        if (openCode is [var (name, start), ..])
            page.Unclosed(start, $"<{name}>");
        foreach (var value in attributes)
        {
            prose.Break();
            Entities.Copy(prose, text, value.Start, value.End, RunKind.SoftBreak);
        }
    }

    private static HtmlParseMode ContentOf(string element) =>
        element switch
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

    private void AddComment(SourceSpan comment)
    {
        page.Comments.Add(comment);
        if (text.AsSpan(comment.End).IsWhiteSpace() && !text.AsSpan(..comment.End).EndsWith('>'))
            page.Unclosed(comment.Start, "comment");
    }

    private void OpenCode(string name, int start)
    {
        if (openCode.Count < Limits.Depth)
            openCode.Add((name, start));
    }

    private void CloseCode(string name, int end)
    {
        var index = openCode.FindLastIndex(element => element.Name == name);
        if (index < 0)
            return;
        var start = openCode[index].Start;
        openCode.RemoveRange(index, openCode.Count - index);
        if (name != "pre" && !IsHidden)
            prose.Gap(Math.Min(start, end), end);
    }

    private void AddTag(string name, bool opens, bool selfClosing, SourceSpan tag)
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
            if (!opens)
                CloseCode(name, tag.Start);
            else if (!selfClosing)
                OpenCode(name, tag.End);
            else if (!IsHidden)
                prose.Gap();
        }
        else if (name is "img" or "input" or "sub" or "sup")
        {
            prose.Gap();
        }
        else if (!Inline.Contains(name))
        {
            (inReading, inDeletion) = (false, false);
            if (Blocks.Contains(name))
                openCode.RemoveAll(element => Phrases.Contains(element.Name));
            prose.Break();
        }
    }

    private void NoteAttributes(HtmlTagToken tag, int origin, int tagEnd)
    {
        foreach (var attribute in tag.Attributes.Where(attribute => ProseAttributes.Contains(attribute.Name)))
        {
            var nameEnd = Math.Clamp(origin + attribute.Position.Index + attribute.Name.Length, origin, tagEnd);
            if (
                text.AsSpan(nameEnd..tagEnd).TrimStart() is not ['=', .. var rest]
                || rest.TrimStart() is not [var first, ..] value
            )
                continue;
            var quoted = first is '"' or '\'';
            var start = tagEnd - value.Length + (quoted ? 1 : 0);
            var length = quoted ? value[1..].IndexOf(first) : value.IndexOfAny(ValueEnds);
            if (length > 0)
                attributes.Add(new SourceSpan(start, start + length));
        }
    }
}
