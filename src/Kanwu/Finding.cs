namespace Kanwu;

/// <summary>A stretch of text that is probably wrong, and what to write in its place.</summary>
/// <param name="Offset">Where the stretch starts, in UTF-16 code units from the start of the text.</param>
/// <param name="Original">
/// The stretch as written. Never empty: a missing character is reported on its neighbour.
/// </param>
/// <param name="Suggestions">At least one replacement for the stretch, likeliest first.</param>
/// <param name="Kind">What sort of mistake the first suggestion corrects.</param>
/// <param name="Message">A one-line reason, in <see cref="CheckerOptions.Language"/>.</param>
public sealed record Finding(
    int Offset,
    string Original,
    IReadOnlyList<Suggestion> Suggestions,
    FindingKind Kind,
    string Message
)
{
    /// <summary>The length of <see cref="Original"/> in UTF-16 code units.</summary>
    public int Length => Original.Length;

    internal int End => Offset + Length;

    /// <summary>Compares by value, suggestions included.</summary>
    public bool Equals(Finding? other) =>
        other is not null
        && (Offset, Original, Kind, Message) == (other.Offset, other.Original, other.Kind, other.Message)
        && Suggestions.SequenceEqual(other.Suggestions);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Offset, Original, Kind);
}
