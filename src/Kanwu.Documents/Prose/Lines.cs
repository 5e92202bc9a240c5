namespace Kanwu.Documents.Prose;

/// <summary>Lines end at LF, CR LF or a lone CR.</summary>
internal static class Lines
{
    /// <summary>The lines of a range, without their endings.</summary>
    public static IEnumerable<SourceSpan> Of(string text, int start, int end)
    {
        while (start < end)
        {
            var lineEnd = End(text, start, end);
            yield return new SourceSpan(start, lineEnd);
            start = Next(text, lineEnd);
        }
    }

    public static IEnumerable<SourceSpan> Of(string text) => Of(text, 0, text.Length);

    /// <summary>Where the line that holds <paramref name="offset"/> starts.</summary>
    public static int Start(string text, int offset) => text.AsSpan(0, offset).LastIndexOfAny('\r', '\n') + 1;

    /// <summary>
    /// Where the line that holds <paramref name="offset"/> ends, looking no further than <paramref name="limit"/>.
    /// </summary>
    public static int End(string text, int offset, int limit) =>
        text.AsSpan(offset..limit).IndexOfAny('\r', '\n') is >= 0 and var index ? offset + index : limit;

    public static int End(string text, int offset) => End(text, offset, text.Length);

    /// <summary>The number, from 1, of the line that holds <paramref name="offset"/>.</summary>
    public static int Number(string text, int offset) => new LineCounter(text).At(offset).Line;

    /// <summary>Where the next line starts, given the end of one.</summary>
    public static int Next(string text, int lineEnd) =>
        Math.Min(text.Length, lineEnd + (text.AsSpan(lineEnd).StartsWith("\r\n") ? 2 : 1));
}
