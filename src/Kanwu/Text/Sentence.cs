namespace Kanwu.Text;

/// <summary>
/// A folded sentence. Its ids start with a boundary, and end with a closing mark (supplied if absent) and a boundary.
/// </summary>
/// <param name="Text">The whole document.</param>
/// <param name="Ids">The folded tokens.</param>
/// <param name="Offsets">
/// Where each token starts in <paramref name="Text"/>. A Han token is one UTF-16 unit long.
/// </param>
/// <param name="Start">The first token to check. Earlier ones are context.</param>
/// <param name="End">The token after the last one to check.</param>
internal sealed record Sentence(string Text, ushort[] Ids, int[] Offsets, int Start, int End)
{
    public int Length => Ids.Length;

    /// <summary>Whether the closing mark was written. A heading's, or a cut piece's, is supplied.</summary>
    public bool HasOwnStop => Offsets[^2] != Offsets[^1];

    /// <summary>The stretch of the document that it covers.</summary>
    public ReadOnlySpan<char> Source => Text.AsSpan(Offsets[0]..Offsets[^1]);

    /// <summary>The character of a Han token, as written.</summary>
    public char Written(int position) => Text[Offsets[position]];

    /// <summary>
    /// The source text from one token up to and including the first unit of the token before <paramref name="end"/>.
    /// </summary>
    public string Written(int start, int end) => Text[Offsets[start]..(Offsets[end - 1] + 1)];
}
