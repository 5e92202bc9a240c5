using System.Text;

namespace Kanwu.Cli;

/// <summary>The process's three streams, which carry UTF-8 to and from a terminal on every system.</summary>
/// <remarks>
/// A Windows console is used in UTF-16. Its code page then stays as it is, even after Ctrl+C, and typed Chinese
/// arrives whole, which under the code page of UTF-8 it does not on Windows 10.
/// </remarks>
internal static class StandardStreams
{
    public static Stream Input()
    {
        if (!OperatingSystem.IsWindows() || Console.IsInputRedirected)
            return Console.OpenStandardInput();
        Console.InputEncoding = Encoding.Unicode;
        return new TypedLines(Console.In);
    }

    public static Stream Output() => Writable(Console.OpenStandardOutput, Console.IsOutputRedirected);

    public static Stream Error() => Writable(Console.OpenStandardError, Console.IsErrorRedirected);

    private static Stream Writable(Func<Stream> open, bool isRedirected)
    {
        if (!OperatingSystem.IsWindows() || isRedirected)
            return open();
        Console.OutputEncoding = Encoding.Unicode;
        return Encoding.CreateTranscodingStream(open(), Encoding.Unicode, Encoding.UTF8);
    }
}
