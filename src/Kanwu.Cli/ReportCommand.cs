using System.CommandLine;
using System.Text;
using Kanwu.Cli.Inputs;
using Kanwu.Cli.Options;
using Kanwu.Reports;

namespace Kanwu.Cli;

internal static class ReportCommand
{
    public static Command Create(Shell shell)
    {
        var output = new Option<string>("--output", "-o")
        {
            Description = "A printable page (.html) or a table (.xlsx).",
            HelpName = "FILE",
            Required = true,
        };
        var command = new Command(
            "report",
            "Mark a class's essays, chart their commonest errors and make a practice sheet."
        )
        {
            output,
        };
        var checker = new CheckerFlags(command);
        var inputs = new InputFlags(command);
        command.SetAction(parsed =>
        {
            var name = parsed.GetRequiredValue(output);
            if (Path.GetExtension(name).ToUpperInvariant() is not (".HTML" or ".HTM" or ".XLSX"))
                throw new KanwuException(
                    $"{name}: the report is a page or a table, so its name must end in .html or .xlsx."
                );

            var batch = inputs
                .CreateBatch(parsed, shell, checker.CreateSource(parsed, shell, Mode.Thorough))
                .Without(input => input.PathInFolder is not null && ClassReport.IsAt(input.FullPath!));
            if (batch.Inputs.Any(input => input.FullPath == shell.Resolve(name)))
                throw new KanwuException($"{name}: the report would overwrite this input; give it another name.");
            return Run(batch, name, shell);
        });
        return command;
    }

    private static int Run(Batch batch, string name, Shell shell)
    {
        var namesakes = batch.Inputs.Concat(batch.EmptyFiles).ToLookup(ShortName);
        var essays = new List<Essay>();
        var missing = batch.EmptyFiles.Select(file => (Name: NameOf(file, namesakes), Cause: "it is empty")).ToList();
        var omissions = new List<(string, string)>();
        batch.Run(opened =>
        {
            var fileName = NameOf(opened.Input, namesakes);
            var found = Essay.In(fileName, opened.CheckPassages());
            return () =>
            {
                essays.AddRange(found);
                missing.AddRange(Essay.MissingFrom(fileName, opened.Document, found));
                if (opened.Omission is { } omission)
                    omissions.Add((fileName, omission));
            };
        });
        if (essays.Count == 0)
            return batch.Failures.Count > 0
                ? ExitCode.Failure
                : throw new KanwuException("there is no Chinese text to report on.");

        // The batch has told of its failures and omissions already.
        missing.ForEach(work => shell.Warn($"{work.Name}: left out, because {work.Cause}"));
        var failures = batch.Failures.Select(failure => (NameOf(failure.Input, namesakes), failure.Cause));
        var report = new ClassReport(essays, batch.Inputs[0].Checker)
        {
            Unread = [.. failures, .. missing, .. omissions],
        };
        shell.WriteFile(
            name,
            name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)
                ? report.ToWorkbook()
                : Encoding.UTF8.GetBytes(report.ToHtml())
        );
        shell.Say($"Wrote {name}: {Plural.Of(report.Mistakes.Count, "error")} in {Plural.Of(essays.Count, "essay")}.");
        return batch.Failures.Count > 0 ? ExitCode.Failure : ExitCode.Success;
    }

    /// <summary>
    /// The report is handed round, so it names no more of the teacher's folders than it must to tell files apart.
    /// </summary>
    private static string NameOf(Input input, ILookup<string, Input> namesakes) =>
        namesakes[ShortName(input)].Count() == 1 ? ShortName(input) : input.Label;

    private static string ShortName(Input input) => input.PathInFolder ?? Path.GetFileName(input.Label);
}
