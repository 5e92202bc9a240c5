using System.Text.Json.Nodes;
using Kanwu.Evaluation;

namespace Kanwu.Cli.Evaluation;

/// <summary>Prints the figures of <c>kanwu eval</c>.</summary>
internal static class ScoreReport
{
    public static void WriteText(Scores scores, TextWriter output)
    {
        output.WriteLine(
            $"Sentences: {scores.Flagged.Sentences}, of which faulty: "
                + $"{scores.Flagged.Faulty}. Wrong characters: {scores.Characters.Errors}."
        );
        foreach (var group in MeasureGroup.Of(scores))
        {
            output.WriteLine();
            output.WriteLine(group.Title);
            foreach (var (key, value, counts) in group.Measures)
                output.WriteLine(
                    "  " + "{0,-22}{1:F4}{2}",
                    key.Replace('_', ' '),
                    value,
                    counts is var (part, whole) ? $"  {part}/{whole}" : ""
                );
        }
    }

    public static void WriteJson(Scores scores, TextWriter output)
    {
        var report = new JsonObject
        {
            ["sentences"] = scores.Flagged.Sentences,
            ["faulty"] = scores.Flagged.Faulty,
            ["errors"] = scores.Characters.Errors,
        };
        foreach (var group in MeasureGroup.Of(scores))
            report[group.Key] = new JsonObject(
                group.Measures.Select(measure =>
                    KeyValuePair.Create(measure.Key, (JsonNode?)Math.Round(measure.Value, 6))
                )
            );
        output.WriteLine(report.ToJsonString());
    }
}
