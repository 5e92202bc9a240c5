namespace Kanwu.Evaluation;

/// <summary>One figure of a report. F-scores have no counts.</summary>
internal sealed record Measure(string Key, double Value, Ratio? Counts = null)
{
    public Measure(string key, Ratio counts)
        : this(key, counts.Value, counts) { }
}

/// <summary>
/// The figures that one bake-off or paper defines. The keys are the JSON fields of <c>kanwu eval</c>.
/// </summary>
internal sealed record MeasureGroup(string Key, string Title, IReadOnlyList<Measure> Measures)
{
    /// <summary>Every figure that the scores allow: those of correction need characters as well as positions.</summary>
    public static IEnumerable<MeasureGroup> Of(Scores scores)
    {
        var (flagged, located, corrected, characters, positionsOnly) = scores;
        yield return new(
            "sighan2013_subtask1",
            "SIGHAN 2013, subtask 1",
            [
                new("false_alarms", flagged.FalseAlarms),
                .. Strict("detection_", flagged),
                .. Strict("location_", located),
            ]
        );
        if (!positionsOnly)
        {
            yield return new(
                "sighan2013_subtask2",
                "SIGHAN 2013, subtask 2",
                [
                    new("location_accuracy", located.Accuracy),
                    new("correction_accuracy", corrected.Accuracy),
                    new("correction_precision", corrected.StrictPrecision),
                ]
            );
        }

        yield return new(
            "sighan2015",
            "CLP 2014 and SIGHAN 2015",
            [
                new("false_alarms", flagged.FalseAlarms),
                .. Official("detection_", located),
                .. IfCorrected(Official("correction_", corrected)),
            ]
        );
        yield return new(
            "strict",
            "Strict, by sentence",
            [.. Strict("detection_", located), .. IfCorrected(Strict("correction_", corrected))]
        );
        yield return new(
            "characters",
            "By character",
            [
                .. WithF1("detection_", characters.DetectionPrecision, characters.DetectionRecall),
                .. IfCorrected(WithF1("correction_", characters.CorrectionPrecision, characters.CorrectionRecall)),
            ]
        );
        if (!positionsOnly)
        {
            yield return new(
                "wu2010",
                "Wu et al. 2010, by character",
                [
                    new("precision", characters.DetectionPrecision),
                    new("detection", characters.DetectionRecall),
                    new("correction", characters.CorrectionRecall),
                    new("f", characters.Wu2010F),
                ]
            );
        }

        Measure[] IfCorrected(Measure[] measures) => positionsOnly ? [] : measures;
    }

    private static Measure[] Strict(string level, SentenceScore score) =>
        [new(level + "accuracy", score.Accuracy), .. WithF1(level, score.StrictPrecision, score.Recall)];

    private static Measure[] Official(string level, SentenceScore score) =>
        [new(level + "accuracy", score.Accuracy), .. WithF1(level, score.OfficialPrecision, score.Recall)];

    private static Measure[] WithF1(string level, Ratio precision, Ratio recall) =>
        [
            new(level + "precision", precision),
            new(level + "recall", recall),
            new(level + "f1", Ratio.HarmonicMean(precision, recall)),
        ];
}
