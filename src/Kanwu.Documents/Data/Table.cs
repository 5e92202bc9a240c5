using System.Globalization;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Data;

/// <summary>
/// The cells of a sheet or delimited file: which row holds the headings, which columns to check, and a passage a row.
/// </summary>
internal sealed class Table
{
    /// <summary>How many rows with content may come before the headings.</summary>
    private const int TitleRows = 20;

    private const int LongestName = 4;

    private readonly string text;
    private readonly List<Cell> cells;
    private readonly Dictionary<int, string> headings;
    private readonly HashSet<int>? selected;

    /// <summary>0 if there are no headings.</summary>
    private readonly int headingRow;

    /// <summary>Headings that are only guessed may be data, so they are checked too.</summary>
    private readonly int firstCheckedRow;

    /// <param name="name">The sheet's name, if it has one.</param>
    /// <param name="text">The text that the cells point into.</param>
    /// <param name="cells">The cells in reading order.</param>
    /// <param name="columns">The columns to check, or none for all.</param>
    public Table(string? name, string text, List<Cell> cells, IReadOnlyList<string> columns)
    {
        Name = name;
        this.text = text;
        this.cells = cells;
        var top = Rows().Take(TitleRows + 1).ToList();
        var named = top.Where(row => row.Exists(cell => columns.Any(column => Names(column, Content(cell)))))
            .MaxBy(row => Math.Min(2, row.Count));
        var headingCells = named ?? GuessHeadings(top);
        headings = headingCells.DistinctBy(cell => cell.Column).ToDictionary(cell => cell.Column, Content);
        headingRow = headingCells.FirstOrDefault().Row;
        firstCheckedRow = named is null ? 1 : headingRow + 1;
        if (columns.Count == 0)
            return;
        var width = cells.Count == 0 ? 0 : cells.Max(cell => cell.Column);
        selected = [.. columns.SelectMany(column => Resolve(column, width))];
        Missing = [.. columns.Where(column => Resolve(column, width).Count == 0)];
    }

    public string? Name { get; }

    /// <summary>The columns that were asked for and are not in this table.</summary>
    private IReadOnlyList<string> Missing { get; } = [];

    /// <exception cref="KanwuException">A column that was asked for is in none of the tables.</exception>
    public static void RequireColumns(IReadOnlyList<Table> tables)
    {
        var filled = tables.Where(table => table.cells.Count > 0).ToList();
        if (
            filled
                .SelectMany(table => table.Missing)
                .FirstOrDefault(column => filled.TrueForAll(table => table.Missing.Contains(column)))
            is not { } missing
        )
            return;
        var known = string.Join(", ", filled.SelectMany(table => table.headings.Values).Distinct().Take(12));
        throw new KanwuException(
            $"there is no column '{missing}'"
                + (known.Length > 0 ? $": the headings are {known}" : ": name it by its letter or number")
        );
    }

    /// <summary>The number of a column such as <c>AB</c>, or 0 if that is not a column's letters.</summary>
    public static int ColumnNumber(ReadOnlySpan<char> letters)
    {
        var number = 0;
        foreach (var letter in letters)
        {
            if (!char.IsAsciiLetter(letter) || letters.Length > 3)
                return 0;
            number = (number * 26) + char.ToUpperInvariant(letter) - 'A' + 1;
        }

        return number;
    }

    public IEnumerable<Passage> Passages()
    {
        var prose = new PassageBuilder(text);
        foreach (var row in Rows().Where(row => row[0].Row >= firstCheckedRow))
        {
            foreach (
                var cell in row.Where(cell =>
                    cell.Kind != CellKind.Computed && (selected?.Contains(cell.Column) ?? !IsPersonsName(cell))
                )
            )
            {
                prose.Break();
                AddCell(prose, cell);
            }

            yield return NonProse.WithoutAddresses(prose.Take());
        }
    }

    public IEnumerable<Place> DataRows() =>
        Rows().Where(row => row[0].Row > headingRow).Select(row => new Place { Part = Name, Row = row[0].Row });

    /// <summary>The cell that holds an offset, or ends at it.</summary>
    public Cell? CellAt(int offset) =>
        Sorted.LastAtOrBefore(cells, offset, cell => cell.Span.Start) is >= 0 and var index ? cells[index] : null;

    public Place? PlaceOf(int offset) =>
        CellAt(offset) is { } cell
            ? new Place
            {
                Part = Name,
                Row = cell.Row,
                ColumnName = NameOf(cell.Column),
            }
            : null;

    private string NameOf(int column) => headings.GetValueOrDefault(column) ?? Letters(column);

    private static string Letters(int column) =>
        column == 0 ? "" : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));

    private static bool Names(string column, string heading) =>
        heading.Equals(column.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A name alone in a cell has no context to mark it as one, and a roster must not have its pupils renamed.
    /// </summary>
    private bool IsPersonsName(Cell cell) =>
        cell.Span.Length <= LongestName
        && headings.TryGetValue(cell.Column, out var heading)
        && (heading.Contains("姓名", StringComparison.Ordinal) || heading.EndsWith("名字", StringComparison.Ordinal));

    private void AddCell(PassageBuilder prose, Cell cell)
    {
        var (start, end) = cell.Span;
        while (cell.Kind == CellKind.Quoted && text.IndexOf('"', start, end - start) is >= 0 and var quote)
        {
            prose.CopyLines(start, quote, RunKind.LineEnd);
            prose.Decode("\"", quote, start = quote + 2);
        }

        prose.CopyLines(start, end, RunKind.LineEnd);
    }

    /// <summary>
    /// A title fills few columns, so the headings are the first row that fills most, unless it reads as data.
    /// </summary>
    private List<Cell> GuessHeadings(List<List<Cell>> top)
    {
        var widest = top.Count == 0 ? 0 : top.Max(row => row.Count);
        var first = top.SkipLast(1).FirstOrDefault(row => row.Count * 2 > widest) ?? [];
        return first.Exists(cell => Content(cell).EndsWith('。') || Content(cell).All(char.IsAsciiDigit)) ? [] : first;
    }

    private List<int> Resolve(string column, int width)
    {
        var matches = headings.Where(heading => Names(column, heading.Value)).Select(heading => heading.Key).ToList();
        var number = int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out var parsed)
            ? parsed
            : ColumnNumber(column);
        return matches.Count == 0 && number >= 1 && number <= width ? [number] : matches;
    }

    /// <summary>A cell's text on one line.</summary>
    private string Content(Cell cell)
    {
        var content = text[cell.Span.Start..cell.Span.End].Trim().ReplaceLineEndings(" ");
        return cell.Kind == CellKind.Quoted ? content.Replace("\"\"", "\"") : content;
    }

    private IEnumerable<List<Cell>> Rows()
    {
        for (int start = 0, end = 0; start < cells.Count; start = end)
        {
            while (end < cells.Count && cells[end].Row == cells[start].Row)
                end++;
            yield return cells[start..end];
        }
    }
}
