using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Data;

/// <summary>
/// A table separated by commas, semicolons or tabs. A quote that does not enclose a whole cell is text.
/// </summary>
internal sealed class DelimitedText : Source
{
    private const string Delimiters = ",\t;";
    private const int SampleCells = 2000;

    private readonly char delimiter;
    private readonly Table table;

    /// <param name="text">The file.</param>
    /// <param name="delimiter">The delimiter, or null to find it.</param>
    /// <param name="columns">The columns to check, or none for all.</param>
    public DelimitedText(string text, char? delimiter, IReadOnlyList<string> columns)
    {
        Text = text;

        // Excel reads, and some programs write, a first line such as sep=; that names the delimiter.
        var stated = text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && Lines.End(text, 0) == 5;
        this.delimiter = stated ? text[4] : delimiter ?? Delimiters.MaxBy(Regularity);
        var cells = Cells(this.delimiter, stated ? Lines.Next(text, 5) : 0);
        table = new Table(
            null,
            text,
            [.. cells.Where(cell => !text.AsSpan(cell.Span.Start..cell.Span.End).IsWhiteSpace())],
            columns
        );
        Table.RequireColumns([table]);
    }

    public override string Text { get; }

    public override IEnumerable<Passage> Passages() => table.Passages();

    public override IEnumerable<Place> DataRows() => table.DataRows();

    public override Place? PlaceOf(int offset) => table.PlaceOf(offset);

    public override TextEdit Escape(TextEdit edit) =>
        IsQuoted(edit) ? edit with { Text = edit.Text.Replace("\"", "\"\"") } : edit;

    public override string? Obstacle(TextEdit edit) =>
        !IsQuoted(edit) && edit.Text.AsSpan().ContainsAny([delimiter, '"', '\r', '\n'])
            ? "the cell would need quotes to hold the correction"
            : null;

    private bool IsQuoted(TextEdit edit) => table.CellAt(edit.Offset)?.Kind == CellKind.Quoted;

    /// <summary>
    /// How many of the first rows a delimiter cuts into the same number of cells, and then how many cells that is.
    /// </summary>
    private (int Rows, int Width) Regularity(char candidate) =>
        Cells(candidate, 0)
            .Take(SampleCells)
            .CountBy(cell => cell.Row)
            .Where(row => row.Value > 1)
            .CountBy(row => row.Value)
            .Select(width => (width.Value, width.Key))
            .DefaultIfEmpty()
            .Max();

    private IEnumerable<Cell> Cells(char separator, int start)
    {
        var (row, column) = (1, 1);
        while (start < Text.Length)
        {
            var opening = Text.Length - Text.AsSpan(start).TrimStart(' ').Length;
            var closing = ClosingQuote(opening, separator);
            var from = closing < 0 ? start : closing;
            var end = Text.AsSpan(from).IndexOfAny(separator, '\r', '\n') is >= 0 and var index
                ? from + index
                : Text.Length;
            yield return closing < 0
                ? new Cell(row, column, new SourceSpan(start, end), CellKind.Text)
                : new Cell(row, column, new SourceSpan(opening + 1, closing), CellKind.Quoted);
            (start, row, column) =
                end < Text.Length && Text[end] == separator
                    ? (end + 1, row, column + 1)
                    : (Lines.Next(Text, end), row + 1, 1);
        }
    }

    /// <summary>The quote that ends a cell which opens with one, or -1 if the cell is not quoted.</summary>
    private int ClosingQuote(int opening, char separator)
    {
        if (opening == Text.Length || Text[opening] != '"')
            return -1;
        var quote = Text.IndexOf('"', opening + 1);
        while (quote >= 0 && Text.AsSpan(quote + 1).StartsWith('"'))
            quote = Text.IndexOf('"', quote + 2);
        var after = Text.AsSpan(quote + 1).TrimStart(' ');
        return quote >= 0 && (after.IsEmpty || after[0] == separator || after[0] is '\r' or '\n') ? quote : -1;
    }
}
