using System.Text;

namespace Kanwu.Cli;

/// <summary>All that a command knows of the world outside: streams, folder and model. Tests supply their own.</summary>
internal sealed class Shell(Stream input, Stream output, Stream error) : IDisposable
{
    /// <summary>Messages are UTF-8 whatever the locale says: under LANG=C anything else would print question marks.</summary>
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private Encoding? consoleEncodingToRestore;

    public Stream Input => input;

    /// <summary>Standard output as bytes. Flush <see cref="Out"/> before writing here.</summary>
    public Stream Output => output;

    /// <summary>Standard output as text. Buffered: flush it when someone is waiting.</summary>
    public TextWriter Out { get; } = new StreamWriter(output, Utf8, 1 << 14, leaveOpen: true) { NewLine = "\n" };

    public TextWriter Error { get; } = new StreamWriter(error, Utf8, leaveOpen: true) { NewLine = "\n", AutoFlush = true };

    public bool InputIsTerminal { get; init; }

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    public string WorkingDirectory { get; init; } = Environment.CurrentDirectory;

    public Func<string, string?> Variable { get; init; } = Environment.GetEnvironmentVariable;

    /// <summary>The checker to start from when no --model is given.</summary>
    public Func<Checker> DefaultChecker { get; init; } = () => Checker.CreateDefault();

    /// <summary>Passed to asynchronous actions, so that a test can stop a server.</summary>
    public CancellationToken Cancellation { get; init; }

    public static Shell OfThisProcess()
    {
        var shell = new Shell(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            InputIsTerminal = !Console.IsInputRedirected,
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
        };

        // A Windows console reads bytes in its own code page, which outlives this process.
        if (OperatingSystem.IsWindows() && (shell.OutputIsTerminal || shell.ErrorIsTerminal))
        {
            shell.consoleEncodingToRestore = Console.OutputEncoding;
            Console.OutputEncoding = Utf8;
        }

        return shell;
    }

    /// <summary>The full path of a file that the user named.</summary>
    public string Resolve(string path) =>
        path.Length > 0 ? Path.GetFullPath(path, WorkingDirectory) : throw new KanwuException("a path is empty.");

    /// <summary>Writes one line to standard error, after what is waiting for standard output.</summary>
    public void Warn(string message)
    {
        Out.Flush();
        Error.WriteLine($"kanwu: {TerminalText.Printable(message)}");
    }

    public void ReportFailure(Exception failure)
    {
        var cause = failure is AggregateException { InnerException: { } inner } ? inner : failure;
        var message = cause is KanwuException or IOException or UnauthorizedAccessException
            ? cause.Message
            : $"unexpected {cause.GetType().Name}: {cause.Message} (set KANWU_DEBUG=1 for details)";
        try
        {
            Warn(message);
        }
        catch (IOException)
        {
            // Standard output itself is what failed.
            Error.WriteLine($"kanwu: {TerminalText.Printable(message)}");
        }

        if (Variable("KANWU_DEBUG") is { Length: > 0 })
            Error.WriteLine(failure);
    }

    public void Dispose()
    {
        if (consoleEncodingToRestore is not null)
            Console.OutputEncoding = consoleEncodingToRestore;
    }
}
