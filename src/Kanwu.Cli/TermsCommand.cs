using System.CommandLine;
using Kanwu.Cli.Findings;
using Kanwu.Cli.Inputs;
using Kanwu.Cli.Options;

namespace Kanwu.Cli;

internal static class TermsCommand
{
    public static Command Create(Shell shell)
    {
        var command = new Command("terms", "List the flagged words that recur, as lines for a word list.");
        var checker = new CheckerFlags(command);
        var inputs = new InputFlags(command);
        command.SetAction(parsed => Run(inputs.CreateBatch(parsed, shell, checker.CreateSource(parsed, shell)), shell));
        return command;
    }

    private static int Run(Batch batch, Shell shell)
    {
        var tally = new TermTally();
        batch.Run(opened =>
        {
            var findings = opened.Check();
            return () => findings.ForEach(finding => tally.Add(opened.Input, finding));
        });

        var terms = tally.Recurring().ToList();
        foreach (var term in terms)
        {
            shell.Say($"# {term.Count} times in {Plural.Of(term.Files, "file")}, as at {term.Example}");
            shell.Say($"={term.Word}");
        }

        shell.Summarise(
            terms.Count == 0
                ? "No flagged word recurs."
                : $"{Plural.Of(terms.Count, "word")}. Paste those that are right into your word list."
        );
        return batch.Failures.Count > 0 ? ExitCode.Failure : ExitCode.Success;
    }
}
