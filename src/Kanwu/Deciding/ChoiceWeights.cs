using Kanwu.Checking;
using Kanwu.Ranking;

namespace Kanwu.Deciding;

/// <summary>How the edits of one sentence are chosen among. All but the counts are log-odds.</summary>
/// <remarks>Each was set on held-out training sentences; docs/accuracy.md gives what taking it out costs.</remarks>
internal sealed record ChoiceWeights
{
    public static ChoiceWeights Chosen { get; } = new();

    /// <summary>How often a stretch may be ranked, each time with the likely edits made.</summary>
    public int Rounds { get; init; } = 2;

    /// <summary>How many tokens away an edit changes what the models say.</summary>
    public int Reach { get; init; } = 4;

    /// <summary>From here up, an edit is made before its neighbours are ranked again.</summary>
    public float LeastToApply { get; init; } = -1;

    /// <summary>Below this, an edit counts for nothing, even toward how faulty its passage is.</summary>
    public float LeastToKeep { get; init; } = -3;

    /// <summary>From here up, what a narrow search finds may reach balanced mode, and a wide one follows.</summary>
    public float Promising { get; init; } = 0.2f;

    /// <summary>What an edit needs if it is not the best of its sentence: one guess a sentence is enough.</summary>
    public float LeastSecondGuess { get; init; } = -0.2f;

    /// <summary>What negative log-odds are multiplied by, for each kind of writer.</summary>
    public (float Natives, float Learners) GuessSlope { get; init; } = (0.9f, 1.2f);

    /// <summary>
    /// From here up to <see cref="Settled"/>, a verdict leaves its sentence too doubtful for precise mode.
    /// </summary>
    public float LeastDoubt { get; init; } = -1.5f;

    /// <summary>Precise mode's own bar.</summary>
    public float Settled { get; init; } = (float)Cascade.LogOdds(Thresholds.Of(Mode.Precise));

    /// <summary>
    /// For a missing or extra character in a sentence with a wrong one, which makes its neighbours seem out of place.
    /// </summary>
    public float ForLengthInCompany { get; init; } = -3;

    /// <summary>The share of classical function words from which a sentence counts as classical Chinese.</summary>
    public float ClassicalShare { get; init; } = 0.1f;

    /// <summary>
    /// Taken off at twice that share. The models know little of it, and no labelled set can teach that.
    /// </summary>
    public float ClassicalDoubt { get; init; } = 2.5f;
}
