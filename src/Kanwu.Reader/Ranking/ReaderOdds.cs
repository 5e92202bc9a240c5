using Kanwu.Proposing;
using Kanwu.Ranking;

namespace Kanwu.Reader.Ranking;

/// <summary>The reader's last word on an edit: its forest's, or for a missing or extra character a formula's.</summary>
internal static class ReaderOdds
{
    /// <summary>
    /// The labels miss real mistakes, which flattens what the forest learns. This line was chosen on held-out lessons
    /// and the tuning set, so that balanced and thorough modes raise about as many false alarms as at fast effort.
    /// </summary>
    private const float Slope = 1.5f;
    private const float Offset = -0.65f;

    /// <summary>The tags are too sure of a doubled character, which may be where two words meet.</summary>
    private const float ForDoubled = -0.9f;

    /// <summary>In nats. Beyond it, a mask only says that the gap has one obvious filler.</summary>
    private const float MostMaskGain = 12;

    // From logistic regression on the lessons that mark such edits, adjusted on the tuning set. They are too few for
    // trees. What a learner seems to drop or add is often grammar, or the echo of a wrong character.
    private static readonly Formula Extra = new(Base: 0.5f, Tag: 0.62f, Earlier: 0.34f, Mask: 0, Learner: -4);
    private static readonly Formula Missing = new(Base: -1, Tag: 0.3f, Earlier: 0.6f, Mask: 0.35f, Learner: -2);

    /// <summary>The log-odds that an edit is right, from all its evidence.</summary>
    public static float Of(ReadOnlySpan<float> features, Forest forest) =>
        TypeOf(features) is EditType.Insert or EditType.Delete
            ? OfLength(features)
            : (Slope * forest.LogOdds(features)) + Offset;

    private static EditType TypeOf(ReadOnlySpan<float> features) => (EditType)features[(int)Feature.Type];

    private static float OfLength(ReadOnlySpan<float> features)
    {
        var formula = TypeOf(features) == EditType.Insert ? Missing : Extra;
        var isDoubled = features[(int)Feature.Doubling] == UsageEvidence.BesideItsDouble;
        return formula.Base
            + (formula.Tag * features[(int)ReaderFeature.TagEdit])
            + (formula.Earlier * features[(int)ReaderFeature.EarlierScore])
            + (formula.Mask * Math.Min(features[(int)ReaderFeature.MaskGain], MostMaskGain))
            + (isDoubled ? ForDoubled : formula.Learner * features[(int)ReaderFeature.LearnerLikeness]);
    }

    /// <summary>Log-odds, and what each piece of evidence is multiplied by.</summary>
    private readonly record struct Formula(float Base, float Tag, float Earlier, float Mask, float Learner);
}
