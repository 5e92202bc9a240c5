using Kanwu.Proposing;
using Kanwu.Ranking;

namespace Kanwu.Reader.Ranking;

/// <summary>The reader's last word on an edit: its forest's, or for a missing or extra character a formula's.</summary>
internal static class ReaderOdds
{
    /// <summary>
    /// The labels miss real mistakes, which flattens what is learned from them. This line was chosen on held-out
    /// lessons and the tuning set, so that each mode has no more false alarms than at fast effort.
    /// </summary>
    private const float Slope = 1.5f;
    private const float Offset = -0.65f;

    /// <summary>
    /// By logistic regression on the lessons that mark such edits. They are too few for trees, which found a sixth
    /// fewer for as many false alarms.
    /// </summary>
    private static readonly Formula ForExtra = new(Base: 0.9f, PerTag: 0.62f, PerEarlier: 0.34f);
    private static readonly Formula ForMissing = new(Base: 1.9f, PerTag: 0.65f, PerEarlier: 0.89f);

    /// <summary>The tags are too sure of a doubled character, which may be where two words meet.</summary>
    private const float ForDoubled = -0.7f;

    /// <summary>What a learner seems to drop or add is mostly grammar, or the echo of a wrong character.</summary>
    private const float ForLearner = -2.4f;

    public static bool ChangesLength(ReadOnlySpan<float> features) =>
        (EditType)features[(int)Feature.Type] is EditType.Insert or EditType.Delete;

    /// <summary>The log-odds that an edit is right, from all its evidence.</summary>
    public static float Of(ReadOnlySpan<float> features, Forest forest) =>
        (Slope * (ChangesLength(features) ? OfLength(features) : forest.LogOdds(features))) + Offset;

    private static float OfLength(ReadOnlySpan<float> features)
    {
        var formula = (EditType)features[(int)Feature.Type] == EditType.Insert ? ForMissing : ForExtra;
        var isDoubled = features[(int)Feature.Doubling] == UsageEvidence.BesideItsDouble;
        return formula.Base
            + (formula.PerTag * features[(int)ReaderFeature.TagEdit])
            + (formula.PerEarlier * features[(int)ReaderFeature.EarlierScore])
            + (isDoubled ? ForDoubled : ForLearner * LearnersProse.Likeness(features[(int)Feature.SentenceEssayCost]));
    }

    private readonly record struct Formula(float Base, float PerTag, float PerEarlier);
}
