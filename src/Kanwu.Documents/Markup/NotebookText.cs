using System.Text;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>A Jupyter notebook: the Markdown cells, each of which is a JSON string or a list of them.</summary>
internal sealed class NotebookText(string text) : MarkupText(Read(text), syntax: "`*_[]<>|~&#${}")
{
    public override TextEdit Escape(TextEdit edit) => Backslashes.Escape(Text, edit);

    private static MarkupPage Read(string text)
    {
        var page = new MarkupPage(text);
        if (string.IsNullOrWhiteSpace(text))
            return page;
        foreach (var cell in NotebookCells.MarkdownIn(text))
            AddCell(page, cell);
        return page;
    }

    private static void AddCell(MarkupPage page, List<SourceSpan> strings)
    {
        var (markdown, sources) = (new StringBuilder(), new List<SourceSpan>());
        foreach (var (start, end) in strings)
        {
            for (var at = start; at < end; at = sources[^1].End)
            {
                var (character, length) = Backslashes.CharacterAt(page.Text.AsSpan(at..end));
                markdown.Append(character);
                sources.Add(new SourceSpan(at, at + length));
            }
        }

        var cell = MarkdownReader.Read(markdown.ToString(), MarkdownDialect.Common, out _);
        page.Prose.Embed(cell.TakeProse(), Outer);
        page.Prose.Break();
        page.Comments.AddRange(cell.Comments.Where(comment => comment.Length > 0).Select(Outer));
        page.Headings.AddRange(cell.Headings.Select(heading => heading with { Span = Outer(heading.Span) }));
        if (cell.Omission is not null)
            page.PassOver("a cell that leaves a tag open");

        SourceSpan Outer(SourceSpan inner) => new(sources[inner.Start].Start, sources[inner.End - 1].End);
    }
}
