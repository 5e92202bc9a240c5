using System.Text;
using Kanwu.Documents.Data;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Excel;

/// <summary>An Excel workbook. Its text has a row to a line, with tabs between the cells that are not empty.</summary>
internal sealed class ExcelFile : PackageSource
{
    private const string Kind = "an Excel";

    private static readonly (string Parts, string Name)[] Unread =
    [
        ("/charts/", "charts"),
        ("/drawings/", "text boxes"),
        ("/diagrams/data", "SmartArt"),
    ];

    private readonly byte[] bytes;
    private readonly List<(int Start, Table Table, Func<int, int, bool> IsHeading)> sheets = [];

    /// <summary>How many cells show each shared string.</summary>
    private readonly Dictionary<int, int> uses = [];

    private bool hasFormulas;

    public ExcelFile(byte[] bytes, IReadOnlyList<string> columns)
    {
        this.bytes = bytes;
        (Text, Omission) = OfficePackage.Use(bytes, Kind, package => (Read(package, columns), OmissionIn(package)));
        Table.RequireColumns([.. sheets.Select(sheet => sheet.Table)]);
    }

    public override string Text { get; }

    public override string? Omission { get; }

    public override IEnumerable<Passage> Passages() => sheets.SelectMany(sheet => sheet.Table.Passages());

    public override IEnumerable<Place> DataRows() => sheets.SelectMany(sheet => sheet.Table.DataRows());

    public override Place? PlaceOf(int offset) => sheets[SheetAt(offset)].Table.PlaceOf(offset);

    public override string? Obstacle(TextEdit edit) =>
        CellAt(edit.Offset) is var (sheet, cell) && sheets[sheet].IsHeading(cell.Row, cell.Column)
            ? "the cell heads a column of an Excel table, which formulas may name: rename it in Excel"
            : OfficePackage.Obstacle(edit.Text);

    public override byte[] Write(IReadOnlyList<Correction> corrections, ApplyOptions options) =>
        corrections.Count == 0 ? bytes : OfficePackage.Use(bytes, Kind, package => Edit(package, corrections));

    private static string? OmissionIn(OfficePackage package)
    {
        var names = Unread.Where(kind => package.HasChineseIn(kind.Parts)).Select(kind => kind.Name).ToList();
        return names.Count == 0 ? null : $"Chinese text was not checked in {string.Join(", ", names)}";
    }

    private int SheetAt(int offset) => Sorted.LastAtOrBefore(sheets, offset, sheet => sheet.Start);

    private (int Sheet, Cell Cell) CellAt(int offset) =>
        (SheetAt(offset), sheets[SheetAt(offset)].Table.CellAt(offset)!.Value);

    private string Read(OfficePackage package, IReadOnlyList<string> columns)
    {
        var shared = ExcelEditor.SharedStrings(package).ConvertAll(CellStrings.TextOf);
        var text = new StringBuilder();
        var read = ExcelSheet
            .In(package)
            .ConvertAll(sheet => (sheet, Start: text.Length, Cells: ReadCells(sheet, shared, text)));
        var whole = text.ToString();
        foreach (var (sheet, start, cells) in read)
            sheets.Add((start, new Table(sheet.Name, whole, cells, columns), sheet.TableHeadings()));
        return whole;
    }

    private List<Cell> ReadCells(ExcelSheet sheet, List<string> shared, StringBuilder text)
    {
        var cells = new List<Cell>();
        foreach (var cell in sheet.ReadCells())
        {
            hasFormulas |= cell.IsComputed;
            var (content, kind) = ContentOf(cell, shared);
            if (string.IsNullOrWhiteSpace(content))
                continue;
            if (cells.Count > 0)
                text.Append(cells[^1].Row == cell.Row ? '\t' : '\n');
            cells.Add(new Cell(cell.Row, cell.Column, new SourceSpan(text.Length, text.Length + content.Length), kind));

            // One long shared string can be shown by any number of cells.
            Limits.RequireSize(text.Append(content).Length, Limits.UnzippedXmlBytes, "the text of the cells");
        }

        if (cells.Count > 0)
            text.Append('\n');
        return cells;
    }

    private (string? Content, CellKind Kind) ContentOf(SheetCell cell, List<string> shared)
    {
        var kind = cell.IsComputed ? CellKind.Computed : CellKind.Text;
        if (cell.SharedIndex is { } index)
        {
            uses[index] = uses.GetValueOrDefault(index) + 1;
            return (shared[index], kind);
        }

        if (cell.Element.Child("is") is { } inline)
            return (CellStrings.TextOf(inline), kind);

        // Some libraries store plain text under the type that is meant for a formula's result.
        var value = cell.Element.Child("v") is { } stored ? CellStrings.TextOf(stored) : null;
        return (value, cell.Element.Setting("t") == "str" ? kind : CellKind.Computed);
    }

    private byte[] Edit(OfficePackage package, IReadOnlyList<Correction> corrections)
    {
        var editor = new ExcelEditor(package, uses);
        var workbook = ExcelSheet.In(package);
        foreach (var sheet in corrections.GroupBy(correction => SheetAt(correction.Finding.Offset)))
            editor.Correct(workbook[sheet.Key], sheet.GroupBy(correction => CellAt(correction.Finding.Offset).Cell));
        editor.Save(recalculate: hasFormulas);
        return package.ToBytes();
    }
}
