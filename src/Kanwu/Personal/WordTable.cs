using System.Runtime.InteropServices;
using Kanwu.Characters;

namespace Kanwu.Personal;

/// <summary>A place in a text where an entry of a word list stands.</summary>
/// <param name="Offset">Where the entry starts.</param>
/// <param name="Length">The entry's length.</param>
/// <param name="Replacement">The right side when the entry is a correction's wrong side; null for a word.</param>
internal readonly record struct EntryMatch(int Offset, int Length, string? Replacement)
{
    public int End => Offset + Length;
}

/// <summary>The entries of one word list, arranged for finding them in a text. Filled once, then only read.</summary>
internal sealed class WordTable(int expectedEntries)
{
    private readonly Dictionary<string, string?> entries = new(
        Math.Min(expectedEntries, 1 << 20),
        StringComparer.Ordinal
    );
    private readonly Dictionary<int, int> longestByFirstCharacter = [];

    /// <summary>The words to which nothing is corrected.</summary>
    private readonly HashSet<string> acceptedOnly = new(StringComparer.Ordinal);

    // Distinct and ascending, so that a search tries only lengths that exist.
    private readonly List<int> lengths = [];

    private readonly Lock indexing = new();
    private (CharacterTable Characters, NearWords Words)? index;

    public bool IsEmpty => entries.Count == 0;

    public void AddWord(string word, bool acceptsOnly = false)
    {
        SetWord(word, acceptsOnly);
        if (!word.AsSpan().ContainsAnyInRange('0', 'z'))
            return;
        foreach (var spelling in ScriptSpaces.Spellings(word))
        {
            if (entries.GetValueOrDefault(spelling) is null)
                SetWord(spelling, acceptsOnly);
        }
    }

    /// <summary>Whether misspellings are corrected to a word, or null if this list does not have it.</summary>
    public bool? Attracts(string word) =>
        entries.TryGetValue(word, out var replacement) ? replacement is null && !acceptedOnly.Contains(word) : null;

    public void AddCorrection(string wrong, string right)
    {
        // The right side is a word too, so that 生態環 → 生態環境 does not apply to its own result.
        // One character is not: 裏 → 裡 must not hide the mistake in 道裡.
        if (right.Length > 1 && !entries.ContainsKey(right))
            AddWord(right);
        Set(wrong, wrong == right ? null : right);
    }

    /// <summary>The longest entry that starts at <paramref name="offset"/>.</summary>
    public EntryMatch? LongestAt(string text, int offset)
    {
        if (!longestByFirstCharacter.TryGetValue(text[offset], out var longest) || IsInsideLatinWord(text, offset))
            return null;
        longest = Math.Min(longest, text.Length - offset);
        var lookup = entries.GetAlternateLookup<ReadOnlySpan<char>>();
        EntryMatch? match = null;
        foreach (var length in lengths)
        {
            if (length > longest)
                break;
            if (
                lookup.TryGetValue(text.AsSpan(offset, length), out var replacement)
                && !IsInsideLatinWord(text, offset + length)
            )
                match = new EntryMatch(offset, length, replacement);
        }

        return match;
    }

    /// <summary>The words, indexed for finding their misspellings. Built on first use.</summary>
    public NearWords NearWords(CharacterTable characters)
    {
        lock (indexing)
        {
            if (index?.Characters != characters)
                index = (characters, new NearWords(WordsThatCanBeMisspelled(), characters));
            return index.Value.Words;
        }
    }

    private static bool IsInsideLatinWord(string text, int boundary) =>
        boundary > 0
        && boundary < text.Length
        && char.IsAsciiLetter(text[boundary - 1])
        && char.IsAsciiLetter(text[boundary]);

    /// <summary>With one Han character, nothing would be left to know a word by.</summary>
    private List<string> WordsThatCanBeMisspelled()
    {
        var words = new List<string>(entries.Count);
        foreach (var (word, replacement) in entries)
        {
            var han = 0;
            foreach (var character in word)
                han += Stretch.IsHan(character) ? 1 : 0;
            var attracts = replacement is null && !acceptedOnly.Contains(word);
            if (attracts && han >= 2 && word.Length <= Personal.NearWords.LongestWord)
                words.Add(word);
        }

        return words;
    }

    private void SetWord(string word, bool acceptsOnly)
    {
        Set(word, null);
        if (acceptsOnly)
            acceptedOnly.Add(word);
        else
            acceptedOnly.Remove(word);
    }

    private void Set(string entry, string? replacement)
    {
        entries[entry] = replacement;
        ref var longest = ref CollectionsMarshal.GetValueRefOrAddDefault(longestByFirstCharacter, entry[0], out _);
        longest = Math.Max(longest, entry.Length);
        if (lengths.BinarySearch(entry.Length) is < 0 and var missing)
            lengths.Insert(~missing, entry.Length);
    }
}
