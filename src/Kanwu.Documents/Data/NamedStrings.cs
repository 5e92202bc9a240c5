using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Data;

/// <summary>A format that holds strings under names. The strings are prose, less their placeholders.</summary>
internal abstract class NamedStrings(string text) : Source
{
    public override string Text => text;

    /// <summary>The strings to check, in order.</summary>
    protected List<Piece> Pieces { get; } = [];

    public override IEnumerable<Passage> Passages()
    {
        var prose = new PassageBuilder(text);
        var record = 0;
        foreach (var piece in Pieces)
        {
            if (!piece.Continues && (piece.Record != record || prose.IsFull))
                yield return NonProse.WithoutPlaceholders(prose.Take());
            if (!piece.Continues)
                prose.Break();
            record = piece.Record;
            Add(prose, piece.Span);
        }

        yield return NonProse.WithoutPlaceholders(prose.Take());
    }

    public override Place? PlaceOf(int offset) =>
        PieceAt(offset) is { Name.Length: > 0 } piece ? new Place { Part = piece.Name } : null;

    protected Piece? PieceAt(int offset) =>
        Sorted.LastAtOrBefore(Pieces, offset, piece => piece.Span.Start) is >= 0 and var index ? Pieces[index] : null;

    /// <summary>Adds a piece's text with its escapes undone.</summary>
    protected abstract void Add(PassageBuilder prose, SourceSpan span);

    /// <summary>A string, or one of the pieces in which it is written.</summary>
    /// <param name="Span">Its content, inside any quotes.</param>
    /// <param name="Name">The name that it is stored under.</param>
    /// <param name="Continues">Whether it goes on from the piece before.</param>
    /// <param name="Record">The record that holds it. Each record is checked as a document of its own.</param>
    protected readonly record struct Piece(SourceSpan Span, string Name, bool Continues = false, int Record = 0);
}
