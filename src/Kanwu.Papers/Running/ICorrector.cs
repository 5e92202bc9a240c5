using Kanwu.Text;

namespace Kanwu.Papers.Running;

/// <summary>One character for another, which is all that the published methods correct.</summary>
/// <param name="Position">The token replaced.</param>
/// <param name="Intended">What replaces it.</param>
/// <param name="Confidence">From 0 to 1. It orders one method's findings, and is not calibrated.</param>
internal readonly record struct Substitution(int Position, ushort Intended, double Confidence)
{
    /// <summary>The very character to write, when the mistake is one that folding hides.</summary>
    public char? Form { get; init; }

    /// <summary>A confidence from the nats by which a change cleared its method's bar.</summary>
    public static double ConfidenceOf(double margin) => Ranking.Cascade.Probability(margin / 2);
}

/// <summary>A published method, as it treats one sentence. Safe on any thread.</summary>
internal interface ICorrector
{
    /// <summary>The changes to make, at most one at each position.</summary>
    /// <param name="sentence">The sentence.</param>
    /// <param name="previous">The one before it in the document, if any.</param>
    /// <param name="mode">The mode, for the methods that have modes.</param>
    IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode);
}
