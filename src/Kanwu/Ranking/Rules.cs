using Kanwu.Characters;
using Kanwu.Proposing;
using Kanwu.Words;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Ranking;

/// <summary>
/// Kinds of mistake where the models mislead the forests, and the labelled sets are too few to teach them better.
/// </summary>
internal static class Rules
{
    private const int CommonRank = 600;

    /// <summary>The 5-gram's gain in nats from which a twin is kept, and is as likely as not.</summary>
    private const float LeastTwinGain = 9;
    private const float EvenTwinGain = 14;

    /// <summary>The word model's gain in nats that an idiom or a twin needs.</summary>
    private const float LeastWordGain = 6;

    /// <summary>The 5-gram's gain in nats that adds one to a rule's log-odds.</summary>
    private const float GainPerLogOdds = 3;

    // The log-odds that the rules give. Only an idiom can reach precise mode.
    private const float LeastForIdiom = 1;
    private const float MostForIdiom = 2;
    private const float MostForTwin = 1;
    private const float ForAntecedent = 0;

    /// <summary>How plainly the one person named must be of the other gender.</summary>
    private const float PlainAntecedent = 0.5f;

    /// <summary>The log-odds that an edit has at least. It needs the second stage's evidence.</summary>
    public static float LeastLogOdds(Candidate c) =>
        MendsIdiom(c) ? Math.Min(MostForIdiom, LeastForIdiom + (c[CharacterGain] / GainPerLogOdds))
        : FollowsAntecedent(c) ? ForAntecedent
        : IsFittingTwin(c) && c[WordGain] >= LeastWordGain
            ? Math.Min(MostForTwin, (c[CharacterGain] - EvenTwinGain) / GainPerLogOdds)
        : float.NegativeInfinity;

    /// <summary>The labelled sets are typed, so the error model all but rules out a slip of the pen.</summary>
    public static bool IsFittingTwin(Candidate c) =>
        c.Edit.Type == EditType.Substitute
        && c.Confusion.Shape >= Shapes.NearTwins
        && c[CharacterGain] >= LeastTwinGain;

    /// <summary>
    /// A like character makes an idiom that the words around it also call for. The corpus holds the popular
    /// misspellings too.
    /// </summary>
    private static bool MendsIdiom(Candidate c) =>
        c.MendsIdiom
        && IsAlike(c)
        && c[EditedWordClass] == (int)WordClass.Idiom
        && c[EditedWordLength] >= ProposalTables.IdiomLength
        && c[WordGain] >= LeastWordGain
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
        c[SoleAntecedent] >= PlainAntecedent && c[OtherPronouns] >= 0 && c[FromClauseStart] == 0;
}
