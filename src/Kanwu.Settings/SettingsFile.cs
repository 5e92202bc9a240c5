using Kanwu.Documents;
using Kanwu.Documents.Encodings;

namespace Kanwu.Settings;

/// <summary>Reads the files that steer a check, in any encoding that a document may have.</summary>
internal static class SettingsFile
{
    private const int MostBytes = 64 << 20;

    /// <exception cref="KanwuException">
    /// The file is unreadable, or <paramref name="parse"/> refuses it. The message names the file.
    /// </exception>
    public static T Read<T>(string path, Func<string, T> parse, string? encoding = null)
    {
        try
        {
            Limits.RequireSize(File.Exists(path) ? new FileInfo(path).Length : 0, MostBytes, "the file");
            return parse(Decode(AtomicFile.Read(path), encoding));
        }
        catch (KanwuException e)
        {
            throw new KanwuException($"{path}: {e.Message}", e);
        }
    }

    /// <summary>The lists in these files as one.</summary>
    public static WordList ReadWords(IEnumerable<string> paths, string? encoding = null) =>
        paths.Aggregate(WordList.Empty, (words, path) =>
            words.Combine(Read(path, WordList.Parse, encoding).From(path))
        );

    /// <summary>The encoding named for the documents need not be this file's, so it only settles a doubt.</summary>
    private static string Decode(byte[] bytes, string? encoding)
    {
        try
        {
            return EncodedText.Decode(bytes).Text;
        }
        catch (KanwuException) when (encoding is not null)
        {
            return EncodedText.Decode(bytes, encoding).Text;
        }
    }
}
