using System.CommandLine;
using Kanwu.Cli.Findings;
using Kanwu.Cli.Fixing;
using Kanwu.Cli.Inputs;
using Kanwu.Cli.Options;
using Kanwu.Documents;
using Kanwu.Documents.Formats;

namespace Kanwu.Cli;

internal sealed class FixCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write to this file or, for several inputs, into this folder.",
        HelpName = "FILE",
    };

    private readonly Option<string> baseline = new("--baseline")
    {
        Description = "Leave alone the findings that this file lists.",
        HelpName = "FILE",
    };

    private readonly Option<bool> write = Switch.Named("--write", "Correct the files in place.", "-w");
    private readonly Option<bool> diff = Switch.Named("--diff", "Print a unified diff and change nothing.");
    private readonly Option<bool> interactive = Switch.Named("--interactive", "Ask about each finding.", "-i");
    private readonly Option<bool> noTrack = Switch.Named(
        "--no-track",
        "Edit Word files directly, not as tracked changes."
    );
    private readonly Shell shell;
    private readonly Command command;
    private readonly CheckerFlags checker;
    private readonly InputFlags inputs;

    private FixCommand(Shell shell)
    {
        this.shell = shell;
        command = new Command("fix", "Print the input with its wrong characters corrected, or write it.")
        {
            output,
            write,
            diff,
            interactive,
            noTrack,
            baseline,
        };
        checker = new CheckerFlags(command);
        inputs = new InputFlags(command);
        command.SetAction(Run);
    }

    public static Command Create(Shell shell) => new FixCommand(shell).command;

    private int Run(ParseResult parsed)
    {
        var (asks, target) = (
            parsed.GetValue(interactive),
            parsed.GetValue(output) is "-" ? null : parsed.GetValue(output)
        );
        var paths = inputs.Paths(parsed, shell);
        var writes = target is not null || parsed.GetValue(write);
        RequireCoherent(parsed, paths, target);

        // Whoever is asked reads each finding, so the bar need not be that of corrections applied unread.
        var source = checker.CreateSource(parsed, shell, asks ? Mode.Balanced : Mode.Precise);
        var batch = inputs.CreateBatch(parsed, shell, source, target, parsed.GetValue(baseline));
        var baselines = new Baselines(batch, parsed.GetValue(baseline), shell);
        batch.Streams = !writes && !asks && !parsed.GetValue(diff);
        batch.IsInteractive = asks;
        if (asks && !writes)
            shell.Summarise("The result will be printed; with --write or -o it would be saved.");

        using var answers = asks ? new StreamReader(shell.Input, leaveOpen: true) : null;
        var review = answers is null ? null : new Review(shell, answers);
        var options = new ApplyOptions { TrackChanges = !parsed.GetValue(noTrack) };
        var applied = Fix(batch, baselines, DestinationOf(parsed, paths, target, batch), review, options);
        if (writes && batch.Succeeded > 0)
            shell.Summarise($"{Plural.Of(applied, "correction")} in {Plural.Of(batch.Succeeded, "file")}.");
        return batch.Failures.Count > 0 ? ExitCode.Failure : ExitCode.Success;
    }

    private void RequireCoherent(ParseResult parsed, string[] paths, string? target)
    {
        var destinations =
            (target is null ? 0 : 1) + (parsed.GetValue(write) ? 1 : 0) + (parsed.GetValue(diff) ? 1 : 0);
        var readsInput = paths.Contains(Input.StandardInput);
        if (destinations > 1)
            throw new KanwuException("use only one of -o, --write and --diff.");
        if (destinations == 0 && Array.Find(paths, IsFolder) is { } folder)
            throw new KanwuException($"{folder}: to fix a folder, use --write, --diff or -o FOLDER.");
        if (readsInput && parsed.GetValue(write))
            throw new KanwuException("--write needs files; standard input can only be printed, or saved with -o.");
        if (readsInput && parsed.GetValue(interactive))
            throw new KanwuException(
                "--interactive reads your answers from standard input, so the text must be in a file."
            );
    }

    private Destination DestinationOf(ParseResult parsed, string[] paths, string? target, Batch batch)
    {
        if (parsed.GetValue(write))
            return Destinations.InPlace();
        if (parsed.GetValue(diff))
            return Destinations.Diff(shell);
        if (target is null)
            return Destinations.StandardOutput(shell, batch.Inputs.Count);
        var namesFolder =
            batch.Inputs.Count > 1 || paths.Any(IsFolder) || IsFolder(target) || Path.EndsInDirectorySeparator(target);
        return namesFolder ? Destinations.Folder(shell, target, batch.Inputs) : Destinations.File(shell, target);
    }

    private bool IsFolder(string path) => path != Input.StandardInput && Directory.Exists(shell.Resolve(path));

    private long Fix(Batch batch, Baselines baselines, Destination destination, Review? review, ApplyOptions options)
    {
        var applied = 0L;
        batch.Run(opened =>
        {
            var (input, document) = (opened.Input, opened.Document);
            if (!document.CanApply && input.PathInFolder is not null)
                return () =>
                    shell.Warn($"{input.Label}: skipped, because {FileFormats.Of(document.Format).WhyReadOnly}");

            // Applying to a file that cannot be corrected says why, with no need to check it first.
            var findings = document.CanApply ? baselines.NewAmong(opened.Check(), input) : [];
            var corrected = document.Apply(review?.Choose(input, findings) ?? findings, options);
            var print = destination(opened, corrected);
            return () =>
            {
                print?.Invoke();
                applied += corrected.Applied.Count;
                foreach (var (finding, reason) in corrected.Skipped)
                    shell.Warn($"{finding.Location(input)}: {finding.ChangeOfWord(input)} was not applied: {reason}");
            };
        });
        return applied;
    }
}
