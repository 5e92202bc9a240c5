using Kanwu.Papers.Chang2015;
using Kanwu.Papers.Running;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Papers;

/// <summary>
/// Fits the regression of Chang et al. (2015) by least squares, and picks the threshold with the best F-score on the
/// same errors.
/// </summary>
internal static class RegressionFit
{
    public static Regression Fit(PaperModel model, IEnumerable<LabelledLine> lines)
    {
        var candidates = new CandidateWords(model, model.ConfusionSets);
        var examples = (
            from line in lines
            from pair in line.Sentences
            let ids = pair.Written.Ids
            where ids.Length == pair.Right.Length
            from candidate in candidates.In(ids, model.Dictionary.MostProbable(ids))
            select (
                candidate.Features,
                IsRight: pair.Right.Ids[candidate.Hypothesis.Position] == candidate.Hypothesis.Intended
            )
        ).ToList();
        return Fit(examples);
    }

    public static Regression Fit(IReadOnlyList<(Features Features, bool IsRight)> examples)
    {
        var regression = new Regression(LeastSquares(examples), 1);
        var right = examples.Count(example => example.IsRight);
        var (taken, hits, best) = (0, 0, 0.0);
        var ranked = examples
            .Select(example => (Value: regression.Predict(example.Features), example.IsRight))
            .OrderByDescending(example => example.Value)
            .ToList();
        foreach (var (value, isRight) in ranked)
        {
            (taken, hits) = (taken + 1, hits + (isRight ? 1 : 0));
            if (2.0 * hits / (right + taken) is var score && score > best)
                (best, regression) = (score, regression with { Threshold = Math.BitDecrement(value) });
        }

        return regression;
    }

    /// <summary>
    /// Solves the normal equations by elimination. A trace of ridge keeps them solvable with few examples.
    /// </summary>
    private static double[] LeastSquares(IEnumerable<(Features Features, bool IsRight)> examples)
    {
        var size = default(Features).Terms.Length;
        var rows = Enumerable
            .Range(0, size)
            .Select(i => Enumerable.Range(0, size + 1).Select(j => i == j ? 1e-6 : 0).ToArray())
            .ToArray();
        foreach (var (features, isRight) in examples)
        {
            double[] terms = [.. features.Terms, isRight ? 1 : 0];
            for (var i = 0; i < size; i++)
                AddMultiple(rows[i], terms, terms[i]);
        }

        for (var pivot = 0; pivot < size; pivot++)
        {
            foreach (var row in rows.Where(row => row != rows[pivot]))
                AddMultiple(row, rows[pivot], -row[pivot] / rows[pivot][pivot]);
        }

        return [.. rows.Select((row, i) => row[size] / row[i])];
    }

    private static void AddMultiple(double[] row, double[] other, double factor)
    {
        for (var j = 0; j < row.Length; j++)
            row[j] += factor * other[j];
    }
}
