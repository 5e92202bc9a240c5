using System.Runtime.InteropServices;
using Kanwu.LanguageModels;
using Kanwu.Storage;

namespace Kanwu.Proposing;

internal readonly record struct TwoCharacterWord(ushort First, ushort Second);

/// <summary>Which neighbours of a gap suggest what is missing from it.</summary>
internal enum Clue
{
    Between,
    SecondBetween,
    AfterTwo,
    BeforeTwo,
    AfterOne,
    BeforeOne,
}

/// <summary>
/// Indexes that propose what a confusion set cannot: whole words by sound, idioms, and missing characters.
/// </summary>
internal sealed class ProposalTables
{
    public const string Part = "proposals";
    public const int IdiomLength = 4;

    private readonly Block<ushort> syllables;
    private readonly NgramTable soundRows;
    private readonly Rows<TwoCharacterWord> words;
    private readonly NgramTable fillers;
    private readonly NgramTable idioms;

    public ProposalTables(PartReader part, int alphabetSize)
    {
        syllables = part.Array<ushort>(alphabetSize);
        soundRows = new NgramTable(part);
        words = part.Rows<TwoCharacterWord>();
        fillers = new NgramTable(part);
        idioms = new NgramTable(part);
        Affinities = new Affinities(part);
    }

    public Affinities Affinities { get; }

    /// <summary>Common words that sound like two characters, as an input method would offer them.</summary>
    public ReadOnlySpan<TwoCharacterWord> SoundingLike(ushort first, ushort second)
    {
        var row = soundRows.Find(NgramTable.Key(syllables[first], syllables[second]));
        return (uint)row < words.Count ? words[row] : [];
    }

    public bool SoundAlike(ushort first, ushort second) => syllables[first] == syllables[second];

    /// <summary>The id that a clue suggests is missing, or <see cref="NgramTable.Absent"/>.</summary>
    public int Filler(Clue clue, ushort first, ushort second = 0) => fillers.Find(FillerKey(clue, first, second));

    /// <summary>
    /// The id that makes an idiom of four ids in place of the one at <paramref name="blank"/>, or
    /// <see cref="NgramTable.Absent"/>.
    /// </summary>
    public int IdiomFiller(ReadOnlySpan<ushort> four, int blank) => idioms.Find(IdiomKey(four, blank));

    public static ulong IdiomKey(ReadOnlySpan<ushort> four, int blank) =>
        NgramTable.Key(MemoryMarshal.Cast<ushort, ulong>(four)[0] & ~(0xFFFFUL << (16 * blank)), blank);

    public static ulong FillerKey(Clue clue, ushort first, ushort second = 0) =>
        NgramTable.Key(((ulong)clue << 16) | first, second);
}
