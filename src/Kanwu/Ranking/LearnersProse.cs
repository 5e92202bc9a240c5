namespace Kanwu.Ranking;

/// <summary>Tells a learner's sentence by how well the model of essays reads it, beside the main model.</summary>
internal static class LearnersProse
{
    /// <summary>Three in four edited sentences cost the essay model this many more nats a token, or more.</summary>
    private const float Edited = 0.4f;

    /// <summary>From 0, for a sentence that reads as edited prose, to 1.</summary>
    /// <param name="essayCost">Its <see cref="Feature.SentenceEssayCost"/>.</param>
    public static float Likeness(float essayCost) => Math.Clamp((Edited - essayCost) / (2 * Edited), 0, 1);
}
