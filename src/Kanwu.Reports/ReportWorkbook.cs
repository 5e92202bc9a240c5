using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Kanwu.Documents.Office;

namespace Kanwu.Reports;

/// <summary>Writes a class report as a workbook of three sheets: essays, common errors and every error.</summary>
internal static partial class ReportWorkbook
{
    private const uint TextStyle = 1;
    private const uint HeadingStyle = 2;

    // Excel's own limits.
    private const int MostRows = 1 << 20;
    private const int LongestText = 32_000;

    public static byte[] Write(ClassReport report)
    {
        var words = report.Wording;
        using var bytes = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(bytes, SpreadsheetDocumentType.Workbook))
        {
            document.PackageProperties.Creator = ClassReport.Signature;
            var book = document.AddWorkbookPart();
            book.Workbook = new Workbook(new BookViews(new WorkbookView()), new Sheets());
            book.AddNewPart<WorkbookStylesPart>().Stylesheet = Styles();
            AddSheet(
                book,
                words.Essays,
                [(words.Essay, 36), (words.Characters, 12), (words.Errors, 12), (words.PerHundred, 26)],
                report
                    .Essays.Select(essay =>
                        new object[]
                        {
                            essay.Name,
                            essay.Characters,
                            essay.Findings.Count,
                            Math.Round(essay.ErrorsPerHundred, 2),
                        }
                    )
                    .Concat(
                        report.Unread.Select(file => new object[] { file.Name, words.Causes.OfUnreadWork(file.Cause) })
                    )
            );
            AddSheet(
                book,
                words.CommonErrors,
                [
                    (words.Written, 12),
                    (words.Correction, 12),
                    (words.Kind, 12),
                    (words.Times, 10),
                    (words.EssayCount, 10),
                    (words.Words, 60),
                ],
                report.CommonErrors.Select(error =>
                    new object[]
                    {
                        error.Example.Wrong,
                        error.Example.Right,
                        words.NameOf(error.Kind),
                        error.Mistakes.Count,
                        error.Essays,
                        string.Join('、', error.Words.Select(word => $"{word.WrongWord}→{word.RightWord}")),
                    }
                )
            );
            AddSheet(
                book,
                words.Errors,
                [
                    (words.Essay, 28),
                    (words.Written, 12),
                    (words.Correction, 12),
                    (words.Kind, 12),
                    (words.Confidence, 12),
                    (words.Sentence, 60),
                    (words.Reason, 60),
                ],
                report.Mistakes.Select(mistake =>
                    new object[]
                    {
                        mistake.Essay.Name,
                        mistake.WrongWord,
                        mistake.RightWord,
                        words.NameOf(mistake.Finding.Kind),
                        Math.Round(mistake.Confidence, 2),
                        $"{mistake.Before}【{mistake.Wrong}】{mistake.After}",
                        mistake.Finding.Message,
                    }
                )
            );
        }

        return bytes.ToArray();
    }

    public static bool IsSigned(byte[] bytes) =>
        OfficePackage.Use(bytes, "an Excel", package =>
            package
                .Related("", "core-properties")
                .Any(part => package.Xml(part).Child("creator")?.Value == ClassReport.Signature)
        );

    /// <summary>The quote prefix keeps a cell that starts with = as text even after someone edits it.</summary>
    private static Stylesheet Styles() =>
        new(
            new Fonts(new Font(new FontSize { Val = 11 }), new Font(new Bold(), new FontSize { Val = 11 })),
            new Fills(
                new Fill(new PatternFill { PatternType = PatternValues.None }),
                new Fill(new PatternFill { PatternType = PatternValues.Gray125 })
            ),
            new Borders(new Border()),
            new CellFormats(
                new CellFormat(),
                new CellFormat { QuotePrefix = true },
                new CellFormat { FontId = 1, ApplyFont = true }
            )
        );

    private static void AddSheet(
        WorkbookPart book,
        string name,
        (string Heading, int Width)[] columns,
        IEnumerable<object[]> rows
    )
    {
        var frozenHeadings = new Pane
        {
            VerticalSplit = 1,
            TopLeftCell = "A2",
            ActivePane = PaneValues.BottomLeft,
            State = PaneStateValues.Frozen,
        };
        var part = book.AddNewPart<WorksheetPart>();
        part.Worksheet = new Worksheet(
            new SheetViews(new SheetView(frozenHeadings) { WorkbookViewId = 0 }),
            new Columns(
                columns.Select(
                    (column, i) =>
                        new Column
                        {
                            Min = (uint)i + 1,
                            Max = (uint)i + 1,
                            Width = column.Width,
                            CustomWidth = true,
                        }
                )
            ),
            new SheetData(
                rows.Prepend([.. columns.Select(column => column.Heading)])
                    .Take(MostRows)
                    .Select((values, i) => RowOf(values, i + 1))
            )
        );
        var sheets = book.Workbook!.Sheets!;
        sheets.Append(
            new Sheet
            {
                Name = name,
                SheetId = (uint)sheets.ChildElements.Count + 1,
                Id = book.GetIdOfPart(part),
            }
        );
    }

    private static Row RowOf(object[] values, int number) =>
        new(
            values.Select(
                (value, i) =>
                {
                    var cell = value switch
                    {
                        int count => new Cell { CellValue = new CellValue(count) },
                        double figure => new Cell { CellValue = new CellValue(figure) },
                        _ => TextCell((string)value, number == 1 ? HeadingStyle : TextStyle),
                    };
                    cell.CellReference = $"{(char)('A' + i)}{number}";
                    return cell;
                }
            )
        )
        {
            RowIndex = (uint)number,
        };

    private static Cell TextCell(string text, uint style)
    {
        var legal = EscapeSequence().Replace(Markup.Legal(text[..Math.Min(text.Length, LongestText)]), "_x005F_");
        return new Cell(
            new InlineString(
                new DocumentFormat.OpenXml.Spreadsheet.Text(legal) { Space = SpaceProcessingModeValues.Preserve }
            )
        )
        {
            DataType = CellValues.InlineString,
            StyleIndex = style,
        };
    }

    /// <summary>Excel would read _x0041_ as A.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeSequence();
}
