using System.Xml.Linq;

namespace Kanwu.Documents.Office.Word;

/// <summary>A paragraph of a Word file, or an embedded file that stands in place of paragraphs.</summary>
/// <param name="Element">Its XML.</param>
/// <param name="Part">The part that holds it.</param>
/// <param name="Story">Where a reader would look for it; null for the body.</param>
/// <param name="Styles">The file's styles.</param>
internal sealed record WordParagraph(XElement Element, string Part, string? Story, WordStyles Styles)
{
    private static readonly string[] Stories = ["header", "footer", "footnotes", "endnotes"];

    /// <summary>
    /// The body, text boxes, headers, footers and notes, in that order. Comments are not the author's text.
    /// </summary>
    public static IEnumerable<WordParagraph> In(OfficePackage package)
    {
        var main = package.MainPart();
        if (package.Xml(main).Child("body") is null)
            throw new InvalidDataException("The document has no body.");
        var styles = new WordStyles(package, main);
        return (
            from part in PartsOf(package)
            let root = package.Xml(part.Name)
            from element in root.Descendants()
                .Where(element => IsParagraph(element, root) && IsShown(element))
                .OrderBy(IsInTextBox)
            select new WordParagraph(
                element,
                part.Name,
                part.Story ?? (IsInTextBox(element) ? "text box" : null),
                styles
            )
        );
    }

    /// <summary>The parts that hold the author's text.</summary>
    public static IEnumerable<(string Name, string? Story)> PartsOf(OfficePackage package)
    {
        var main = package.MainPart();
        var others = Stories.SelectMany(story => package.Related(main, story).Select(name => (name, (string?)story)));
        return others.Prepend((main, null)).DistinctBy(part => part.Item1, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>
    /// What the paragraph's runs hold, in order, without ruby readings or the paragraphs of its text boxes.
    /// </summary>
    public List<WordContent> Contents() => new WordRuns(Element, Styles).Read();

    private static bool IsInTextBox(XElement element) => element.Above("txbxContent").Any();

    private static bool IsParagraph(XElement element, XElement root) =>
        element.Name.Namespace == root.Name.Namespace && element.Name.LocalName is "p" or "altChunk";

    private static bool IsShown(XElement paragraph) =>
        !paragraph
            .Ancestors()
            .Any(ancestor =>
                ancestor.Name.LocalName switch
                {
                    "Fallback" => ancestor.Parent!.Children("Choice").Any(choice => choice.Below("p").Any()),
                    "footnote" or "endnote" => ancestor.Setting("type") is not (null or "normal"),
                    "rPr" => true,
                    _ => false,
                }
            );
}
