using System.Text;

namespace Kanwu.Papers.Running;

internal readonly record struct NumberedLine(int Number, string Text);

/// <summary>A UTF-8 file that a setting names.</summary>
internal sealed record UserFile(string Name, IEnumerable<string> Lines)
{
    private const int LongestLine = 1 << 16;

    private static readonly UTF8Encoding Strict = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    public static UserFile At(string path) =>
        File.Exists(path) ? new UserFile(path, ReadLines(path)) : throw new KanwuException($"{path}: no such file.");

    public static UserFile Of(string name, string text) => new(name, text.ReplaceLineEndings("\n").Split('\n'));

    /// <summary>The lines that are neither blank nor a # comment.</summary>
    public IEnumerable<NumberedLine> Entries() =>
        Lines
            .Select((text, index) => new NumberedLine(index + 1, text.Trim()))
            .Where(line => line.Text is not ("" or ['#', ..]));

    public KanwuException Fault(NumberedLine line, string cause) => new($"{Name}:{line.Number}: {cause}.");

    private static IEnumerable<string> ReadLines(string path)
    {
        using var reader = Guard(path, () => new StreamReader(path, Strict));
        var buffer = new StringBuilder();
        while (Guard(path, () => ReadLine(reader, buffer)) is { } line)
            yield return line;
    }

    private static string? ReadLine(StreamReader reader, StringBuilder line)
    {
        line.Clear();
        for (int next; (next = reader.Read()) != '\n'; line.Append((char)next))
        {
            if (next < 0)
                return line.Length == 0 ? null : line.ToString();
            if (next == 0 || line.Length >= LongestLine)
                throw new IOException(next == 0 ? "it is not text" : $"a line is longer than {LongestLine} characters");
        }

        return line.ToString().TrimEnd('\r');
    }

    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or DecoderFallbackException)
        {
            throw new KanwuException(
                $"{path}: cannot read this file: "
                    + $"{(e is DecoderFallbackException ? "it is not UTF-8" : e.Message.TrimEnd('.'))}.",
                e
            );
        }
    }
}
