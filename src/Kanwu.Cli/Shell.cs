using System.Runtime.InteropServices;
using System.Text;
using Kanwu.Documents;

namespace Kanwu.Cli;

/// <summary>All that a command knows of the world outside: streams, folder and model. Tests supply their own.</summary>
internal sealed class Shell(Stream input, Stream output, Stream error) : IDisposable
{
    /// <summary>
    /// Messages are UTF-8 whatever the locale says: under LANG=C anything else would print question marks.
    /// </summary>
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public Stream Input => input;

    /// <summary>Standard output as bytes. Flush <see cref="Out"/> before writing here.</summary>
    public Stream Output => output;

    /// <summary>Standard output as text. Buffered: flush it when someone is waiting.</summary>
    public TextWriter Out { get; } = new StreamWriter(output, Utf8, 1 << 14, leaveOpen: true) { NewLine = "\n" };

    public TextWriter Error { get; } =
        new StreamWriter(error, Utf8, leaveOpen: true) { NewLine = "\n", AutoFlush = true };

    public bool InputIsTerminal { get; init; }

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    public string WorkingDirectory { get; init; } = Environment.CurrentDirectory;

    public Func<string, string?> Variable { get; init; } = Environment.GetEnvironmentVariable;

    /// <summary>The checker to start from when no --model is given.</summary>
    public Func<Checker> DefaultChecker { get; init; } = () => Checker.CreateDefault();

    /// <summary>Passed to asynchronous actions, so that a test can stop a server.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Shows an address in the user's browser, or returns false.</summary>
    public Func<Uri, bool> OpenInBrowser { get; init; } = Serving.Desktop.OpenInBrowser;

    /// <summary>Called before work on input that may never end.</summary>
    public Action EndWhenOutputCloses { get; private init; } = () => { };

    public static Shell OfThisProcess() =>
        new(StandardStreams.Input(), StandardStreams.Output(), StandardStreams.Error())
        {
            InputIsTerminal = !Console.IsInputRedirected,
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
            EndWhenOutputCloses = RestoreBrokenPipeSignal,
        };

    /// <summary>A shell for a writer whose output goes to a file.</summary>
    public Shell WritingTo(Stream file) =>
        new(input, file, error) { WorkingDirectory = WorkingDirectory, Variable = Variable };

    public static string CauseOf(Exception failure) =>
        failure switch
        {
            AggregateException { InnerException: { } inner } => CauseOf(inner),
            KanwuException or IOException or UnauthorizedAccessException => failure.Message,
            OutOfMemoryException => "there is not enough memory",
            _ => $"unexpected {failure.GetType().Name}: {failure.Message} (set KANWU_DEBUG=1 for details)",
        };

    /// <summary>The full path of a file that the user named.</summary>
    public string Resolve(string path) =>
        path.Length > 0 ? Path.GetFullPath(path, WorkingDirectory) : throw new KanwuException("a path is empty.");

    /// <summary>Writes one line, which may hold a user's text, to standard output.</summary>
    public void Say(string message) => Out.WriteLine(TerminalText.Printable(message));

    /// <summary>Writes one line to standard error, after what is waiting for standard output.</summary>
    public void Warn(string message)
    {
        Out.Flush();
        Error.WriteLine($"kanwu: {TerminalText.Printable(message)}");
    }

    /// <summary>A closing remark for a person at a terminal. Scripts get none.</summary>
    public void Summarise(string message)
    {
        Out.Flush();
        if (ErrorIsTerminal)
            Error.WriteLine(message);
    }

    /// <summary>
    /// Whether to colour a stream. The old Windows console, which sets neither variable, would print the codes.
    /// </summary>
    public bool Colours(bool isTerminal) =>
        isTerminal
        && Variable("NO_COLOR") is not [_, ..]
        && Variable("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || (Variable("WT_SESSION") ?? Variable("TERM_PROGRAM")) is not null);

    /// <summary>Writes a file that the user named, whole or not at all.</summary>
    public void WriteFile(string name, byte[] content, byte[]? expected = null)
    {
        try
        {
            AtomicFile.Write(Resolve(name), content, expected);
        }
        catch (KanwuException e)
        {
            throw new KanwuException($"{name}: {e.Message}", e);
        }
    }

    public void ReportFailure(Exception failure, string? subject = null)
    {
        var message = subject is null ? CauseOf(failure) : $"{subject}: {CauseOf(failure)}";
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

    /// <summary>
    /// The streams belong to the caller, and a command flushes what it wrote, so nothing is left to release.
    /// </summary>
    public void Dispose() { }

    /// <summary>
    /// .NET ignores a closed pipe, so <c>tail -f log | kanwu fix --each-line | head</c> would run for ever.
    /// </summary>
    private static void RestoreBrokenPipeSignal()
    {
        const int BrokenPipe = 13;
        const nint DefaultHandler = 0;
        if (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
            _ = Signal(BrokenPipe, DefaultHandler);
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint handler);
}
