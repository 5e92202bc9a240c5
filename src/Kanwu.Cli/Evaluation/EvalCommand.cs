using System.CommandLine;
using System.Text;
using Kanwu.Cli.Inputs;
using Kanwu.Cli.Options;
using Kanwu.Evaluation;

namespace Kanwu.Cli.Evaluation;

internal sealed class EvalCommand
{
    private readonly Argument<string[]> sets = new("set")
    {
        Description = "Labelled sets, scored as one: TSV, or a bake-off's SGML or input file.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> truth = new("--truth")
    {
        Description = "The truth file of a bake-off's input.",
        HelpName = "FILE",
    };

    private readonly Option<string> result = new("--result")
    {
        Description = "Score this result file or corrected text, and run no checker.",
        HelpName = "FILE",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the result for each sentence to this file.",
        HelpName = "FILE",
    };

    private readonly Option<string> outputFormat = new("--output-format")
    {
        Description = "corrections (the default), positions (subtask 1 of 2013) or text.",
        HelpName = "FORMAT",
    };

    private readonly Option<string> format = new("--format")
    {
        Description = "How to print the figures: text or json.",
        HelpName = "FORMAT",
    };
    private readonly Option<bool> errors = Switch.Named(
        "--errors",
        "List each mistake missed, with the stage that lost it, and each false alarm."
    );
    private readonly Command command;
    private readonly CheckerFlags checkerFlags;

    private EvalCommand(Shell shell)
    {
        command = new Command("eval", "Measure a method, or another system's result, on labelled sentences.")
        {
            sets,
            truth,
            result,
            output,
            outputFormat,
            format,
            errors,
        };
        checkerFlags = new CheckerFlags(command);
        command.SetAction(parsed => Run(parsed, shell));
    }

    public static Command Create(Shell shell) => new EvalCommand(shell).command;

    private void Run(ParseResult parsed, Shell shell)
    {
        var json = parsed.GetValue(format) switch
        {
            null or "text" => false,
            "json" => true,
            var other => throw new KanwuException($"unknown format '{other}'; use text or json."),
        };
        var set = ReadSet(parsed, shell);
        var destination = Destination(parsed, shell, set);
        foreach (var warning in set.Warnings)
            shell.Warn(warning);

        var answers =
            parsed.GetValue(errors) ? RunListingErrors(set, json, parsed, shell)
            : parsed.GetValue(result) is { } path ? set.ParseResult(Read(path, shell))
            : set.AnswersFor(Check(set, checkerFlags.CreateChecker(parsed, shell), shell));
        if (destination is var (file, resultFormat))
            shell.WriteFile(
                file,
                Encoding.UTF8.GetBytes(
                    string.Concat(ResultFile.Lines(set, answers, resultFormat).Select(line => line + "\n"))
                )
            );
        if (set.Truth.Count == 0)
            return;
        if (json)
            ScoreReport.WriteJson(Scores.Of(set.Truth, answers), shell.Out);
        else
            ScoreReport.WriteText(Scores.Of(set.Truth, answers), shell.Out);
    }

    private static IReadOnlyList<Finding>[] Check(LabelledSet set, Checker checker, Shell shell)
    {
        var characters = checker.Effort == Effort.Deep ? set.Passages.Sum(passage => (long)passage.Text.Length) : 0;
        using var progress = new ProgressBar(shell, characters);
        return set.Check(progress.Following(checker), shell.Cancellation);
    }

    private Answer[] RunListingErrors(LabelledSet set, bool json, ParseResult parsed, Shell shell)
    {
        var checker = checkerFlags.CreateChecker(parsed, shell);
        if (json || parsed.GetValue(result) is not null || !checker.UsesMainMethod)
            throw new KanwuException(
                "--errors follows Kanwu's own method and prints text, so it goes with "
                    + "none of --result, --method and --format json."
            );
        var findings = Check(set, checker, shell);
        LossReport.Write(set.Sentences.Zip(findings), checker, shell.Out);
        return set.AnswersFor(findings);
    }

    private LabelledSet ReadSet(ParseResult parsed, Shell shell)
    {
        var paths = parsed.GetValue(sets) ?? [];
        var truthFile = parsed.GetValue(truth) is { } path ? Read(path, shell) : null;
        if (paths is [])
        {
            return truthFile is not null && parsed.GetValue(result) is not null
                ? LabelledSet.OfTruth(truthFile)
                : throw new KanwuException(
                    "name a labelled set, or give both --truth and --result; see 'kanwu eval --help'."
                );
        }

        if (paths.Length > 1 && truthFile is not null)
            throw new KanwuException("--truth goes with one input file.");
        var parts = Array.ConvertAll(paths, path => LabelledSet.Parse(Read(path, shell), truthFile));
        var unlabelled = Array.FindIndex(parts, part => part.Truth.Count == 0);
        if (unlabelled >= 0 && (paths.Length > 1 || parsed.GetValue(output) is null))
            throw new KanwuException(
                $"{paths[unlabelled]}: this input has no answers; give it alone, with "
                    + $"--truth to score it or --output to write a result."
            );
        return LabelledSet.Join(parts);
    }

    /// <summary>Checked before the run, which may be long.</summary>
    private (string Name, ResultFormat Format)? Destination(ParseResult parsed, Shell shell, LabelledSet set)
    {
        if (parsed.GetValue(output) is not { } name)
            return parsed.GetValue(outputFormat) is null
                ? null
                : throw new KanwuException("--output-format needs --output.");
        var path = shell.Resolve(name);
        string?[] inputs = [.. parsed.GetValue(sets) ?? [], parsed.GetValue(truth), parsed.GetValue(result)];
        if (inputs.OfType<string>().Any(input => Target(shell.Resolve(input)) == Target(path)))
            throw new KanwuException($"{name}: --output would overwrite an input.");
        if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(path)))
            throw new KanwuException($"{name}: --output needs the name of a file in a folder that exists.");
        if (set.Passages.Count == 0)
            throw new KanwuException("--output needs the set's sentences, not only its truth.");
        return (
            name,
            parsed.GetValue(outputFormat) switch
            {
                null or "corrections" => ResultFormat.Corrections,
                "positions" => ResultFormat.Positions,
                "text" => ResultFormat.Text,
                var other => throw new KanwuException(
                    $"unknown output format '{other}'; use corrections, positions or text."
                ),
            }
        );
    }

    private static string Target(string path) =>
        File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path;

    private static SetFile Read(string path, Shell shell) => SetFile.Read(shell.Resolve(path)) with { Name = path };
}
