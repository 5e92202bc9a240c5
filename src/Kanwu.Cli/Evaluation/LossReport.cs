using System.Text.Json;
using Kanwu.Evaluation;

namespace Kanwu.Cli.Evaluation;

/// <summary>
/// What <c>eval --errors</c> prints: each wrong character that was missed, each false alarm, and the totals.
/// </summary>
internal static class LossReport
{
    private const int Context = 10;

    public static void Write(
        IEnumerable<(LabelledSentence Line, IReadOnlyList<Finding> Findings)> results,
        Checker checker,
        TextWriter output
    )
    {
        var tracer = Losses.Of(checker);
        List<Loss> all = [];
        foreach (var (line, findings) in results)
        {
            var losses = tracer.Trace(line, findings);
            all.AddRange(losses);
            foreach (var loss in losses.Where(loss => loss.Fate != Fate.Corrected))
                output.WriteLine(Row(line, Name(loss.Fate), loss.Offset, 1, line.Corrected[loss.Offset].ToString()));
            foreach (var alarm in findings.Where(finding => IsFalseAlarm(finding, line)))
                output.WriteLine(Row(line, "false-alarm", alarm.Offset, alarm.Length, alarm.Suggestions[0].Text));
        }

        output.WriteLine($"\nWhat became of {all.Count} wrong characters, in sentences that keep their length:");
        foreach (var fate in all.GroupBy(loss => loss.Fate).OrderBy(fate => fate.Key))
        {
            var (count, beside) = (fate.Count(), fate.Count(loss => loss.BesideAnother));
            output.WriteLine(
                "  {0,-26}{1,6} {2,5:F1}%  ({3} " + "beside another)",
                Name(fate.Key),
                count,
                100.0 * count / all.Count,
                beside
            );
        }

        output.WriteLine();
    }

    private static bool IsFalseAlarm(Finding finding, LabelledSentence line) =>
        line.Written.Length == line.Corrected.Length
        && line.Corrected.AsSpan(finding.Offset).StartsWith(finding.Original);

    private static string Row(LabelledSentence line, string what, int offset, int length, string replacement)
    {
        var (text, end) = (line.Written, offset + length);
        var excerpt =
            $"{text[Math.Max(0, offset - Context)..offset]}[{text[offset..end]}→"
            + $"{replacement}]{text[end..Math.Min(text.Length, end + Context)]}";
        return $"{TerminalText.Printable(line.Id)}\t{what}\t{TerminalText.Printable(excerpt)}";
    }

    private static string Name(Fate fate) => JsonNamingPolicy.KebabCaseLower.ConvertName(fate.ToString());
}
