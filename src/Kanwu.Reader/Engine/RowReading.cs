using System.Runtime.InteropServices;

namespace Kanwu.Reader.Engine;

/// <summary>
/// What the model made of a row: each token's tags, and the last states of the few that need a choice.
/// </summary>
/// <remarks>It is held as the cache holds it, in 16-bit floats, so a cached reading equals a fresh one.</remarks>
/// <param name="bytes">Every token's tag scores, and then each kept state after its position.</param>
/// <param name="length">The row's tokens.</param>
/// <param name="width">The numbers in a state.</param>
internal readonly struct RowReading(byte[] bytes, int length, int width)
{
    private const int TagCount = (int)Tag.Count;

    private ReadOnlySpan<Half> Numbers => MemoryMarshal.Cast<byte, Half>(bytes);

    public static byte[] Pack(float[] tags, IEnumerable<(int Position, float[] State)> states)
    {
        List<float> numbers = [.. tags];
        foreach (var (position, state) in states)
            numbers.AddRange([position, .. state]);
        return MemoryMarshal.AsBytes<Half>(Halves.Narrow(CollectionsMarshal.AsSpan(numbers))).ToArray();
    }

    public TagOdds[] Tags()
    {
        var scores = Halves.Widen(Numbers[..(length * TagCount)]);
        var tags = new TagOdds[length];
        for (var i = 0; i < tags.Length; i++)
            tags[i] = TagOdds.Of(scores.AsSpan(i * TagCount, TagCount));
        return tags;
    }

    /// <summary>Null unless the token is a mask, or may be the wrong character.</summary>
    public float[]? StateAt(int position)
    {
        for (var rest = Numbers[(length * TagCount)..]; !rest.IsEmpty; rest = rest[(1 + width)..])
        {
            if ((int)rest[0] == position)
                return Halves.Widen(rest.Slice(1, width));
        }

        return null;
    }
}
