using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace Kanwu.Cli;

internal static class Program
{
    /// <summary>Every run builds all of these, so a command touches its libraries only inside its action.</summary>
    private static Command[] Commands(Shell shell) =>
        [
            CheckCommand.Create(shell),
            FixCommand.Create(shell),
            ReportCommand.Create(shell),
            LearnCommand.Create(shell),
            ReaderCommand.Create(shell),
            InitCommand.Create(shell),
            TermsCommand.Create(shell),
            Evaluation.EvalCommand.Create(shell),
            MethodsCommand.Create(shell),
            Serving.OpenCommand.Create(shell),
            Serving.ServeCommand.Create(shell),
            Serving.LspCommand.Create(shell),
            ExplainCommand.Create(shell),
            SimilarCommand.Create(shell),
        ];

    public static int Main(string[] args)
    {
        using var shell = Shell.OfThisProcess();
        return args is [] && Serving.Desktop.StartedThisProcess(shell) ? RunForDoubleClick(shell) : Run(args, shell);
    }

    /// <summary>
    /// Runs one command line and returns its exit code. Every failure becomes one line on standard error.
    /// </summary>
    public static int Run(string[] args, Shell shell)
    {
        try
        {
            var exitCode = Invoke(Parse(args, shell), shell);
            shell.Out.Flush();
            return exitCode;
        }
        catch (Exception e)
        {
            shell.ReportFailure(e);
            return ExitCode.Failure;
        }
    }

    private static int RunForDoubleClick(Shell shell)
    {
        var exitCode = Run([Serving.OpenCommand.Name], shell);
        if (exitCode != ExitCode.Success && shell.InputIsTerminal)
        {
            // The console closes with the program, and would take the cause with it.
            shell.Error.WriteLine("Press Enter to close this window.");
            shell.Input.ReadByte();
        }

        return exitCode;
    }

    private static ParseResult Parse(string[] args, Shell shell)
    {
        Inputs.SwallowedQuote.Refuse(args, shell);
        var root = new Command("kanwu", "Finds and corrects wrong characters in Traditional and Simplified Chinese.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        foreach (var command in Commands(shell))
            root.Subcommands.Add(command);

        // A file may be called @notes.txt.
        var parsed = root.Parse(
            args is [] ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        var name = FullName(parsed.CommandResult);
        if (UnknownOption(parsed, args) is { } option)
            throw new KanwuException($"unknown option '{option}'; see '{name} --help'.");
        if (parsed.Action is not ParseErrorAction)
            return parsed;
        var choices = string.Join(", ", parsed.CommandResult.Command.Subcommands.Select(command => command.Name));
        throw new KanwuException(
            choices.Length > 0 && parsed.UnmatchedTokens is [var word, ..]
                ? $"unknown command '{word}'; use one of {choices}."
                : $"{parsed.Errors[0].Message.TrimEnd('.')}; see '{name} --help'."
        );
    }

    private static string FullName(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{FullName(parent)} {result.Command.Name}" : result.Command.Name;

    /// <summary>The parser would take a mistyped option for a path.</summary>
    private static string? UnknownOption(ParseResult parsed, string[] args)
    {
        var operands = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(result => result.Tokens)
            .Select(token => token.Value);
        return operands
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(operand => operand is ['-', _, ..] && args.TakeWhile(arg => arg != "--").Contains(operand));
    }

    private static int Invoke(ParseResult parsed, Shell shell)
    {
        var configuration = new InvocationConfiguration
        {
            Output = shell.Out,
            Error = shell.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        return parsed.Action is AsynchronousCommandLineAction
            ? parsed.InvokeAsync(configuration, shell.Cancellation).GetAwaiter().GetResult()
            : parsed.Invoke(configuration);
    }
}
