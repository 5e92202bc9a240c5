using System.Buffers;

namespace Kanwu.Documents.Prose;

/// <summary>
/// Tells spaces inside a sentence (學 校) from spaces that stand between phrases in place of punctuation.
/// </summary>
internal static class Spacing
{
    private const string Spaces = " \u00A0\u2002\u2009\u3000";

    /// <summary>Characters that show nothing, and so never divide a word.</summary>
    private const string Invisible = "\u00AD\u200B\u2060\uFEFF";

    /// <summary>The length from which a run of characters may be a phrase of its own.</summary>
    private const int PhraseLength = 4;

    private static readonly SearchValues<char> Either = SearchValues.Create(Spaces + Invisible);

    /// <summary>The spaces to take out of a text, in order.</summary>
    public static List<SourceSpan> In(string text)
    {
        var removed = new List<SourceSpan>();
        foreach (var line in Lines.Of(text))
        {
            if (text.AsSpan(line.Start..line.End).ContainsAny(Either))
                AddLine(text, line, removed);
        }

        return removed;
    }

    private static void AddLine(string text, SourceSpan line, List<SourceSpan> removed)
    {
        var gaps = Gaps(text, line);
        var content = text.AsSpan(line.Start..line.End);
        var spacedOut = gaps.Count(gap => gap.Before == 1 && gap.After == 1) * 2 > gaps.Count;
        var hasCommas = content.ContainsAny('，', '、');
        var punctuated = hasCommas || content.ContainsAny("。！？");
        foreach (var (span, before, after) in gaps)
        {
            var space = text.AsSpan(span.Start..span.End);
            var stray = space is [not '\u3000'] && punctuated && (hasCommas || Math.Min(before, after) < PhraseLength);
            if (stray || (spacedOut && space.Length <= 2) || space.Trim(Invisible).IsEmpty)
                removed.Add(span);
        }
    }

    /// <summary>
    /// The spaces between Chinese characters or punctuation, with the number of characters that touch each side.
    /// </summary>
    private static List<(SourceSpan Span, int Before, int After)> Gaps(string text, SourceSpan line)
    {
        var gaps = new List<(SourceSpan, int, int)>();
        for (var start = line.Start + 1; start < line.End; start++)
        {
            if (!Either.Contains(text[start]) || !IsChinese(text[start - 1]))
                continue;
            var length = text.AsSpan(start..line.End).IndexOfAnyExcept(Either);
            if (length > 0 && IsChinese(text[start + length]))
                gaps.Add(
                    (
                        new SourceSpan(start, start + length),
                        Touching(text, start - 1, -1),
                        Touching(text, start + length, 1)
                    )
                );
        }

        return gaps;
    }

    /// <summary>
    /// How many Han characters run on from an offset, up to a phrase's length. Punctuation counts as one.
    /// </summary>
    private static int Touching(string text, int offset, int step)
    {
        var count = 0;
        for (; count < PhraseLength && offset >= 0 && offset < text.Length && Han.Is(text[offset]); offset += step)
            count++;
        return Math.Max(1, count);
    }

    private static bool IsChinese(char c) => Han.Is(c) || Han.IsPunctuation(c);
}
