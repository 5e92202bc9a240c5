using System.CommandLine;
using Kanwu.Cli.Options;
using Kanwu.Server.Lsp;
using Kanwu.Settings;

namespace Kanwu.Cli.Serving;

internal static class LspCommand
{
    /// <summary>What the protocol asks of a server that is left without a shutdown request.</summary>
    private const int Abandoned = 1;

    public static Command Create(Shell shell)
    {
        var command = new Command("lsp", "Run a language server for an editor, on standard input and output.")
        {
            // Some editors add this to every server's command line.
            new Option<bool>("--stdio") { Hidden = true },
        };
        var flags = new CheckerFlags(command) { Serves = true };
        command.SetAction(parsed => Run(parsed, flags, shell));
        return command;
    }

    private static int Run(ParseResult parsed, CheckerFlags flags, Shell shell)
    {
        var source = flags.CreateSource(parsed, shell);
        var fallback = source.Configure(ProjectConfiguration.None);
        var deep = StoredReader.For(source, ProjectLoading.Of(source, fallback, ProjectConfiguration.None), shell);
        var orderly = LanguageServer.RunAsync(
            shell.Input,
            shell.Output,
            ProjectLoading.From(source),
            fallback,
            deep,
            shell.WorkingDirectory
        );
        return orderly.GetAwaiter().GetResult() ? ExitCode.Success : Abandoned;
    }
}
