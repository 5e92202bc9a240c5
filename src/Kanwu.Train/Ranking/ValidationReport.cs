using System.Globalization;
using Kanwu.Checking;
using Kanwu.Evaluation;

namespace Kanwu.Train.Ranking;

/// <summary>Puts the trials of a cross-validation into lines of text.</summary>
internal static class ValidationReport
{
    /// <summary>Each set's scores at each mode's confidence, and at the others given.</summary>
    public static IEnumerable<string> Scores(List<Trial> trials, double[] confidences) =>
        [
            "set          confidence official F1  strict F1  precision  recall  false alarms",
            .. from set in trials.GroupBy(trial => trial.Set)
            from bar in Enum.GetValues<Mode>().Select(Thresholds.Of).Union(confidences).OrderDescending()
            let score = ScoreOf(set, bar)
            select string.Format(
                CultureInfo.InvariantCulture,
                "{0,-12} {1,10:F2} {2,11:F3} {3,10:F3} {4,10:F3} {5,7:F3} {6,13:F3}",
                set.Key,
                bar,
                score.OfficialF1,
                score.StrictF1,
                score.StrictPrecision.Value,
                score.Recall.Value,
                score.FalseAlarms.Value
            ),
        ];

    public static string StrictF1(List<Trial> trials) =>
        string.Join(
            ", ",
            trials
                .GroupBy(trial => trial.Set)
                .Select(set => $"{set.Key} {ScoreOf(set, Thresholds.Of(Mode.Thorough)).StrictF1:F3}")
        );

    public static IEnumerable<string> Fates(List<Trial> trials) =>
        from set in trials.GroupBy(trial => trial.Set)
        let fates = set.SelectMany(trial => trial.Losses).Select(loss => loss.Fate).Order().ToList()
        let shares = fates.CountBy(fate => fate).Select(fate => $"{fate.Key} {100.0 * fate.Value / fates.Count:F1}%")
        select $"{set.Key}: {string.Join(", ", shares)}";

    public static IEnumerable<string> Outputs(List<Trial> trials) =>
        from trial in trials
        let losses = string.Join(' ', trial.Losses.Select(loss => $"{loss.Offset}:{loss.Fate}"))
        select string.Join(
            '\t',
            trial.Set,
            trial.Line.Written,
            trial.Line.Corrected,
            trial.OutputAt(Thresholds.Of(Mode.Thorough)),
            losses
        );

    private static SentenceScore ScoreOf(IEnumerable<Trial> trials, double bar) =>
        SentenceScore.Of(trials.Select(trial => (trial.Line, trial.OutputAt(bar))));
}
