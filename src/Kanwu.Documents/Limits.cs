namespace Kanwu.Documents;

/// <summary>The sizes past which a file is refused. docs/formats.md states them.</summary>
internal static class Limits
{
    private const int Megabyte = 1 << 20;

    public const int FileBytes = 512 * Megabyte;

    /// <summary>For formats whose parser builds a tree, which takes many times the file's size.</summary>
    public const int MarkupCharacters = 32 << 20;

    public const int UnzippedBytes = 1024 * Megabyte;
    public const int UnzippedXmlBytes = 128 * Megabyte;
    public const int ZipEntries = 20_000;
    public const int Depth = 256;
    public const int PdfPages = 20_000;
    public const int PdfStreamBytes = 128 * Megabyte;
    public const int StreamedLineBytes = 64 * Megabyte;

    /// <exception cref="KanwuException"><paramref name="size"/> is past <paramref name="limit"/>.</exception>
    public static void RequireSize(long size, int limit, string what)
    {
        if (size > limit)
            throw new KanwuException($"{what} is larger than the limit of {limit / Megabyte} MB");
    }

    /// <exception cref="KanwuException"><paramref name="text"/> is past <see cref="MarkupCharacters"/>.</exception>
    public static void RequireMarkupLength(string text)
    {
        if (text.Length > MarkupCharacters)
            throw new KanwuException(
                $"the markup is longer than the limit of {MarkupCharacters >> 20} million characters"
            );
    }

    /// <exception cref="KanwuException"><paramref name="depth"/> is past <see cref="Depth"/>.</exception>
    public static void RequireDepth(int depth)
    {
        if (depth > Depth)
            throw new KanwuException($"the file is nested deeper than the limit of {Depth} levels");
    }
}
