using System.Text;

namespace Kanwu.Evaluation;

/// <summary>The text of a file that holds a labelled set or a system's results, with its name for messages.</summary>
internal sealed record SetFile(string Name, string Text)
{
    private const int MaxBytes = 256 << 20;

    /// <summary>Reads UTF-8, or UTF-16 with a byte order mark.</summary>
    /// <remarks>
    /// The bake-offs' files hold a few broken bytes, which become U+FFFD; a file full of them is refused.
    /// </remarks>
    public static SetFile Read(string path)
    {
        if (Directory.Exists(path))
            throw new KanwuException($"{path}: this is a folder, not a file.");
        if (!File.Exists(path))
            throw new KanwuException($"{path}: no such file.");
        try
        {
            using var reader = new StreamReader(path, Encoding.UTF8);
            var text = new StringBuilder();
            var buffer = new char[1 << 16];
            for (int count; (count = reader.Read(buffer)) > 0; text.Append(buffer, 0, count))
            {
                if (buffer.AsSpan(0, count).Contains('\0'))
                    throw new KanwuException($"{path}: this is not a text file.");
                if (text.Length > MaxBytes || (reader.BaseStream.CanSeek && reader.BaseStream.Length > MaxBytes))
                    throw new KanwuException($"{path}: this file is larger than {MaxBytes >> 20} MB.");
            }

            var file = new SetFile(path, text.ToString());
            var broken = file.Text.AsSpan().Count('\uFFFD');
            return broken > 2 && broken > file.Text.Length / 20
                ? throw new KanwuException($"{path}: this file is not UTF-8.")
                : file;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new KanwuException($"{path}: cannot read this file: {e.Message}", e);
        }
    }

    /// <summary>
    /// The lines, numbered from 1. Sentences may hold other separators, so only a line feed ends one, if there is any.
    /// </summary>
    public IEnumerable<(int Number, string Text)> Lines()
    {
        var lines = Text.Split(Text.Contains('\n') ? '\n' : '\r');
        return lines
            .Take(lines[^1].Length == 0 ? lines.Length - 1 : lines.Length)
            .Select((line, index) => (index + 1, line.TrimEnd('\r')));
    }

    public KanwuException Fault(int line, string cause) => new($"{Name}:{line}: {cause}.");
}
