using System.Numerics;
using System.Runtime.CompilerServices;
using Kanwu.Characters;

namespace Kanwu.Personal;

/// <summary>
/// Finds the listed words that a stretch of text nearly spells: all but one character, or the same syllables.
/// </summary>
/// <remarks>
/// A word is filed under one hash for each character left out, so a search costs the same for any size of list.
/// Hashes may collide: callers compare the characters.
/// </remarks>
internal sealed class NearWords
{
    public const int LongestWord = 16;

    /// <summary>A shorter word with two characters changed is another word.</summary>
    private const int ShortestFoundBySound = 4;

    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    private readonly CharacterTable characters;
    private readonly int[] newestByBucket;
    private readonly Posting[] postings;
    private readonly int shift;
    private int count;

    public NearWords(List<string> words, CharacterTable characters)
    {
        this.characters = characters;
        var capacity = 1;
        foreach (var word in words)
        {
            capacity += word.Length + 1;
            Lengths |= 1 << word.Length;
        }

        postings = new Posting[capacity];
        newestByBucket = new int[BitOperations.RoundUpToPowerOf2((uint)capacity + 1)];
        shift = 64 - BitOperations.Log2((uint)newestByBucket.Length);
        Span<ulong> keys = stackalloc ulong[LongestWord + 1];
        foreach (var word in words)
        {
            foreach (var key in keys[..Keys(word, keys)])
            {
                postings[++count] = new Posting(word, (uint)key, newestByBucket[key >> shift]);
                newestByBucket[key >> shift] = count;
            }
        }

        WordCount = words.Count;
    }

    public int WordCount { get; }

    /// <summary>Bit n is set when some word has n code units.</summary>
    public int Lengths { get; }

    /// <summary>Adds the words of the stretch's length that are near it, perhaps more than once.</summary>
    public void Collect(ReadOnlySpan<char> stretch, List<string> words)
    {
        Span<ulong> keys = stackalloc ulong[LongestWord + 1];
        foreach (var key in keys[..Keys(stretch, keys)])
        {
            for (var index = newestByBucket[key >> shift]; index != 0; index = postings[index].Older)
            {
                if (postings[index].Check == (uint)key && postings[index].Word.Length == stretch.Length)
                    words.Add(postings[index].Word);
            }
        }
    }

    private static ulong Mix(int value, int position)
    {
        var mixed = (ulong)((value << 5) + position + 1) * Multiplier;
        return (mixed ^ (mixed >> 29)) * Multiplier;
    }

    // Runs for every word at start-up, before tiering would reach it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Keys(ReadOnlySpan<char> word, Span<ulong> keys)
    {
        var (spelling, sound) = (Mix(word.Length, LongestWord), Mix(word.Length, LongestWord + 1));
        for (var i = 0; i < word.Length; i++)
            spelling += keys[i] = Mix(word[i], i);
        for (var i = 0; i < word.Length; i++)
            keys[i] = spelling - keys[i];
        if (word.Length < ShortestFoundBySound)
            return word.Length;
        for (var i = 0; i < word.Length; i++)
            sound += Mix(characters.Readings(word[i]) is [var usual, ..] ? Sounds.Fuzzy(usual) : word[i], i);
        keys[word.Length] = sound;
        return word.Length + 1;
    }

    private readonly record struct Posting(string Word, uint Check, int Older);
}
