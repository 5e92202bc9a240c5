using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Draws the prose out of Typst: its markup, and the content blocks within its code.</summary>
internal sealed partial class TypstReader(string text) : Scanner(text)
{
    private static readonly HashSet<string> Statements =
    [
        "let",
        "set",
        "show",
        "import",
        "include",
        "if",
        "for",
        "while",
        "context",
        "return",
    ];

    /// <summary>The functions whose content is part of the sentence round them.</summary>
    private static readonly HashSet<string> Inline =
    [
        "strong",
        "emph",
        "text",
        "underline",
        "overline",
        "highlight",
        "smallcaps",
        "link",
        "box",
        "",
    ];

    public static MarkupText Open(string text)
    {
        var reader = new TypstReader(text);
        reader.ReadMarkup(depth: 0);
        return new MarkupText(reader.Page, syntax: "\\#[]$*_`<>@/=~\r\n");
    }

    [GeneratedRegex(@"\G[\p{L}_][\w-]*")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"\G\.[\p{L}_][\w-]*")]
    private static partial Regex Field();

    /// <summary>An escape, a label, a reference or an address.</summary>
    [GeneratedRegex(@"\G(?:\\u\{\w{0,8}\}|\\\S|<[\w:.-]{1,256}>|@[\w-](?:[\w:.-]*[\w-])?|https?://[!#-;=?-Z^_a-z~]*)")]
    private static partial Regex InlineCode();

    [GeneratedRegex(@"\G(?:(?<heading>=+)|[-+/]|\d{1,9}\.) ")]
    private static partial Regex LineMarker();

    /// <summary>Fonts and files have names, but other strings may be prose.</summary>
    [GeneratedRegex(@"font|label|\.\w{2,4}""")]
    private static partial Regex NamesSomething();

    /// <summary>Reads to the bracket that closes a content block, or to the end.</summary>
    private void ReadMarkup(int depth)
    {
        Limits.RequireDepth(depth);
        var (brackets, inHeading) = (0, ReadLineMarker());
        while (!AtEnd && (Current != ']' || brackets > 0 || depth == 0))
        {
            var start = Position;
            if (Current is '\r' or '\n')
            {
                EndLine();
                if (inHeading)
                    Prose.Break();
                inHeading = ReadLineMarker();
            }
            else if (Current == '#')
            {
                ReadExpression(depth);
            }
            else if (Current is '*' or '_')
            {
                Advance();
            }
            else if (SkipRawOrMathematics() || SkipInlineCode())
            {
                Prose.Gap(start, Position);
            }
            else if (!SkipComment())
            {
                brackets += Current switch
                {
                    '[' => 1,
                    ']' when brackets > 0 => -1,
                    _ => 0,
                };
                CopyCharacter();
            }
        }
    }

    /// <returns>Whether the line is a heading.</returns>
    private bool ReadLineMarker()
    {
        if (Take(LineMarker()) is not { } marker)
            return false;
        Prose.Break();
        return marker.Groups["heading"].Success;
    }

    private bool SkipInlineCode()
    {
        if (Current is not ('\\' or '<' or '@' or 'h') || Take(InlineCode()) is not { } code)
            return false;

        // To Typst an address ends at Chinese, but the writer may have meant that as its last part.
        if (code.Value is ['h', .., '/' or '=' or '#'])
            Take(Identifier());
        return true;
    }

    private void ReadExpression(int depth)
    {
        var (start, before) = (Position, Prose.Length);
        Advance();
        var name = Take(Identifier())?.Value ?? "";
        if (Statements.Contains(name))
        {
            ReadCode(depth + 1, isStatement: true);
            Prose.Break();
            return;
        }

        if (name.Length == 0 && Current == '"')
            SkipString();
        else if (name.Length == 0 && Current == '{')
            ReadBrackets(depth);
        ReadCalls(depth, isInline: Inline.Contains(name));
        if (Prose.Length == before)
            Prose.Gap(start, Position);
    }

    private void ReadCalls(int depth, bool isInline)
    {
        while (true)
        {
            if (Current == '(')
                ReadBrackets(depth);
            else if (Current == '[')
                ReadContent(depth, isInline);
            else if (Take(Field()) is null)
                return;
        }
    }

    private void ReadBrackets(int depth)
    {
        var start = Position;
        Advance();
        ReadCode(depth + 1, isStatement: false);
        if (AtEnd)
            Page.Unclosed(start, $"{Text[start]}");
        Advance();
    }

    private void ReadContent(int depth, bool isInline)
    {
        Advance();
        if (!isInline)
            Prose.Break();
        ReadMarkup(depth + 1);
        if (!isInline)
            Prose.Break();
        Advance();
    }

    /// <summary>Reads to a closing bracket or, in a statement, to the end of the line.</summary>
    private void ReadCode(int depth, bool isStatement)
    {
        Limits.RequireDepth(depth);
        while (!AtEnd && Current is not (')' or '}' or ']'))
        {
            if (isStatement && Current is '\r' or '\n' or ';')
                return;
            if (Current is '(' or '{')
                ReadBrackets(depth);
            else if (Current == '[')
                ReadContent(depth, isInline: false);
            else if (Current == '"')
                SkipString();
            else if (!SkipComment() && !SkipRawOrMathematics())
                Advance();
        }
    }

    private void SkipString()
    {
        const int Reach = 40;
        var start = Position;
        Advance();
        SkipPast("\"", start, hasEscapes: true);
        if (!NamesSomething().IsMatch(Text.AsSpan(Math.Max(0, start - Reach)..Position)))
            Page.PassOver(start, Position, "strings within code");
    }

    private bool SkipRawOrMathematics()
    {
        var (start, opener) = (Position, Current);
        if (opener is not ('`' or '$'))
            return false;
        do Advance();
        while (opener == '`' && Current == '`');
        if (Position - start != 2)
            SkipPast(Text[start..Position], start, hasEscapes: opener == '$');
        return true;
    }

    private bool SkipComment()
    {
        var start = Position;
        if (Sees("//"))
            SkipLineComment();
        else if (Sees("/*"))
            SkipBlockComment();
        return Position > start;
    }

    private void SkipBlockComment()
    {
        var (start, depth) = (Position, 0);
        do
        {
            var change =
                Sees("/*") ? 1
                : Sees("*/") ? -1
                : 0;
            depth += change;
            Advance(change == 0 ? 1 : 2);
        } while (!AtEnd && depth > 0);
        Page.Comments.Add(new SourceSpan(start, depth > 0 ? Page.Unclosed(start, "/*") : Position));
    }
}
