using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using CellText = DocumentFormat.OpenXml.Spreadsheet.Text;

namespace Kanwu.Documents.Office;

/// <summary>A worksheet and its cells.</summary>
internal sealed record ExcelSheet(string Name, WorksheetPart Part)
{
    public static List<ExcelSheet> In(SpreadsheetDocument document)
    {
        var workbook = document.WorkbookPart ?? throw new InvalidDataException("The file has no workbook.");
        return
        [
            .. from sheet in workbook.Workbook?.Sheets?.Elements<Sheet>() ?? throw new InvalidDataException("The workbook has no sheets.")
               let part = workbook.GetPartById(sheet.Id?.Value ?? "") as WorksheetPart
               where part is not null
               group new ExcelSheet(sheet.Name?.Value ?? "", part) by part into same
               select same.First(),
        ];
    }

    /// <summary>The elements that hold a string's text, without its phonetic guide.</summary>
    public static IEnumerable<CellText> TextsOf(OpenXmlElement? item) => item?.Descendants<CellText>().Where(text => text.Parent is not PhoneticRun) ?? [];

    /// <summary>The number of a cell's shared string, if it has one.</summary>
    public static int? SharedIndex(Cell cell) =>
        cell.DataType?.InnerText == "s" && cell.CellValue?.Text is { Length: > 0 } index ? int.Parse(index, CultureInfo.InvariantCulture) : null;

    /// <summary>The cells, read a row at a time so that a large sheet is never in memory whole.</summary>
    public IEnumerable<(int Row, int Column, Cell Cell)> ReadCells() => Numbered(ReadRows());

    /// <summary>The cells as part of the sheet's tree, to be changed.</summary>
    public IEnumerable<(int Row, int Column, Cell Cell)> LoadCells() => Numbered(Part.Worksheet!.Descendants<Row>());

    /// <summary>Whether a cell heads a column of an Excel table, whose definition and formulas repeat its text.</summary>
    public Func<int, int, bool> TableHeadings()
    {
        var ranges = Part.TableDefinitionParts.Select(part => part.Table).Where(table => table?.HeaderRowCount?.Value != 0)
            .Select(table => (table?.Reference?.Value ?? "").Split(':')).Select(corners => (First: Parse(corners[0]), Last: Parse(corners[^1]))).ToList();
        return (row, column) => ranges.Exists(range => row == range.First.Row && column >= range.First.Column && column <= range.Last.Column);
    }

    /// <summary>A row or cell may leave out its address, and then follows the one before.</summary>
    private static IEnumerable<(int, int, Cell)> Numbered(IEnumerable<Row> rows)
    {
        var number = 0;
        foreach (var row in rows)
        {
            number = checked((int?)row.RowIndex?.Value) ?? number + 1;
            var column = 0;
            foreach (var cell in row.Elements<Cell>())
            {
                column = Parse(cell.CellReference?.Value).Column is > 0 and var stated ? stated : column + 1;
                yield return (number, column, cell);
            }
        }
    }

    private static (int Row, int Column) Parse(ReadOnlySpan<char> address)
    {
        var digits = Math.Max(0, address.IndexOfAnyInRange('0', '9'));
        return (int.TryParse(address[digits..], CultureInfo.InvariantCulture, out var row) ? row : 0, Formats.Table.ColumnNumber(address[..digits]));
    }

    private IEnumerable<Row> ReadRows()
    {
        using var reader = OpenXmlReader.Create(Part);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(Row))
                yield return (Row)reader.LoadCurrentElement()!;
        }
    }
}
