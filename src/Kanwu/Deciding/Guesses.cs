using Kanwu.Ranking;

namespace Kanwu.Deciding;

/// <summary>Settles the verdicts that are less likely than not, which only thorough mode shows.</summary>
internal static class Guesses
{
    private static ChoiceWeights Weights => ChoiceWeights.Chosen;

    /// <summary>A learner's right sentences read oddly too, so a guess there is worth less than a typist's.</summary>
    public static Verdict WeighedByWriter(Verdict verdict)
    {
        var (natives, learners) = Weights.GuessSlope;
        var slope = float.Lerp(natives, learners, LearnersProse.Likeness(verdict[Feature.LearnerOdds]));
        return verdict.LogOdds < 0 ? verdict with { LogOdds = slope * verdict.LogOdds } : verdict;
    }

    /// <summary>Drops each guess that is not the best verdict of its sentence.</summary>
    public static IEnumerable<Verdict> OnePerSentence(List<Verdict> verdicts) =>
        from verdict in verdicts
        group verdict by verdict.Sentence.Offsets[0] into sentence
        let best = sentence.MaxBy(verdict => verdict.LogOdds)
        from verdict in sentence
        where verdict.LogOdds >= Weights.LeastSecondGuess || ReferenceEquals(verdict, best)
        select verdict;
}
