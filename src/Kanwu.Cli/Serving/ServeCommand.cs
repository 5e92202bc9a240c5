using System.CommandLine;
using Kanwu.Cli.Options;
using Kanwu.Server;

namespace Kanwu.Cli.Serving;

internal sealed class ServeCommand
{
    /// <summary>The port on which LanguageTool's clients look for a local server.</summary>
    public const ushort DefaultPort = 8081;

    private readonly Option<string> port = new("--port")
    {
        Description = $"The port; the default is {DefaultPort}, and 0 takes any free one.",
        HelpName = "N",
    };

    private readonly Option<string> host = new("--host")
    {
        Description = "The address to listen on; the default is 127.0.0.1. Others need a token.",
        HelpName = "ADDRESS",
    };

    private readonly Option<string> token = new("--token")
    {
        Description = "A secret that callers must send; the default is KANWU_TOKEN.",
        HelpName = "SECRET",
    };

    private readonly Option<string[]> origins = new("--allow-origin")
    {
        Description = "Another site or add-on that may call the server; may be repeated.",
        HelpName = "ORIGIN",
    };

    private readonly Option<string[]> hosts = new("--allow-host")
    {
        Description = "Another name of this server; may be repeated.",
        HelpName = "NAME",
    };

    public static Command Create(Shell shell)
    {
        var serve = new ServeCommand();
        var command = new Command("serve", "Serve the page, the HTTP API and LanguageTool's protocol.")
        {
            serve.port,
            serve.host,
            serve.token,
            serve.origins,
            serve.hosts,
        };
        var flags = new CheckerFlags(command) { Serves = true };
        command.SetAction(parsed => serve.Run(parsed, flags, shell));
        return command;
    }

    /// <summary>Not asynchronous: a state machine's fields would load the server's assembly with this class.</summary>
    public static void Serve(ServerOptions options, CheckerSource source, Shell shell, Action<Uri> started)
    {
        var fallback = source.For(shell.WorkingDirectory).Checker;
        var project = new LiveProject(shell.WorkingDirectory, ProjectLoading.From(source), fallback, shell.Warn);

        // A damaged model is reported now, and the first user does not wait for the checker's first run.
        project.Checker.Check("我們不怕措折。");
        var deep = StoredReader.For(source, project.Loaded, shell);
        WebServer.RunAsync(options, project, deep, started, shell.Cancellation).GetAwaiter().GetResult();
    }

    private void Run(ParseResult parsed, CheckerFlags flags, Shell shell)
    {
        var options = new ServerOptions
        {
            Host = parsed.GetValue(host) ?? "localhost",
            Port =
                parsed.GetValue(port) is not { } text ? DefaultPort
                : ushort.TryParse(text, out var number) ? number
                : throw new KanwuException($"--port takes a number from 0 to {ushort.MaxValue}, not '{text}'."),
            Token = parsed.GetValue(token) ?? (shell.Variable("KANWU_TOKEN") is { Length: > 0 } secret ? secret : null),
            AllowedOrigins = parsed.GetValue(origins) ?? [],
            AllowedHosts = parsed.GetValue(hosts) ?? [],
            Warn = shell.Warn,
        };
        Serve(options, flags.CreateSource(parsed, shell), shell, Announce);

        void Announce(Uri address)
        {
            shell.Out.WriteLine($"Kanwu is at {address}");
            shell.Out.WriteLine("Open that address in a browser. Press Ctrl+C to stop.");
            shell.Out.Flush();
        }
    }
}
