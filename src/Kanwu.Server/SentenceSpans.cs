using Kanwu.Documents.Prose;

namespace Kanwu.Server;

internal static class SentenceSpans
{
    private const string Ends = "。！？\r\n";
    private const string Closers = "。！？」』”’）";

    /// <summary>A text's sentences in order, each with its closing marks and without the spaces around it.</summary>
    public static IEnumerable<SourceSpan> In(string text)
    {
        var start = SkipSpaces(text, 0);
        while (start < text.Length)
        {
            var stop = text.AsSpan(start).IndexOfAny(Ends);
            var rest = stop < 0 ? 0 : text.AsSpan(start + stop).TrimStart(Closers).Length;
            var end = start + text.AsSpan(start..^rest).TrimEnd().Length;
            yield return new SourceSpan(start, end);
            start = SkipSpaces(text, end);
        }
    }

    private static int SkipSpaces(string text, int offset) => text.Length - text.AsSpan(offset).TrimStart().Length;
}
