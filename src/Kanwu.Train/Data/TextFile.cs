using System.IO.Compression;
using System.Text;
using SharpCompress.Compressors.Xz;

namespace Kanwu.Train.Data;

/// <summary>Reads UTF-8 text, plain or compressed with xz or gzip.</summary>
internal static class TextFile
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static TextReader Open(string path)
    {
        if (!File.Exists(path))
            throw new KanwuException($"{path}: no such file.");
        Stream stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, 1 << 16);
        stream = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XZ" => new XZStream(stream),
            ".GZ" => new GZipStream(stream, CompressionMode.Decompress),
            _ => stream,
        };
        return new StreamReader(stream, Strict, detectEncodingFromByteOrderMarks: true, 1 << 16);
    }

    public static IEnumerable<string> Lines(string path)
    {
        using var reader = Open(path);
        while (ReadLine(reader, path) is { } line)
            yield return line;
    }

    /// <summary>The fields of each line that is neither empty nor a comment.</summary>
    public static IEnumerable<string[]> Table(string path, params char[] separators) =>
        Lines(path).Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split(separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));

    private static string? ReadLine(TextReader reader, string path)
    {
        try
        {
            return reader.ReadLine();
        }
        catch (DecoderFallbackException e)
        {
            throw new KanwuException($"{path}: this file is not UTF-8 text.", e);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The decompressors report damage with exceptions of many types.
            throw new KanwuException($"{path}: cannot read this file: {e.Message}", e);
        }
    }
}
