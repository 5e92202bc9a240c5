using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>A reader of markup whose blocks are made of whole lines, and whose inline syntax is one pattern.</summary>
/// <remarks>
/// What that pattern matches is code, unless it has one of these groups: <c>mark</c> is formatting and shows nothing,
/// <c>break</c> divides cells, and <c>text</c> is the prose of a link.
/// </remarks>
internal abstract class LineReader
{
    private readonly List<SourceSpan> lines;
    private readonly Regex inline;

    protected LineReader(string text, Regex inline)
    {
        Page = new MarkupPage(text);
        lines = [.. Lines.Of(text, text.StartsWith('\uFEFF') ? 1 : 0, text.Length)];
        this.inline = inline;
    }

    protected MarkupPage Page { get; }

    protected int LineCount => lines.Count;

    /// <summary>A line's source. Past the last line it is empty.</summary>
    protected SourceSpan Span(int line) => line < lines.Count ? lines[line] : new(Page.Text.Length, Page.Text.Length);

    /// <summary>A line without the spaces at its end.</summary>
    protected ReadOnlySpan<char> Line(int line) => Page.Text.AsSpan(Span(line).Start, Span(line).Length).TrimEnd(" \t");

    protected bool IsBlank(int line) => Line(line).IsEmpty;

    protected int Indent(int line) => Line(line).Length - Line(line).TrimStart(" \t").Length;

    protected Match Match(Regex pattern, int line) => pattern.Match(Page.Text, Span(line).Start, Line(line).Length);

    /// <summary>
    /// The first line from <paramref name="line"/> on that passes a test, or <see cref="LineCount"/>.
    /// </summary>
    protected int First(int line, Func<int, bool> test)
    {
        while (line < lines.Count && !test(line))
            line++;
        return Math.Min(line, lines.Count);
    }

    /// <summary>Adds a paragraph.</summary>
    protected void AddProse(int start, int end)
    {
        var prose = Page.Prose;
        for (var match = inline.Match(Page.Text, start, end - start); match.Success; match = match.NextMatch())
        {
            prose.CopyLines(start, match.Index, RunKind.SoftBreak);
            start = match.Index + match.Length;
            if (match.Groups["text"] is { Success: true } text)
                AddLinkText(new SourceSpan(text.Index, text.Index + text.Length));
            else if (match.Groups["break"].Success)
                prose.Break();
            else if (!match.Groups["mark"].Success)
                prose.Gap(match.Index, start);
        }

        prose.CopyLines(start, end, RunKind.SoftBreak);
        prose.Break();
    }

    protected virtual void AddLinkText(SourceSpan text)
    {
        Page.Prose.Break();
        Page.Prose.CopyLines(text.Start, text.End, RunKind.SoftBreak);
        Page.Prose.Break();
    }
}
