using System.CommandLine;
using Kanwu.Cli.Options;
using Kanwu.Hosting;

namespace Kanwu.Cli;

internal static class ExplainCommand
{
    private const int EditWidth = 14;
    private const int ColumnWidth = 9;

    public static Command Create(Shell shell)
    {
        var text = new Argument<string>("text") { Description = "A sentence or two." };
        var all = Switch.Named("--features", "Show every feature of each edit.");
        var command = new Command(
            "explain",
            "Show each edit that was considered for a text, and what each source of evidence said."
        )
        {
            text,
            all,
        };
        var model = new ModelFlag(command);
        var effort = new EffortFlags(command);
        command.SetAction(parsed =>
        {
            var fast = model.Load(parsed, shell);
            var checker = effort.Read(parsed, shell, fast).CheckerFor(fast.Options, configured: null);
            Run(parsed.GetRequiredValue(text), parsed.GetValue(all), checker, shell.Out);
        });
        return command;
    }

    private static void Run(string text, bool allFeatures, Checker checker, TextWriter output)
    {
        var explanation = new Explanation(checker);
        var headings = string.Concat(explanation.Headings.Select(heading => heading.PadLeft(ColumnWidth)));
        output.Write("The channel's figure is a cost, and the others are gains, in nats. ");
        output.WriteLine($"Stage {explanation.Stages} is the last.");
        output.WriteLine($"offset  edit          stage  probability{headings}");
        foreach (var edit in explanation.Of(text))
        {
            WriteRow(edit, output);
            if (allFeatures)
                output.WriteLine(
                    $"        {string.Join(' ', edit.Features.Select(one => $"{one.Name}={one.Value:0.##}"))}"
                );
        }

        var findings = checker.With(checker.Options with { Mode = Mode.Thorough }).Check(text);
        output.WriteLine(
            findings.Count == 0
                ? "\nNo finding, even in thorough mode. A likely edit is held back where the text may be a name, a "
                    + "mistake that is talked about, or repeated on purpose."
                : "\nFindings in thorough mode, after forms and the rest of the text are weighed:"
        );
        foreach (var finding in findings)
        {
            var best = finding.Suggestions[0];
            output.WriteLine(
                "{0,6}  {1} → {2}  {3:F3}  {4}",
                finding.Offset,
                finding.Original,
                best.Text,
                best.Confidence,
                finding.Message
            );
        }
    }

    private static void WriteRow(ConsideredEdit edit, TextWriter output)
    {
        var change = (edit.Removed, edit.Added) switch
        {
            ("", var added) => $"add {added}",
            (var removed, "") => $"drop {removed}",
            var (removed, added) => $"{removed} → {added}",
        };
        var padding = new string(' ', Math.Max(0, EditWidth - TerminalText.Width(change)));
        var evidence = string.Concat(edit.Summary.Select(figure => $"{figure:F1}".PadLeft(ColumnWidth)));
        output.WriteLine(
            "{0,6}  {1}{2,5}{3,13:F3}{4}",
            edit.Offset,
            change + padding,
            edit.Stage,
            edit.Probability,
            evidence
        );
    }
}
