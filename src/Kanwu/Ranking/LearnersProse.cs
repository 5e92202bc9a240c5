using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Ranking;

/// <summary>
/// Tells the sentence of someone who is learning Chinese from a native writer's, by a logistic regression on its
/// characters and their pairs. The two make different mistakes, at very different rates.
/// </summary>
/// <remarks>Its keys are characters and not ids, so it serves a model with any alphabet.</remarks>
internal sealed class LearnersProse(PartReader part, Alphabet alphabet)
{
    public const string Part = "learners";
    public const int Buckets = 1 << 17;

    /// <summary>What one step of a stored weight is worth, in log-odds.</summary>
    public const float Step = 1f / 24;

    /// <summary>Nine in ten of learners' sentences are above the first, and half are above the second.</summary>
    private const float LeastLearner = -2;
    private const float PlainLearner = 2;

    private readonly Block<sbyte> weights = part.Array<sbyte>(Buckets);
    private readonly float bias = part.Value<float>();

    /// <summary>From 0, for a sentence that reads as a native writer's, to 1.</summary>
    public static float Likeness(float logOdds) =>
        Math.Clamp((logOdds - LeastLearner) / (PlainLearner - LeastLearner), 0, 1);

    /// <summary>The buckets of the token at a position: alone, and after the one before it.</summary>
    public static (int Alone, int Paired) BucketsAt(ReadOnlySpan<ushort> ids, int at, Alphabet alphabet)
    {
        var (before, own) = (alphabet.Character(ids[at - 1]), alphabet.Character(ids[at]));
        return ((int)(NgramTable.Key(ulong.MaxValue, own) % Buckets), (int)(NgramTable.Key(before, own) % Buckets));
    }

    /// <summary>What a sentence's weights are multiplied by. Its tokens are far from independent.</summary>
    public static float ScaleFor(ReadOnlySpan<ushort> ids) => 1 / MathF.Sqrt(ids.Length);

    /// <summary>That a learner wrote the sentence.</summary>
    public float LogOdds(ReadOnlySpan<ushort> ids)
    {
        var sum = 0;
        for (var at = 1; at < ids.Length; at++)
        {
            var (alone, paired) = BucketsAt(ids, at, alphabet);
            sum += weights[alone] + weights[paired];
        }

        return bias + (sum * Step * ScaleFor(ids));
    }
}
