using Kanwu.Characters;
using Kanwu.Proposing;
using Kanwu.Words;

namespace Kanwu.Ranking;

/// <summary>The one rule beside the forests: the labelled sets hold too few popular misspellings of idioms to teach it.</summary>
internal static class Idioms
{
    private const float Sure = 2;
    private const float LeastWordGain = 6;

    /// <summary>Sure where a like character makes an idiom that the words around it also call for.</summary>
    public static float LeastLogOdds(Candidate c) =>
        (c.Confusion.Sound <= SoundRelation.Near || c.Confusion.Shape >= Shapes.Alike)
        && c[Feature.EditedWordClass] == (int)WordClass.Idiom && c[Feature.EditedWordLength] >= ProposalTables.IdiomLength
        && c[Feature.WordGain] >= LeastWordGain && c[Feature.CharacterGain] > -2
            ? Sure
            : float.NegativeInfinity;
}
