using Kanwu.Storage;

namespace Kanwu.Papers.Chang2015;

/// <summary>
/// Section 3.1: a linear model of whether a candidate word is right, and the value above which it is used.
/// </summary>
internal sealed record Regression(double[] Weights, double Threshold)
{
    public const string Part = "papers-regression";

    public static Regression Read(PartReader part) =>
        new(part.Array<double>(default(Features).Terms.Length).Span.ToArray(), part.Value<double>());

    public PartWriter Write() => new PartWriter().Array<double>(Weights).Value(Threshold);

    public double Predict(Features features) => features.Terms.Zip(Weights, (term, weight) => term * weight).Sum();
}
