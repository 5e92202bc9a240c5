using DocumentFormat.OpenXml;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>The XML elements that hold a text between them, as Word and Excel split it wherever its formatting changes.</summary>
internal sealed class TextElements
{
    private readonly List<(SourceSpan Span, OpenXmlLeafTextElement Element)> pieces = [];

    /// <summary>Makes an edit within one element.</summary>
    public static void Replace(OpenXmlLeafTextElement element, TextEdit edit) => Set(element, TextEdit.Apply(element.Text, [edit]));

    public static T Set<T>(T element, string text)
        where T : OpenXmlLeafTextElement
    {
        element.Text = text;
        element.SetAttribute(new OpenXmlAttribute("xml", "space", "http://www.w3.org/XML/1998/namespace", "preserve"));
        return element;
    }

    /// <summary>Adds the next element, whose text starts at <paramref name="start"/>.</summary>
    public void Add(int start, OpenXmlLeafTextElement element)
    {
        if (element.Text.Length > 0)
            pieces.Add((new SourceSpan(start, start + element.Text.Length), element));
    }

    /// <summary>
    /// A correction's edits, cut so that each lies within one element and counts from its start. They come last first,
    /// so that making one leaves the offsets of the rest true.
    /// </summary>
    public IEnumerable<(OpenXmlLeafTextElement Element, TextEdit Edit)> Split(Correction correction, int origin = 0) =>
        correction.Edits.SelectMany(edit => Split(edit with { Offset = edit.Offset - origin }, correction.Finding.Offset - origin)).Reverse().ToList();

    /// <summary>Each new character takes the formatting of the one that it replaces, and an inserted one that of the finding.</summary>
    private IEnumerable<(OpenXmlLeafTextElement, TextEdit)> Split(TextEdit edit, int findingStart)
    {
        var anchor = edit.Length == 0 && edit.Offset > findingStart ? edit.Offset - 1 : edit.Offset;
        var (offset, rest) = (edit.Offset, edit.Text);
        for (var index = Sorted.LastAtOrBefore(pieces, anchor, piece => piece.Span.Start); ; index++)
        {
            var (span, element) = pieces[index];
            var length = Math.Min(edit.End, span.End) - offset;
            var taken = edit.End <= span.End ? rest.Length : Math.Min(length, rest.Length);
            taken += taken > 0 && taken < rest.Length && char.IsLowSurrogate(rest[taken]) ? 1 : 0;
            yield return (element, new TextEdit(offset - span.Start, length, rest[..taken]));
            if (edit.End <= span.End)
                yield break;
            (offset, rest) = (span.End, rest[taken..]);
        }
    }
}
