using System.Text.RegularExpressions;

namespace Kanwu.Documents.Markup;

/// <summary>Draws the prose out of AsciiDoc.</summary>
internal sealed partial class AsciiDocReader(string text) : LineReader(text, Inline())
{
    private const string Literal = @"``[^`]{1,1000}``|`[^`]{1,1000}`|\$\$[^$]{1,1000}\$\$|\+\+\+?[^+]{1,1000}\+\+\+?";
    private const string LiteralCell = @"(?<!\S)[lm]\|[^|]*";
    private const string Passthrough = @"(?<!\w)\+[^\s+][^+\n]{0,256}\+";
    private const string Link = @"(?<break>(?:link|xref|https?|mailto|footnote):[^\s\[]{0,512}\[)";
    private const string Attribute = @"(?<=[\[,] ?)[a-z]{1,16}=[^\]\n]{1,256}\]";
    private const string CrossReference = @"<<[^,<>]{1,256},(?<text>[^<>`{]{1,512})>>|<<[^<>]{1,768}>>";
    private const string Macro =
        @"(?<![a-z])[a-z]{2,16}:[^\s\[][^\n\[]{0,256}\[[^\]]{0,1000}\]|[a-z]{2}:\[[^\]]{0,1000}\]";
    private const string Names = @"\[\[[^\]\n]{1,256}\]\]|\[[#.][^\]\n]{1,256}\]|\{[\w:-]{1,128}\}";
    private const string Marks = @"(?<mark>\*|__|\#\#)|(?<break>\|)";

    /// <summary>Whether an attribute list has said that the next block is code.</summary>
    private bool nextIsCode;

    public static MarkupText Open(string text)
    {
        var reader = new AsciiDocReader(text);
        var line = 0;
        while (line < reader.LineCount)
            line = reader.ReadBlock(line);
        return new MarkupText(reader.Page, syntax: "\\`*_#+|[]{}<>^~:\r\n");
    }

    [GeneratedRegex(
        $"{Literal}|{LiteralCell}|{Passthrough}|{Link}|{Attribute}|{CrossReference}|{Macro}|{Names}|{Marks}"
    )]
    private static partial Regex Inline();

    [GeneratedRegex(@"^(?:(?<code>-{4,}|\.{4,}|\+{4,}|/{4,})$|(?<code>```)|(?:={4,}|\*{4,}|_{4,}|--|[|,:!]={3,}|\+)$)")]
    private static partial Regex Delimiter();

    [GeneratedRegex(
        @"^\[(?:,|(?:source|listing|literal|pass|stem|latexmath|asciimath|comment|plantuml|mermaid|ditaa|graphviz)\b"
            + @"|.*\bcols=.?[\d,.*<>^a ]*[lm]\b)"
    )]
    private static partial Regex CodeStyle();

    /// <summary>A list of attributes, the setting of one, or a macro that fills its line.</summary>
    [GeneratedRegex(@"^(?:\[.*\]$|:!?[\w-]+!?:(?: |$)|[a-z][a-z0-9-]*::(?:[^\s\[][^\[]*)?\[.*\]$)")]
    private static partial Regex Directive();

    [GeneratedRegex(@"^(?:(?<heading>={1,6} |\#{1,6} )|(?<title>\.)(?=[^\s.])|[ \t]*(?:[*.-]{1,5}|\d{1,9}\.|<\d+>) )")]
    private static partial Regex Marker();

    [GeneratedRegex(@"^([-=~^+])\1+$")]
    private static partial Regex Underline();

    /// <returns>The line after the block.</returns>
    private int ReadBlock(int line)
    {
        if (Match(Delimiter(), line) is { Success: true } delimiter)
            return ReadDelimiter(line, delimiter);
        if (Line(line).StartsWith("//"))
        {
            Page.Comments.Add(Span(line));
            return line + 1;
        }

        if (IsBlank(line) || Directive().IsMatch(Line(line)))
        {
            nextIsCode |= CodeStyle().IsMatch(Line(line));
            return First(line, other => !Line(other).EndsWith(" \\")) + 1;
        }

        var marker = Match(Marker(), line);
        if (marker.Groups["heading"].Success || marker.Groups["title"].Success)
            return ReadTitle(line, marker.Length);
        return !marker.Success && IsUnderlined(line) ? ReadUnderlinedTitle(line) : ReadParagraph(line, marker);
    }

    private int ReadDelimiter(int line, Match delimiter)
    {
        var holdsCode = delimiter.Groups["code"].Success || (nextIsCode && delimiter.Value != "+");
        nextIsCode = false;
        if (!holdsCode)
            return line + 1;
        var closing = First(line + 1, other => Line(other).SequenceEqual(delimiter.ValueSpan));
        if (closing == LineCount)
            Page.Unclosed(Span(line).Start, delimiter.Value);
        else if (delimiter.Value[0] == '|')
            Page.PassOver(Span(line).Start, Span(closing).Start, "a table with a column of code");
        return closing + 1;
    }

    private int ReadTitle(int line, int markerLength)
    {
        var title = Span(line) with { Start = Span(line).Start + markerLength };
        Page.AddHeading(title);
        AddProse(title.Start, title.End);
        return line + 1;
    }

    private bool IsUnderlined(int line) =>
        Underline().IsMatch(Line(line + 1)) && Math.Abs(Line(line).Length - Line(line + 1).Length) <= 1;

    private int ReadUnderlinedTitle(int line)
    {
        Page.Aligned.Add(Span(line));
        return ReadTitle(line, 0) + 1;
    }

    /// <summary>An indented paragraph is literal, unless it is a list's item or the definition under a term.</summary>
    private int ReadParagraph(int line, Match marker)
    {
        var isDefinition = line > 0 && Line(line - 1).EndsWith("::");
        var isCode = nextIsCode || (!marker.Success && !isDefinition && Indent(line) > 0);
        nextIsCode = false;
        if (isCode)
            return First(line + 1, other => IsBlank(other) || Delimiter().IsMatch(Line(other)));
        var next = First(line + 1, StartsBlock);
        AddProse(Span(line).Start + marker.Length, Span(next - 1).End);
        return next;
    }

    private bool StartsBlock(int line) =>
        IsBlank(line)
        || Line(line).StartsWith("//")
        || Delimiter().IsMatch(Line(line))
        || Directive().IsMatch(Line(line))
        || Marker().IsMatch(Line(line));
}
