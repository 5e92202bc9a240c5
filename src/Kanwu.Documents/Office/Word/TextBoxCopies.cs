using System.Xml.Linq;

namespace Kanwu.Documents.Office.Word;

/// <summary>
/// Word stores a text box twice, once for older readers. It is checked once, and both copies are corrected.
/// </summary>
internal sealed class TextBoxCopies
{
    private readonly Dictionary<XElement, XElement> copies = [];

    public TextBoxCopies(IEnumerable<XElement> roots)
    {
        foreach (var content in roots.SelectMany(root => root.Below("AlternateContent")))
        {
            var shown = content.Child("Choice")?.Below("p") ?? [];
            var older = content.Child("Fallback")?.Below("p") ?? [];
            foreach (var (paragraph, copy) in shown.Zip(older))
                copies[paragraph] = copy;
        }
    }

    /// <summary>
    /// The older copy of a paragraph, if it has one that reads the same. Its runs may be split elsewhere.
    /// </summary>
    public WordParagraph? Of(WordParagraph paragraph)
    {
        if (!copies.TryGetValue(paragraph.Element, out var element))
            return null;
        var copy = paragraph with { Element = element };
        return Characters(copy).SequenceEqual(Characters(paragraph)) ? copy : null;
    }

    private static IEnumerable<(char, bool IsEditable)> Characters(WordParagraph paragraph) =>
        from content in paragraph.Contents()
        where !content.Deleted
        from character in content.Text
        select (character, content.Element is not null);
}
