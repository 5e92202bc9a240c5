namespace Kanwu.Evaluation;

/// <summary>A measure with the counts behind it. Its value is 0 when there is nothing to count.</summary>
internal readonly record struct Ratio(int Part, int Whole)
{
    public double Value => Whole == 0 ? 0 : (double)Part / Whole;

    /// <summary>The F-score of a precision and a recall.</summary>
    public static double HarmonicMean(Ratio precision, Ratio recall) =>
        precision.Value + recall.Value == 0 ? 0 : 2 * precision.Value * recall.Value / (precision.Value + recall.Value);
}
