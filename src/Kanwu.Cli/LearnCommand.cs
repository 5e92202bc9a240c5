using System.CommandLine;
using System.Text;
using Kanwu.Cli.Inputs;
using Kanwu.Cli.Learning;
using Kanwu.Cli.Options;
using Kanwu.Documents;
using Kanwu.Hosting;
using Kanwu.Personal;

namespace Kanwu.Cli;

internal static class LearnCommand
{
    private const string DefaultOutput = "kanwu.profile";

    public static Command Create(Shell shell)
    {
        var paths = new Argument<string[]>("path")
        {
            Description =
                "Word files with tracked changes, two-column TSV files (as written, "
                + "corrected), folders of them, or - for standard input.",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new Option<string>("--output", "-o")
        {
            Description = $"The profile to write; the default is {DefaultOutput}.",
            HelpName = "FILE",
        };
        var command = new Command(
            "learn",
            "Learn a class's habitual errors, and the suggestions you reject, from marked work."
        )
        {
            paths,
            output,
        };
        var checker = new CheckerFlags(command, forLearning: true);
        command.SetAction(parsed =>
            Run(
                parsed.GetRequiredValue(paths),
                parsed.GetValue(output) ?? DefaultOutput,
                checker.CreateSource(parsed, shell),
                shell
            )
        );
        return command;
    }

    private static int Run(string[] paths, string name, CheckerSource source, Shell shell)
    {
        var inputs = new InputFinder(shell, source)
            .Find(paths)
            .FindAll(input =>
                input.PathInFolder is null
                || Document.FormatOf(input.Name)
                    is FileFormat.Word
                        or FileFormat.Word97
                        or FileFormat.OpenDocumentText
                        or FileFormat.Tsv
                        or null
            );
        if (inputs.Exists(input => input.FullPath == shell.Resolve(name)))
            throw new KanwuException($"{name}: the profile would overwrite this input; give it another name.");

        var (work, failed) = (new List<MarkedText>(), false);
        foreach (var input in inputs)
        {
            try
            {
                work.AddRange(Read(input, source.Encoding, shell));
            }
            catch (KanwuException e)
            {
                shell.ReportFailure(e, input.Label);
                failed = true;
            }
        }

        if (work.Count == 0)
            return failed ? ExitCode.Failure : throw new KanwuException("there is no marked work to learn from.");
        var profile = Learn(work, inputs[0].Checker, shell);
        shell.WriteFile(name, Encoding.UTF8.GetBytes(profile.ToString()));
        shell.Say($"Wrote {name} from {Plural.Of(work.Count, "sentence")}: {Contents(profile)}.");
        return failed ? ExitCode.Failure : ExitCode.Success;
    }

    private static Profile Learn(List<MarkedText> work, Checker checker, Shell shell)
    {
        var characters = checker.Effort == Effort.Deep ? work.Sum(text => (long)text.Written.Length) : 0;
        using var progress = new ProgressBar(shell, characters);
        return ProfileLearner.Learn(work, progress.Following(checker));
    }

    private static List<MarkedText> Read(Input input, string? encoding, Shell shell)
    {
        if (Document.FormatOf(input.Name) is FileFormat.Word97 or FileFormat.OpenDocumentText)
            throw new KanwuException("tracked changes are learned only from .docx: save it as that");
        var work = MarkedWork.Read(input.Read(shell), input.Name, encoding);
        if (Document.FormatOf(input.Name) != FileFormat.Word || work.Exists(text => text.Marks.Count > 0))
            return work;

        // An essay that is not marked yet would teach that its mistakes are right.
        shell.Warn($"{input.Label}: skipped, because it has no tracked changes");
        return [];
    }

    private static string Contents(Profile profile)
    {
        var (habits, rejections) = CheckerFacts.SizeOf(profile);
        return $"{Plural.Of(habits, "habitual error")} and {Plural.Of(rejections, "rejected suggestion")}";
    }
}
