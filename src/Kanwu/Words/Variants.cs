using System.Runtime.InteropServices;
using Kanwu.LanguageModels;
using Kanwu.Storage;

namespace Kanwu.Words;

/// <summary>Pairs of accepted spellings of one word, such as 身分 and 身份, between which Kanwu does not choose.</summary>
internal sealed class Variants(PartReader part)
{
    public const string Part = "variants";

    private readonly Block<ulong> keys = part.Array<ulong>();

    public static ulong Key(ReadOnlySpan<ushort> written, ReadOnlySpan<ushort> other)
    {
        var key = 0UL;
        for (var i = 0; i < written.Length; i++)
            key = NgramTable.Key(key, (written[i] << 16) | other[i]);
        return key;
    }

    public static ulong HeadwordKey(string word, bool traditional)
    {
        var unfolded = MemoryMarshal.Cast<char, ushort>(word);
        return Key(unfolded, unfolded) + (traditional ? 1UL : 0);
    }

    /// <summary>Whether the dictionary gives these very characters, unfolded, as a word of the script.</summary>
    public bool IsHeadword(string word, bool traditional) =>
        keys.Span.BinarySearch(HeadwordKey(word, traditional)) >= 0;

    public static ulong RecordedKey(string word) => HeadwordKey(word, traditional: true) + 1;

    /// <summary>Whether the dictionary has this Traditional spelling at all.</summary>
    public bool IsRecorded(string word) => keys.Span.BinarySearch(RecordedKey(word)) >= 0;

    public static ulong KinshipKey(ReadOnlySpan<ushort> written, ReadOnlySpan<ushort> other, Kinship kinship) =>
        Key(written, other) + ((ulong)kinship << 8);

    public static ulong FormKey(char variant, char standard) => NgramTable.Key(variant, standard) + (1UL << 16);

    /// <summary>
    /// Whether the dictionary gives one of two characters, unfolded, as a variant of the other: 絃 of 弦.
    /// </summary>
    public bool AreVariantForms(char a, char b) =>
        keys.Span.BinarySearch(FormKey(a, b)) >= 0 || keys.Span.BinarySearch(FormKey(b, a)) >= 0;

    /// <summary>Whether replacing the character at a position only turns one accepted spelling into another.</summary>
    public bool Accepts(ReadOnlySpan<ushort> written, ReadOnlySpan<ushort> edited, int position) =>
        HoldsPair(written, edited, position, Kinship.None);

    /// <summary>How close in meaning the word at a position is to the one that replaces it.</summary>
    public Kinship KinshipOf(ReadOnlySpan<ushort> written, ReadOnlySpan<ushort> edited, int position) =>
        HoldsPair(written, edited, position, Kinship.Synonyms) ? Kinship.Synonyms
        : HoldsPair(written, edited, position, Kinship.Related) ? Kinship.Related
        : Kinship.None;

    /// <summary>The keys with no kinship are those of one word's spellings.</summary>
    private bool HoldsPair(ReadOnlySpan<ushort> written, ReadOnlySpan<ushort> edited, int position, Kinship kinship)
    {
        for (var start = Math.Max(0, position - 3); start <= position; start++)
        {
            for (var end = Math.Max(start + 2, position + 1); end <= Math.Min(start + 4, written.Length); end++)
            {
                if (keys.Span.BinarySearch(KinshipKey(written[start..end], edited[start..end], kinship)) >= 0)
                    return true;
            }
        }

        return false;
    }
}
