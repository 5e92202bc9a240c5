using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace Kanwu.Documents.Office;

/// <summary>Word stores a text box twice, once for older readers. It is checked once, and both copies are corrected.</summary>
internal sealed class TextBoxCopies
{
    private readonly Dictionary<OpenXmlElement, WordText> copies = [];

    public TextBoxCopies(IEnumerable<OpenXmlPart> parts)
    {
        foreach (var content in parts.SelectMany(part => part.RootElement!.Descendants<AlternateContent>()))
        {
            var shown = content.GetFirstChild<AlternateContentChoice>()?.Descendants<WordText>() ?? [];
            var older = content.GetFirstChild<AlternateContentFallback>()?.Descendants<WordText>() ?? [];
            foreach (var (text, copy) in shown.Zip(older).Where(pair => pair.First.Text == pair.Second.Text && pair.Second.Parent is Run))
                copies[text] = copy;
        }
    }

    public WordText? Of(OpenXmlElement text) => copies.GetValueOrDefault(text);
}
