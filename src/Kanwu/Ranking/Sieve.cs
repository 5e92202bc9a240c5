using Kanwu.Storage;

namespace Kanwu.Ranking;

/// <summary>A stage's forest, and the log-odds below which an edit goes no further.</summary>
internal sealed record Sieve(Forest Forest, float Floor)
{
    /// <summary>The perceptron's share of the log-odds, chosen on held-out folds.</summary>
    private const float PerceptronShare = 0.4f;

    /// <summary>A second opinion, for the last stage. Older models have none.</summary>
    public Perceptron? Perceptron { get; init; }

    public static Sieve Read(PartReader part) => new(new Forest(part), part.Value<float>());

    /// <summary>Reads a sieve that ends its file.</summary>
    public static Sieve ReadLast(PartReader part) =>
        Read(part) with
        {
            Perceptron = part.IsAtEnd ? null : new Perceptron(part),
        };

    public float LogOdds(ReadOnlySpan<float> features) =>
        Perceptron is null
            ? Forest.LogOdds(features)
            : ((1 - PerceptronShare) * Forest.LogOdds(features)) + (PerceptronShare * Perceptron.LogOdds(features));
}
