using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>The pieces of XML that hold a text between them, as it is split wherever its formatting changes.</summary>
internal sealed class TextPieces<T>
{
    private readonly List<(SourceSpan Span, T Piece)> pieces = [];

    /// <summary>Adds the next piece, whose text starts at <paramref name="start"/>.</summary>
    public void Add(int start, int length, T piece)
    {
        if (length > 0)
            pieces.Add((new SourceSpan(start, start + length), piece));
    }

    /// <summary>
    /// A correction's edits, cut so that each lies within one piece and counts from its start. They come last first,
    /// so that making one leaves the offsets of the rest true.
    /// </summary>
    public IEnumerable<(T Piece, TextEdit Edit)> Split(Correction correction) =>
        correction.Edits.SelectMany(edit => Split(edit, correction.Finding.Offset)).Reverse().ToList();

    /// <summary>
    /// Each new character takes the formatting of the one that it replaces, and an inserted one that of the finding.
    /// </summary>
    private IEnumerable<(T, TextEdit)> Split(TextEdit edit, int findingStart)
    {
        var anchor = edit.Length == 0 && edit.Offset > findingStart ? edit.Offset - 1 : edit.Offset;
        var (offset, rest) = (edit.Offset, edit.Text);
        for (var index = Sorted.LastAtOrBefore(pieces, anchor, piece => piece.Span.Start); ; index++)
        {
            var (span, piece) = pieces[index];
            var length = Math.Min(edit.End, span.End) - offset;
            var taken = edit.End <= span.End ? rest.Length : Math.Min(length, rest.Length);
            taken += taken > 0 && taken < rest.Length && char.IsLowSurrogate(rest[taken]) ? 1 : 0;
            yield return (piece, new TextEdit(offset - span.Start, length, rest[..taken]));
            if (edit.End <= span.End)
                yield break;
            (offset, rest) = (span.End, rest[taken..]);
        }
    }
}
