using System.Xml.Linq;
using Kanwu.Documents.Data;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Excel;

/// <summary>Writes corrections into the cells of a workbook.</summary>
/// <param name="package">The workbook.</param>
/// <param name="uses">How many cells show each shared string.</param>
internal sealed class ExcelEditor(OfficePackage package, IReadOnlyDictionary<int, int> uses)
{
    /// <summary>The elements of a workbook that come before its settings for calculation.</summary>
    private static readonly string[] BeforeCalculation =
    [
        "sheets",
        "functionGroups",
        "externalReferences",
        "definedNames",
    ];

    private readonly List<XElement> shared = SharedStrings(package);
    private readonly List<(int Index, XElement Item, XElement Cell, string Sheet)> sharing = [];
    private readonly HashSet<string> changed = [];

    public static List<XElement> SharedStrings(OfficePackage package) =>
        SharedPart(package) is { } part ? [.. package.Xml(part).Children("si")] : [];

    public void Correct(ExcelSheet sheet, IEnumerable<IGrouping<Cell, Correction>> cells)
    {
        var elements = sheet.LoadCells().ToDictionary(cell => (cell.Row, cell.Column));
        foreach (var corrections in cells)
        {
            var (cell, start) = (elements[(corrections.Key.Row, corrections.Key.Column)], corrections.Key.Span.Start);
            if (cell.SharedIndex is { } index)
            {
                sharing.Add(
                    (
                        index,
                        CellStrings.Correct(new XElement(shared[index]), start, corrections),
                        cell.Element,
                        sheet.Part
                    )
                );
                continue;
            }

            CellStrings.Correct(cell.Element.Child("is") ?? cell.Element.Child("v")!, start, corrections);
            changed.Add(sheet.Part);
        }
    }

    /// <param name="recalculate">Whether there are formulas, whose stored results may show the old text.</param>
    public void Save(bool recalculate)
    {
        if (sharing.Count > 0)
            Share(SharedPart(package)!);
        if (recalculate)
            AskForRecalculation(package.MainPart());
        foreach (var part in changed)
            package.Save(part, package.Xml(part));
    }

    private static string? SharedPart(OfficePackage package) =>
        package.Related(package.MainPart(), "sharedStrings").FirstOrDefault();

    /// <summary>
    /// Corrects a shared string in place if every cell that shows it agrees. Otherwise the corrected cells get a new
    /// one.
    /// </summary>
    private void Share(string part)
    {
        foreach (
            var same in sharing.GroupBy(entry => (entry.Index, Xml: entry.Item.ToString(SaveOptions.DisableFormatting)))
        )
        {
            var item = same.First().Item;
            if (same.Count() == uses[same.Key.Index])
            {
                shared[same.Key.Index].ReplaceNodes(item.Nodes());
                continue;
            }

            foreach (var entry in same)
            {
                entry.Cell.Child("v")!.SetValue(shared.Count);
                changed.Add(entry.Sheet);
            }

            shared[^1].AddAfterSelf(item);
            shared.Add(item);
        }

        package.Xml(part).Attribute("uniqueCount")?.SetValue(shared.Count);
        changed.Add(part);
    }

    private void AskForRecalculation(string part)
    {
        var workbook = package.Xml(part);
        if (workbook.Child("calcPr") is not { } settings)
        {
            settings = new XElement(workbook.Name.Namespace + "calcPr");
            workbook.Elements().Last(child => BeforeCalculation.Contains(child.Name.LocalName)).AddAfterSelf(settings);
        }

        settings.SetAttributeValue("fullCalcOnLoad", "1");
        changed.Add(part);
    }
}
