namespace Kanwu.Personal;

/// <summary>A replacement in a context.</summary>
/// <param name="Wrong">What is written. Never empty.</param>
/// <param name="Right">What replaces it.</param>
/// <param name="Context">
/// Its neighbours, with _ for itself and | for anything but a Han character: _, 我_, _說 or 我_|.
/// </param>
internal sealed record Pattern(string Wrong, string Right, string Context = Pattern.Anywhere)
{
    public const string Anywhere = "_";

    private const char Edge = '|';

    /// <summary>The replacement beside each Han character that touches it at an offset of a text.</summary>
    public IEnumerable<Pattern> BesideEachNeighbour(string text, int offset)
    {
        var (before, after) = Neighbours(text, offset);
        if (before != Edge)
            yield return this with
            {
                Context = $"{before}_",
            };
        if (after != Edge)
            yield return this with
            {
                Context = $"_{after}",
            };
    }

    public Pattern BetweenNeighbours(string text, int offset)
    {
        var (before, after) = Neighbours(text, offset);
        return this with { Context = $"{before}_{after}" };
    }

    private static char Neighbour(string text, int offset) =>
        offset >= 0 && offset < text.Length && Stretch.IsHan(text[offset]) ? text[offset] : Edge;

    private (char Before, char After) Neighbours(string text, int offset) =>
        (Neighbour(text, offset - 1), Neighbour(text, offset + Wrong.Length));
}

/// <summary>How often marked work had a pattern's wrong side corrected so, and how often left as it stood.</summary>
internal sealed record Tally(int Corrected, int Kept)
{
    public static Tally None { get; } = new(0, 0);
}
