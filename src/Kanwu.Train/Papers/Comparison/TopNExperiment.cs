using Kanwu.Evaluation;
using Kanwu.Train.Data;

namespace Kanwu.Train.Papers.Comparison;

/// <summary>One method's scores as the confusion sets grow from one character each.</summary>
internal sealed record Curve(string Label, CharacterScore[] Scores);

/// <summary>Figure 2 of Wu et al. (2010), on whole articles with their natural share of clean sentences.</summary>
internal sealed record TopNExperiment(SentenceScore Set, Curve[] Curves)
{
    public const int LargestN = 10;

    /// <summary>Chang's method is slow, and each method runs ten times.</summary>
    private const int Sentences = 3000;

    private static readonly Entrant[] Entrants =
    [
        new("wu2010", Mode.Precise),
        new("wu2010", Mode.Thorough),
        new("chang1995"),
        new("lin2002"),
        new("huang2007"),
    ];

    public static TopNExperiment Run(DataFolder data, Checker checker)
    {
        // The papers know only one character for another.
        var sentences = LabelledTsv
            .Read(data["errors/tune/cctc.tsv"])
            .Where(line => line.Written.Length == line.Corrected.Length)
            .Take(Sentences)
            .ToList();
        var set = LabelledSet.Of(sentences);
        return new TopNExperiment(Scores.Of(set.Truth, []).Flagged, Array.ConvertAll(Entrants, entrant =>
            {
                Progress.Report($"{entrant.Label}, top 1 to {LargestN}");
                var variants = Enumerable.Range(1, LargestN).Select(n => entrant with { Settings = [("top", $"{n}")] });
                return new Curve(
                    entrant.Label,
                    [.. variants.Select(variant => variant.Score(checker, set).Characters)]
                );
            }));
    }

    public string Caption(string plotFile) =>
        $"""
            ![Precision, detection and correction of five methods as N goes from 1 to {LargestN}]({plotFile})

            The text is the first {Set.Sentences:N0} sentences of the CCTC articles
            whose corrections keep their length; {Set.Faulty} are faulty. At N = {LargestN}:

            | Method | Precision | Detection | Correction | F |
            |---|--:|--:|--:|--:|
            {string.Join('\n', Curves.Select(curve => Row(curve.Label, curve.Scores[^1])))}
            """;

    private static string Row(string label, CharacterScore score) =>
        $"| `{label}` | {score.DetectionPrecision.Value:F3} | "
        + $"{score.DetectionRecall.Value:F3} | {score.CorrectionRecall.Value:F3} | {score.Wu2010F:F3} |";
}
