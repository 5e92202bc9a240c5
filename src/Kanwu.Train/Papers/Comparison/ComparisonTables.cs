using System.Diagnostics;
using Kanwu.Evaluation;
using Kanwu.Train.Data;

namespace Kanwu.Train.Papers.Comparison;

/// <summary>The Markdown tables of docs/methods.md: what we measure, beside what the papers published.</summary>
internal static class ComparisonTables
{
    private const int EssayLength = 387;
    private const int EssaysTimed = 15;

    /// <summary>
    /// Each entrant, and the cells of the row that its paper published, if it has any of these figures.
    /// </summary>
    private static readonly (Entrant Entrant, string? Published)[] Rows =
    [
        (new("kanwu", Mode.Precise), null),
        (new("kanwu", Mode.Thorough), null),
        (new("wu2010", Mode.Precise), null),
        (new("wu2010", Mode.Thorough), "| | | | | | | | | under 500"),
        (new("wu2010-template"), null),
        (new("wu2010-channel"), null),
        (new("wu2013"), null),
        (new("ncku2013"), "0.050 | 0.325 | 0.205 | 0.109 | 0.466 | | | | |"),
        (new("ncku2013", null, ("rerank", "off")), null),
        (new("chang2015"), "| | | | | | | 0.182 | 0.303 |"),
        (new("chang1995"), "| | | | | | | | | 237,000"),
        (new("lin2002"), "| | | | | | | | | 3,850"),
        (new("huang2007"), "| | | | | | | | | under 500"),
    ];

    private static readonly (string Detector, string Count, string Sets, string Published)[] Wu2013Rows =
    [
        ("DICT+WEB", "1000", "SND+SHP+WT", "0.91, 0.56, 0.69"),
        ("DICT+WEB", "1000", "SND+SHP", "0.90, 0.55, 0.68 (faulty half)"),
        ("DICT+WEB", "1000", "SND+WT", "0.74, 0.57, 0.65 (faulty half)"),
        ("DICT+WEB", "1000", "FULL+WT", "0.53, 0.51, 0.52 (faulty half)"),
        ("DICT+WEB", "10", "SND+SHP+WT", "0.95, 0.56, 0.71 (detection, faulty half)"),
        ("DICT", "10", "SND+SHP+WT", "0.91, 0.52, 0.66 (detection, faulty half)"),
        ("CORP", "10", "SND+SHP+WT", "0.90, 0.46, 0.61 (detection, faulty half)"),
        ("WEB", "10", "SND+SHP+WT", "0.93, 0.47, 0.63 (detection, faulty half)"),
    ];

    public static string Bakeoffs(DataFolder data, Checker checker)
    {
        var detection = LabelledSet.Read(
            data["sighan/2013/FinalTest/FinalTest_SubTask1.txt"],
            data["sighan/2013/FinalTest/FinalTest_SubTask1_Truth.txt"]
        );
        var correction = LabelledSet.Read(data["errors/report/sighan13.tsv"]);
        var learners = LabelledSet.Read(data["errors/report/sighan15.tsv"]);
        var pupilsText = string.Concat(
            LabelledTsv.Read(data["errors/train/sighan13.tsv"]).Select(line => line.Written)
        );
        string[] essays = [.. pupilsText.Chunk(EssayLength).Take(EssaysTimed).Select(essay => new string(essay))];
        List<string> lines =
        [
            "| Method | 2013-1 false alarms | 2013-1 detection F1 | 2013-1 location F1 "
                + "| 2013-2 accuracy | 2013-2 precision | 2013-2 recall | 2013-2 strict F1 "
                + "| 2015 false alarms | 2015 official F1 | ms an essay |",
            "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|",
        ];
        foreach (var (entrant, published) in Rows)
        {
            Progress.Report(entrant.Label);
            var subtask1 = entrant.Score(checker, detection);
            var subtask2 = entrant.Score(checker, correction).Corrected;
            var sighan15 = entrant.Score(checker, learners).Corrected;
            var figures = Cells(
                subtask1.Flagged.FalseAlarms.Value,
                subtask1.Flagged.StrictF1,
                subtask1.Located.StrictF1,
                subtask2.Accuracy.Value,
                subtask2.StrictPrecision.Value,
                subtask2.Recall.Value,
                subtask2.StrictF1,
                sighan15.FalseAlarms.Value,
                sighan15.OfficialF1
            );
            lines.Add($"| `{entrant.Label}` | {figures} | {Milliseconds(entrant.From(checker), essays):F1} |");
            if (published is not null)
                lines.Add($"| *published* | {published} |");
        }

        return string.Join('\n', lines);
    }

    public static string Wu2013(DataFolder data, Checker checker)
    {
        var sample = LabelledSet.Join(
            Array.ConvertAll(data.Files("sighan/2013/SampleSet"), path => LabelledSet.Read(path))
        );
        var rows =
            from row in Wu2013Rows
            let score = new Entrant(
                "wu2013",
                null,
                ("detector", row.Detector),
                ("count", row.Count),
                ("sets", row.Sets)
            )
                .Score(checker, sample)
                .Characters
            let figures = Cells(score.CorrectionPrecision.Value, score.CorrectionRecall.Value, score.CorrectionF1)
            select $"| {row.Detector} | {row.Count} | {row.Sets} | {figures} | {row.Published} |";
        return string.Join(
            '\n',
            [
                "| `detector` | `count` | `sets` | Precision | Recall | F | Published |",
                "|---|--:|---|--:|--:|--:|---|",
                .. rows,
            ]
        );
    }

    private static string Cells(params double[] figures) =>
        string.Join(" | ", figures.Select(figure => $"{figure:F3}"));

    /// <summary>The median over the essays, which a busy machine and the first call's compiling hardly move.</summary>
    private static double Milliseconds(Checker checker, string[] essays) =>
        essays
            .Select(essay =>
            {
                var start = Stopwatch.GetTimestamp();
                checker.Check(essay);
                return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            })
            .Order()
            .ElementAt(essays.Length / 2);
}
