using Kanwu.LanguageModels;
using Kanwu.Storage;

namespace Kanwu.Proposing;

internal readonly record struct TwoCharacterWord(ushort First, ushort Second);

/// <summary>Indexes that propose what a confusion set cannot: whole words by sound, and missing characters.</summary>
internal sealed class ProposalTables
{
    public const string Part = "proposals";

    private readonly Block<ushort> syllables;
    private readonly NgramTable soundRows;
    private readonly Rows<TwoCharacterWord> words;
    private readonly NgramTable fillers;

    public ProposalTables(PartReader part, int alphabetSize)
    {
        syllables = part.Array<ushort>(alphabetSize);
        soundRows = new NgramTable(part);
        words = part.Rows<TwoCharacterWord>();
        fillers = new NgramTable(part);
    }

    /// <summary>Common words that sound like two characters, as an input method would offer them.</summary>
    public ReadOnlySpan<TwoCharacterWord> SoundingLike(ushort first, ushort second)
    {
        var row = soundRows.Find(NgramTable.Key(syllables[first], syllables[second]));
        return (uint)row < words.Count ? words[row] : [];
    }

    /// <summary>The id most likely to be missing between two others, or <see cref="NgramTable.Absent"/>.</summary>
    public int Between(ushort before, ushort after) => fillers.Find(NgramTable.Key(before, after));

    /// <summary>The id most likely to follow two others, where one stands out, or <see cref="NgramTable.Absent"/>.</summary>
    public int After(ushort first, ushort second) => fillers.Find(AfterKey(first, second));

    public static ulong AfterKey(ushort first, ushort second) => NgramTable.Key((1UL << 16) | first, second);
}
