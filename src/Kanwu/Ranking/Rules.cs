using Kanwu.Characters;
using Kanwu.Proposing;
using Kanwu.Words;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Ranking;

/// <summary>
/// Two kinds of mistake where the n-grams mislead the forests, and the labelled sets are too few to teach them better.
/// </summary>
internal static class Rules
{
    private const int CommonRank = 600;

    /// <summary>The log-odds that an edit has at least. It needs the second stage's evidence.</summary>
    public static float LeastLogOdds(Candidate c) =>
        MendsIdiom(c) ? Math.Min(2, 1 + (c[CharacterGain] / 3))
        : FollowsAntecedent(c) ? 0
        : float.NegativeInfinity;

    /// <summary>
    /// A like character makes an idiom that the words around it also call for. The corpus holds the popular
    /// misspellings too.
    /// </summary>
    private static bool MendsIdiom(Candidate c) =>
        c.MendsIdiom
        && IsAlike(c)
        && c[EditedWordClass] == (int)WordClass.Idiom
        && c[EditedWordLength] >= ProposalTables.IdiomLength
        && c[WordGain] >= 6
        && c[CharacterGain] > 0;

    /// <summary>
    /// A very common character falls into an idiom's frame by chance (還可避免), so it must be a true homophone.
    /// </summary>
    private static bool IsAlike(Candidate c) =>
        c.Confusion.Sound <= SoundRelation.OtherTone
        || (
            c[WrittenRank] > CommonRank
            && (c.Confusion.Sound == SoundRelation.Near || c.Confusion.Shape >= Shapes.Alike)
        );

    /// <summary>
    /// A clause opens with 他 or 她 just after the only person named, who is of the other gender. The corpus prefers 他
    /// whoever is meant.
    /// </summary>
    private static bool FollowsAntecedent(Candidate c) =>
        c[SoleAntecedent] >= 0.5f && c[OtherPronouns] >= 0 && c[FromClauseStart] == 0;
}
