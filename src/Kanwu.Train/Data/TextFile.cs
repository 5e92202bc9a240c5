using System.IO.Compression;
using System.Text;
using SharpCompress.Compressors.Xz;

namespace Kanwu.Train.Data;

/// <summary>Reads UTF-8 text, plain or compressed with xz or gzip.</summary>
internal static class TextFile
{
    private static readonly UTF8Encoding Strict = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    public static IEnumerable<string> Lines(string path)
    {
        if (!File.Exists(path))
            throw new KanwuException($"{path}: no such file.");
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, 1 << 16);
        using var reader = Guarded(path, () =>
            new StreamReader(Decompressed(file), Strict, detectEncodingFromByteOrderMarks: true, 1 << 16)
        );
        var readLine = reader.ReadLine;
        while (Guarded(path, readLine) is { } line)
            yield return line;
    }

    /// <summary>The fields of each line that is neither empty nor a comment.</summary>
    public static IEnumerable<string[]> Table(string path, params char[] separators) =>
        Lines(path)
            .Where(line => line.Length > 0 && line[0] != '#')
            .Select(line =>
                line.Split(separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            );

    private static Stream Decompressed(FileStream file) =>
        Path.GetExtension(file.Name).ToUpperInvariant() switch
        {
            ".XZ" => new XZStream(file),
            ".GZ" => new GZipStream(file, CompressionMode.Decompress),
            _ => file,
        };

    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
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
