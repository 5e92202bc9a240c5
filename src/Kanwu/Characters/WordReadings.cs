using System.Runtime.InteropServices;
using Kanwu.Storage;

namespace Kanwu.Characters;

/// <summary>
/// How a character with several readings is read in each word of the dictionary, so that reasons are true.
/// </summary>
internal sealed class WordReadings
{
    public const string Part = "word-readings";

    private readonly Block<uint> keys;
    private readonly Block<Reading> readings;

    public WordReadings(PartReader part)
    {
        keys = part.Array<uint>();
        readings = part.Array<Reading>(keys.Length);
    }

    /// <param name="word">In its folded spelling.</param>
    /// <param name="position">The character's place in it.</param>
    /// <param name="inTaiwan">Whether the entry is for Taiwan, which has one only where it differs.</param>
    public static uint Key(ReadOnlySpan<char> word, int position, bool inTaiwan)
    {
        // FNV-1a.
        var hash = 2166136261 + (uint)((2 * position) + (inTaiwan ? 1 : 0));
        foreach (var part in MemoryMarshal.AsBytes(word))
            hash = (hash ^ part) * 16777619;
        return hash;
    }

    public Reading? Find(string word, int position, bool inTaiwan) =>
        keys.Span.BinarySearch(Key(word, position, inTaiwan)) is >= 0 and var index ? readings[index]
        : inTaiwan ? Find(word, position, inTaiwan: false)
        : null;
}
