using System.CommandLine;
using Kanwu.Cli.Options;
using Kanwu.Server;

namespace Kanwu.Cli.Serving;

/// <summary>What a double-click runs: one server for each user, on loopback, shown in the browser.</summary>
internal static class OpenCommand
{
    public const string Name = "open";

    /// <summary>A browser keeps the page's words and essays by port, so the same few are tried first.</summary>
    private const int UsualPorts = 10;

    public static Command Create(Shell shell)
    {
        var command = new Command(Name, "Open the page in a browser, and serve it unless Kanwu already does.");
        var flags = new CheckerFlags(command) { Serves = true };
        command.SetAction(parsed => Run(parsed, flags, shell));
        return command;
    }

    private static void Run(ParseResult parsed, CheckerFlags flags, Shell shell)
    {
        var source = flags.CreateSource(parsed, shell);
        using var instance = SingleInstance.Join(source.Efforts.Store.Home, shell.Cancellation);
        if (instance.RunningAddress is { } running)
        {
            shell.Say($"Kanwu is already at {running}");
            Show(running, shell);
            return;
        }

        var options = new ServerOptions
        {
            Port = ServeCommand.DefaultPort,
            SparePorts = [.. Enumerable.Range(ServeCommand.DefaultPort + 1, UsualPorts - 1).Select(n => (ushort)n), 0],
            PageMayQuit = true,
            Warn = shell.Warn,
        };
        ServeCommand.Serve(options, source, shell, Announce);

        void Announce(Uri address)
        {
            instance.Publish(address);
            shell.Say($"Kanwu is at {address}");
            shell.Say("To stop it, press Quit on the page, or close this window.");
            shell.Say("用完後，請按網頁上的「結束」，或關閉這個視窗。");
            Show(address, shell);
        }
    }

    private static void Show(Uri address, Shell shell)
    {
        shell.Out.Flush();
        if (!shell.OpenInBrowser(address))
            shell.Warn($"no browser could be started; open {address} in one.");
    }
}
