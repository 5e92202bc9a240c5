using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Kanwu.Documents.Data;

namespace Kanwu.Documents.Office.Excel;

/// <summary>A cell's XML and its place.</summary>
/// <param name="Row">From 1.</param>
/// <param name="Column">From 1.</param>
/// <param name="Element">Its XML.</param>
/// <param name="IsComputed">Whether a formula fills it, either its own or that of an array round it.</param>
internal readonly record struct SheetCell(int Row, int Column, XElement Element, bool IsComputed)
{
    /// <summary>The number of its shared string, if it has one.</summary>
    public int? SharedIndex =>
        Element.Setting("t") == "s" && Element.Child("v")?.Value is [_, ..] index
            ? int.Parse(index, CultureInfo.InvariantCulture)
            : null;
}

/// <summary>A worksheet and its cells.</summary>
internal sealed record ExcelSheet(OfficePackage Package, string Name, string Part)
{
    /// <summary>More than three letters can name.</summary>
    private const int MostColumns = 1 << 15;

    /// <summary>The sheets that have cells. Charts, and what old macro modules leave behind, have none.</summary>
    public static List<ExcelSheet> In(OfficePackage package)
    {
        var workbook = package.MainPart();
        var links = package.LinksById(workbook);
        var sheets = package.Xml(workbook).Child("sheets")
            ?? throw new InvalidDataException("The workbook has no sheets.");
        return
        [
            .. from sheet in sheets.Elements()
            let link = links.GetValueOrDefault(sheet.LinkId())
            where link?.Kind == "worksheet"
            group new ExcelSheet(package, sheet.Setting("name") ?? "", link.Part) by link.Part into same
            select same.First(),
        ];
    }

    /// <summary>The cells, read a row at a time so that a large sheet is never in memory whole.</summary>
    public IEnumerable<SheetCell> ReadCells() => Numbered(ReadRows());

    /// <summary>The cells as part of the sheet's tree, to be changed.</summary>
    public IEnumerable<SheetCell> LoadCells() =>
        Numbered(Package.Xml(Part).Below("row").Where(row => !row.Above("row").Any()));

    /// <summary>
    /// Whether a cell heads a column of an Excel table, whose definition and formulas repeat its text.
    /// </summary>
    public Func<int, int, bool> TableHeadings()
    {
        var ranges = Package
            .Related(Part, "table")
            .Select(Package.Xml)
            .Where(table => table.Setting("headerRowCount") != "0")
            .Select(table => Corners(table.Setting("ref")))
            .ToList();
        return (row, column) =>
            ranges.Exists(range =>
                row == range.First.Row && column >= range.First.Column && column <= range.Last.Column
            );
    }

    /// <summary>A row or cell may leave out its address, and then follows the one before.</summary>
    private static IEnumerable<SheetCell> Numbered(IEnumerable<XElement> rows)
    {
        var (number, lastArrayRows) = (0, (int[]?)null);
        foreach (var row in rows)
        {
            number = (int?)row.Attribute("r") ?? number + 1;
            var column = 0;
            foreach (var cell in row.Children("c"))
            {
                column = Parse(cell.Setting("r")).Column is > 0 and var stated ? stated : column + 1;
                var formula = cell.Child("f");
                if (formula?.Setting("t") is "array" or "dataTable")
                    MarkArray(lastArrayRows ??= new int[MostColumns], formula.Setting("ref"));
                var isInArray = column < lastArrayRows?.Length && number <= lastArrayRows[column];
                yield return new SheetCell(number, column, cell, formula is not null || isInArray);
            }
        }
    }

    /// <summary>Only the first cell of an array has its formula, and that comes before the others.</summary>
    private static void MarkArray(int[] lastRowByColumn, string? range)
    {
        var (first, last) = Corners(range);
        lastRowByColumn.AsSpan(first.Column, Math.Max(0, last.Column - first.Column + 1)).Fill(last.Row);
    }

    private static ((int Row, int Column) First, (int Row, int Column) Last) Corners(string? range)
    {
        var corners = (range ?? "").Replace("$", "").Split(':');
        return (Parse(corners[0]), Parse(corners[^1]));
    }

    private static (int Row, int Column) Parse(ReadOnlySpan<char> address)
    {
        var digits = Math.Max(0, address.IndexOfAnyInRange('0', '9'));
        var row = int.TryParse(address[digits..], CultureInfo.InvariantCulture, out var parsed) ? parsed : 0;
        return (row, Table.ColumnNumber(address[..digits]));
    }

    private IEnumerable<XElement> ReadRows()
    {
        using var reader = Package.Reader(Part);
        while (!reader.EOF)
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "row" })
                yield return (XElement)XNode.ReadFrom(reader);
            else
                reader.Read();
        }
    }
}
