using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace Kanwu.Documents.Office;

/// <summary>A paragraph of a Word file.</summary>
/// <param name="Element">Its XML.</param>
/// <param name="Part">The part that holds it.</param>
/// <param name="Place">Where a reader would look for it.</param>
internal sealed record WordParagraph(Paragraph Element, OpenXmlPart Part, Place Place)
{
    /// <summary>Every paragraph of the body, text boxes, headers, footers and notes, in that order. Comments are not the author's text.</summary>
    public static IEnumerable<WordParagraph> In(WordprocessingDocument document)
    {
        var main = document.MainDocumentPart;
        if (main?.Document?.Body is null)
            throw new InvalidDataException("The document has no body.");
        (string? Name, IEnumerable<OpenXmlPart?> Parts)[] stories =
        [
            (null, [main]), ("header", main.HeaderParts), ("footer", main.FooterParts), ("footnotes", [main.FootnotesPart]), ("endnotes", [main.EndnotesPart]),
        ];
        var counts = new Dictionary<string, int>();
        foreach (var (story, parts) in stories)
        {
            foreach (var part in parts.OfType<OpenXmlPart>().Distinct())
            {
                foreach (var paragraph in (part.RootElement?.Descendants<Paragraph>() ?? []).Where(IsShown).OrderBy(IsInTextBox))
                {
                    var name = story ?? (IsInTextBox(paragraph) ? "text box" : null);
                    var number = counts[name ?? ""] = counts.GetValueOrDefault(name ?? "") + 1;
                    yield return new WordParagraph(paragraph, part, new Place { Part = name, Paragraph = number });
                }
            }
        }
    }

    public static bool IsInTextBox(OpenXmlElement element) => element.Ancestors<TextBoxContent>().Any();

    /// <summary>What the paragraph's runs hold, in order, without ruby readings or the paragraphs of its text boxes.</summary>
    public IEnumerable<WordContent> Contents() => Contents(Element, inserted: false, deleted: false);

    private static bool IsShown(Paragraph paragraph) =>
        !paragraph.Ancestors().Any(ancestor => ancestor is AlternateContentFallback or FootnoteEndnoteType { Type.InnerText: not (null or "normal") });

    private static IEnumerable<WordContent> Contents(OpenXmlElement parent, bool inserted, bool deleted) =>
        parent.ChildElements.SelectMany(child => child switch
        {
            WordText or DeletedText when parent is Run => [new WordContent(child, child.InnerText, inserted, deleted || child is DeletedText)],
            TabChar or PositionalTab => [new WordContent(child, "\t", inserted, deleted)],
            Break or CarriageReturn => [new WordContent(child, "\n", inserted, deleted)],
            NoBreakHyphen => [new WordContent(child, "-", inserted, deleted)],
            SymbolChar or EmbeddedObject or DocumentFormat.OpenXml.Math.OfficeMath or Drawing { Inline: not null } =>
                [new WordContent(child, WordContent.Object, inserted, deleted)],
            RubyContent or Drawing or Picture or Paragraph or ParagraphProperties or RunProperties or AlternateContentFallback => [],
            InsertedRun or MoveToRun => Contents(child, inserted: true, deleted),
            DeletedRun or MoveFromRun => Contents(child, inserted, deleted: true),
            _ => Contents(child, inserted, deleted),
        });
}
