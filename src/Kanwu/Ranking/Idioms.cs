using Kanwu.Characters;
using Kanwu.Proposing;
using Kanwu.Words;

namespace Kanwu.Ranking;

/// <summary>The one rule beside the forests: the labelled sets hold too few popular misspellings of idioms to teach it.</summary>
internal static class Idioms
{
    private const float Sure = 2;
    private const float LeastWordGain = 6;
    private const int CommonRank = 600;

    /// <summary>Sure where a like character makes an idiom that the words around it also call for.</summary>
    public static float LeastLogOdds(Candidate c) =>
        IsAlike(c) && c[Feature.EditedWordClass] == (int)WordClass.Idiom && c[Feature.EditedWordLength] >= ProposalTables.IdiomLength
        && c[Feature.WordGain] >= LeastWordGain && c[Feature.CharacterGain] > -2
            ? Sure
            : float.NegativeInfinity;

    /// <summary>A very common character falls into an idiom's frame by chance (還可避免), so it must be a true homophone.</summary>
    private static bool IsAlike(Candidate c) =>
        c.Confusion.Sound <= SoundRelation.OtherTone || (c[Feature.WrittenRank] > CommonRank && (c.Confusion.Sound == SoundRelation.Near || c.Confusion.Shape >= Shapes.Alike));
}
