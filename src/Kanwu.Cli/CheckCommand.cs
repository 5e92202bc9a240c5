using System.CommandLine;
using Kanwu.Cli.Findings;
using Kanwu.Cli.Inputs;
using Kanwu.Cli.Options;
using Kanwu.Settings;

namespace Kanwu.Cli;

internal sealed class CheckCommand
{
    private readonly Option<string> format = new("--format")
    {
        Description = "text (the default), short, json, sarif or github.",
        HelpName = "FORMAT",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the findings to this file, in UTF-8.",
        HelpName = "FILE",
    };

    private readonly Option<string> baseline = new("--baseline")
    {
        Description = "Report only findings that this file does not list.",
        HelpName = "FILE",
    };

    private readonly Option<bool> exitZero = Switch.Named("--exit-zero", "Exit with 0 even when there are findings.");
    private readonly Option<bool> update = Switch.Named(
        "--update-baseline",
        "Write the present findings to the baseline."
    );
    private readonly Shell shell;
    private readonly Command command;
    private readonly CheckerFlags checker;
    private readonly InputFlags inputs;

    private CheckCommand(Shell shell)
    {
        this.shell = shell;
        command = new Command(
            "check",
            "Report wrong characters. Exits with 0 for none, 1 for some and 2 for a failure."
        )
        {
            format,
            output,
            exitZero,
            baseline,
            update,
        };
        checker = new CheckerFlags(command);
        inputs = new InputFlags(command);
        command.SetAction(Run);
    }

    public static Command Create(Shell shell) => new CheckCommand(shell).command;

    private int Run(ParseResult parsed)
    {
        var target = parsed.GetValue(output) is "-" ? null : parsed.GetValue(output);
        using var saved = new MemoryStream();
        var destination = target is null ? shell : shell.WritingTo(saved);
        var writer = FindingWriter.For(parsed.GetValue(format) ?? "text", destination);
        var baselineName = parsed.GetValue(baseline);
        var batch = inputs.CreateBatch(parsed, shell, checker.CreateSource(parsed, shell), baselineName, target);
        batch.Streams = true;
        batch.RequiresText = inputs.IsBare(parsed);
        if (target is not null)
            RequireFree(target, batch, baselineName);

        var exitCode = parsed.GetValue(update)
            ? Record(batch, baselineName)
            : Report(batch, writer, new Baselines(batch, baselineName, shell));
        destination.Out.Flush();
        if (target is not null && !parsed.GetValue(update))
            shell.WriteFile(target, saved.ToArray());
        if (batch.Failures.Count > 0)
            return ExitCode.Failure;
        return parsed.GetValue(exitZero) ? ExitCode.Success : exitCode;
    }

    private void RequireFree(string target, Batch batch, string? baselineName)
    {
        var used = batch.Inputs.Select(input => input.FullPath).Concat(batch.SettingsFiles);
        if (baselineName is not null)
            used = used.Append(shell.Resolve(baselineName));
        if (used.Contains(shell.Resolve(target), FileNameCase.Comparer))
            throw new KanwuException($"{target}: the findings would overwrite this input; give them another name.");
    }

    private int Report(Batch batch, FindingWriter writer, Baselines baselines)
    {
        var count = 0L;
        batch.Run(opened =>
            opened.Check() is not [_, ..] findings
                ? null
                : () =>
                {
                    var reported = baselines.NewAmong(findings, opened.Input);
                    writer.Write(opened.Input, reported);
                    count += reported.Count;
                }
        );
        writer.Finish(batch);
        var findings = Plural.Of(count, baselines.IsEmpty ? "finding" : "new finding");
        if (writer is TerminalView && batch.Succeeded > 0)
            shell.Summarise($"{findings} in {Plural.Of(batch.Succeeded, "file")}.");
        return count > 0 ? ExitCode.Findings : ExitCode.Success;
    }

    private int Record(Batch batch, string? name)
    {
        var named = name is null ? null : shell.Resolve(name);
        var paths = Baselines.PathsOf(batch, named);
        if (paths.Count == 0)
            throw new KanwuException("--update-baseline needs --baseline FILE, or baseline in kanwu.toml.");

        // Reading first also keeps a mistyped name from overwriting some other file.
        var older = paths.ToDictionary(
            path => path,
            path => File.Exists(path) ? Baseline.Read(path) : new Baseline(path)
        );
        var newer = paths.ToDictionary(path => path, path => new Baseline(path));
        batch.Run(opened =>
            opened.Check() is not [_, ..] findings
                ? null
                : () =>
                {
                    if ((named ?? opened.Input.BaselineFile) is { } path)
                        findings.ForEach(finding => newer[path].Add(opened.Input.Identity, finding));
                }
        );
        var succeeded = batch.Inputs.Except(batch.Failures.Select(failure => failure.Input)).ToList();
        foreach (var (path, recorded) in newer)
        {
            var (shown, count) = (name ?? Path.GetRelativePath(shell.WorkingDirectory, path), recorded.Count);
            recorded.KeepUnchecked(older[path], succeeded.Select(input => input.Identity));
            shell.WriteFile(shown, recorded.ToBytes());
            shell.Say($"Wrote {shown}: {Plural.Of(count, "finding")}.");
        }

        return ExitCode.Success;
    }
}
