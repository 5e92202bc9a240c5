using System.Text.RegularExpressions;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Draws the prose out of reStructuredText.</summary>
internal sealed partial class RestReader(string text) : LineReader(text, Inline())
{
    private const string Literal = @"``(?s:.*?)(?:``|\z)";
    private const string Link = @"(?::(?:ref|doc|download|term|numref):)?`(?<text>[^`<]+?)\s<[^`<>]*>`_{0,2}";
    private const string Interpreted = @"(?::[\w.:+-]{1,64}:|_)?`[^`]*`_{0,2}";
    private const string Reference = @"\|[^\s|][^|\n]{0,128}(?<!\s)\|_{0,2}|\[[^\s\[\]]{1,128}\]_|\b[\w.-]{1,128}_\b";
    private const string Marks = @"(?<mark>\\\s|\*)|\\.|(?<break>\|)";

    /// <summary>The columns that a correction may add to a heading.</summary>
    private const int Growth = 4;

    public static MarkupText Open(string text)
    {
        var reader = new RestReader(text);
        var line = 0;
        while (line < reader.LineCount)
            line = reader.ReadBlock(line);
        return new MarkupText(reader.Page, syntax: "\\`*_|[]<>:\r\n");
    }

    /// <summary>The text of a link with one underscore is also a name by which it can be used again.</summary>
    protected override void AddLinkText(SourceSpan text)
    {
        base.AddLinkText(text);
        var closing = Page.Text.AsSpan(Page.Text.IndexOf('`', text.End));
        if (closing.StartsWith("`_") && !closing.StartsWith("`__"))
            Page.AddHeading(text);
    }

    [GeneratedRegex($"{Literal}|{Link}|{Interpreted}|{Reference}|{Marks}")]
    private static partial Regex Inline();

    [GeneratedRegex(@"^(?>[ \t]*)([!-/:-@\[-`{-~])\1+$")]
    private static partial Regex Adornment();

    [GeneratedRegex(@"^(?>[ \t]*)(?:(?<grid>\+[-=][-=+]*\+)|=+(?: +=+)+)$")]
    private static partial Regex TableBorder();

    /// <summary>The indent, with any bullets, numbers, field name or footnote label after it.</summary>
    [GeneratedRegex(
        @"^(?>[ \t]*)(?<marker>(?:[-*+•|]|\(?(?:\d{1,9}|#|[A-Za-z])[.)]|:(?<field>[^:`]{1,128}):|\.\. \[\S{1,128}\])"
            + @"(?: +|$)){0,8}"
    )]
    private static partial Regex Opening();

    [GeneratedRegex(@"\G(?:\.\.|__)(?=\s|\z)(?: +(?:\|[^|\n]{1,128}\| +)?(?:\w{1,16}:)?(?<name>[\w-]{1,64}) ?::)?")]
    private static partial Regex ExplicitMarkup();

    /// <returns>The line after the block.</returns>
    private int ReadBlock(int line)
    {
        if (Match(TableBorder(), line) is { Success: true } border)
            return ReadTable(line, border.Groups["grid"].Success);
        if (IsBlank(line) || (Adornment().IsMatch(Line(line)) && Line(line).TrimStart() is not ("::" or "..")))
            return line + 1;

        var opening = Match(Opening(), line);
        var start = opening.Index + opening.Length;
        if (ExplicitMarkup().Match(Page.Text, start) is { Success: true } markup)
            return ReadExplicitMarkup(line, opening.Length, markup);
        if (Page.Text.AsSpan(start).StartsWith(">>>", StringComparison.Ordinal))
            return First(line, IsBlank);
        if (opening.Groups["field"] is { Success: true } field && IdentifierKeys.Contains(field.Value))
            return AfterBody(line, Indent(line));
        return IsUnderlined(line) ? ReadHeading(line) : ReadParagraph(line, start);
    }

    private bool IsUnderlined(int line) =>
        Indent(line + 1) == 0 && Line(line + 1) is not ("::" or "..") && Adornment().IsMatch(Line(line + 1));

    private int ReadHeading(int line)
    {
        Page.AddHeading(Span(line));
        if (HardWraps.Width(Line(line)) + Growth > Line(line + 1).Length)
            Page.Aligned.Add(Span(line));
        AddProse(Span(line).Start, Span(line).End);
        return line + 2;
    }

    /// <summary>A line with another indent is a block of its own, such as the definition of a term.</summary>
    private int ReadParagraph(int line, int start)
    {
        var column = start - Span(line).Start;
        var isItem = column > Indent(line);
        var indent = isItem && Indent(line + 1) > Indent(line) ? Indent(line + 1) : column;
        var next = First(line + 1, other => IsBlank(other) || Indent(other) != indent || StartsBlock(other));
        AddProse(start, Span(next - 1).End);
        return Line(next - 1).EndsWith("::") ? AfterLiteralBlock(next - 1, next - 1 == line ? column : indent) : next;
    }

    private bool StartsBlock(int line) =>
        Match(Opening(), line).Groups["marker"].Success || Line(line).TrimStart().StartsWith(".. ");

    /// <summary>The block is indented, or else each of its lines starts with a sign such as &gt;.</summary>
    private int AfterLiteralBlock(int line, int indent)
    {
        var first = First(line + 1, other => !IsBlank(other));
        if (Indent(first) > Indent(line))
            return AfterBody(line, Math.Min(indent, Indent(first) - 1));
        return Line(first).TrimStart() is ['>' or '$' or '%', ..] ? First(first, IsBlank) : first;
    }

    private int AfterBody(int line, int indent) => First(line + 1, other => !IsBlank(other) && Indent(other) <= indent);

    private int ReadExplicitMarkup(int line, int column, Match markup)
    {
        var name = markup.Groups["name"].Value.ToLowerInvariant();
        var hasProseTitle = RestDirectives.AllProse.Contains(name);
        if (hasProseTitle || RestDirectives.ProseBody.Contains(name))
            return ReadDirective(line, column, hasProseTitle ? markup.Index + markup.Length : null);

        // Two dots alone end what came before, and have no body.
        if (Line(line).TrimStart() is ".." && IsBlank(line + 1))
            return line + 1;
        var next = AfterBody(line, column);
        if (name.Length == 0)
            Page.Comments.Add(Span(line));
        else if (!RestDirectives.Code.Contains(name))
            Page.PassOver(Span(line).Start, Span(next).Start, $"the directive '{name}'");
        return next;
    }

    /// <summary>Reads a directive's title and options, and leaves its body to be read as any other text.</summary>
    private int ReadDirective(int line, int column, int? title)
    {
        var end = First(line + 1, other => IsBlank(other) || Indent(other) <= column);
        var options = First(line + 1, other => other == end || Match(Opening(), other).Groups["field"].Success);
        if (title is { } start)
            AddProse(start, Span(options - 1).End);
        for (var option = options; option < end; option++)
        {
            var opening = Match(Opening(), option);
            if (opening.Groups["field"].Value is "alt" or "caption")
                AddProse(opening.Index + opening.Length, Span(option).End);
        }

        return end;
    }

    private int ReadTable(int line, bool isGrid)
    {
        var end = isGrid ? First(line, IsBlank) : First(line + 1, other => IsBorder(other) && IsBlank(other + 1)) + 1;
        Page.Aligned.Add(new SourceSpan(Span(line).Start, Span(end - 1).End));
        for (int row = line + 1, next; row < end; row = next + 1)
        {
            next = First(row, other => other == end || IsBorder(other));
            ReadRows([.. Enumerable.Range(row, Math.Max(0, next - row))]);
        }

        return end;
    }

    private bool IsBorder(int line) => TableBorder().IsMatch(Line(line));

    /// <summary>
    /// Cells stand side by side, so those with code that spans lines cannot be read a line at a time.
    /// </summary>
    private void ReadRows(List<int> lines)
    {
        if (lines.Exists(LeavesCodeOpen))
            Page.PassOver(Span(lines[0]).Start, Span(lines[^1]).End, "rows of a table whose code or links span lines");
        else
            lines.ForEach(line => AddProse(Span(line).Start, Span(line).End));
    }

    private bool LeavesCodeOpen(int line) =>
        Line(line).Contains("::", StringComparison.Ordinal)
        || Line(line).Count('`') % 2 + Line(line).Count("``") % 2 > 0;
}
