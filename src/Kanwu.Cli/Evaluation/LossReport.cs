using System.Text.Json;
using Kanwu.Evaluation;

namespace Kanwu.Cli.Evaluation;

/// <summary>What <c>eval --errors</c> prints: each wrong character that was missed, each false alarm, and the totals.</summary>
internal static class LossReport
{
    private const int Context = 10;

    public static void Write(LabelledSet set, Checker checker, TextWriter output)
    {
        var tracer = new Losses(checker.Model, checker.Model.Stages);
        List<Loss> all = [];
        foreach (var line in set.Sentences)
        {
            var findings = checker.Check(line.Written);
            var losses = tracer.Trace(line, findings);
            all.AddRange(losses);
            foreach (var loss in losses.Where(loss => loss.Fate != Fate.Corrected))
                WriteLine(line, Name(loss.Fate), loss.Offset, 1, line.Corrected[loss.Offset].ToString());
            foreach (var alarm in findings.Where(finding => line.Written.Length == line.Corrected.Length && line.Corrected.AsSpan(finding.Offset).StartsWith(finding.Original)))
                WriteLine(line, "false-alarm", alarm.Offset, alarm.Length, alarm.Suggestions[0].Text);
        }

        output.WriteLine($"\nWhat became of {all.Count} wrong characters, in sentences that keep their length:");
        foreach (var fate in all.GroupBy(loss => loss.Fate).OrderBy(fate => fate.Key))
            output.WriteLine($"  {Name(fate.Key),-26}{fate.Count(),6} {100.0 * fate.Count() / all.Count,5:F1}%  ({fate.Count(loss => loss.BesideAnother)} beside another)");
        output.WriteLine();

        void WriteLine(LabelledSentence line, string what, int offset, int length, string replacement)
        {
            var (before, after) = (line.Written[Math.Max(0, offset - Context)..offset], string.Concat(line.Written.Skip(offset + length).Take(Context)));
            output.WriteLine($"{TerminalText.Printable(line.Id)}\t{what}\t{TerminalText.Printable($"{before}[{line.Written.Substring(offset, length)}→{replacement}]{after}")}");
        }
    }

    private static string Name(Fate fate) => JsonNamingPolicy.KebabCaseLower.ConvertName(fate.ToString());
}
