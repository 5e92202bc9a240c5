namespace Kanwu.Documents.Prose;

/// <summary>Tells line breaks inside a sentence from those after a heading, a list item or a line of verse.</summary>
/// <remarks>
/// A wrapped line is about as wide as the next, ends in mid-sentence, and leads to a full stop. A heading is narrower
/// than the text under it, and lists and verse seldom reach a stop.
/// </remarks>
internal static class HardWraps
{
    /// <summary>
    /// The columns by which a full line may fall short, since wrapping keeps words and punctuation together.
    /// </summary>
    private const int Slack = 4;

    /// <summary>The width from which a line with punctuation in it is running text, not a heading.</summary>
    private const int RunningTextWidth = 20;

    private const string Numerals = "一二三四五六七八九十百零〇壹貳贰參叁肆伍陸陆柒捌玖拾甲乙丙丁0123456789";

    /// <summary>The wraps of a passage, each with the spaces around it, in order.</summary>
    public static List<SourceSpan> In(Passage passage)
    {
        var text = passage.Text;
        var wraps = new List<SourceSpan>();
        var (confirmed, start) = (0, 0);
        foreach (var run in passage.Runs)
        {
            if (run.Kind is not (RunKind.Break or RunKind.LineEnd or RunKind.SoftBreak))
                continue;
            var line = text.AsSpan(start..run.Start);
            start = run.Start + 1;
            var next = text.AsSpan(start..Lines.End(text, start));
            if (!MayContinue(line, next, run.Kind))
            {
                wraps.RemoveRange(confirmed, wraps.Count - confirmed);
                continue;
            }

            if (DividesChinese(line.TrimEnd(), next.TrimStart()))
                wraps.Add(new SourceSpan(run.Start - (line.Length - line.TrimEnd(" \t").Length), start + Indent(next)));
            if (next.ContainsAny(Han.Stops) || line.Contains('。'))
                confirmed = wraps.Count;
        }

        wraps.RemoveRange(confirmed, wraps.Count - confirmed);
        return wraps;
    }

    private static bool MayContinue(ReadOnlySpan<char> line, ReadOnlySpan<char> next, RunKind kind)
    {
        var before = line.TrimEnd(" \t");
        var after = next[Indent(next)..];
        var eitherIsBlank = before.IsWhiteSpace() || after.IsEmpty;
        if (
            kind == RunKind.Break
            || eitherIsBlank
            || char.IsWhiteSpace(after[0])
            || Han.Stops.Contains(before[^1])
            || StartsItem(after)
        )
            return false;
        if (kind == RunKind.SoftBreak)
            return true;

        // A deeper indent opens a paragraph, unless it hangs under a list item's marker.
        var body = before.TrimStart();
        if (Indent(next) > Indent(line) && Han.Is(body[0]) && !StartsItem(body))
            return false;
        var (width, nextWidth) = (Width(before), Width(next.TrimEnd()));
        var punctuated = before.ContainsAny(Han.Commas) || before.ContainsAny(Han.Stops);
        return width + Slack >= nextWidth || before.Length >= next.Length || (punctuated && width >= RunningTextWidth);
    }

    /// <summary>Beside Latin, digits or brackets no word is cut, so the break can stay.</summary>
    private static bool DividesChinese(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var last = before.Length > 1 && char.IsLowSurrogate(before[^1]) ? before[^2] : before[^1];
        return (Han.Is(last) || last is '，' or '、')
            && (Han.Is(after[0]) || after[0] is '，' or '、' or '；' or '。' or '！' or '？');
    }

    /// <summary>Whether a line opens with a number as in 三、 or 第二章.</summary>
    private static bool StartsItem(ReadOnlySpan<char> line)
    {
        var ordinal = line[0] == '第';
        var rest = ordinal ? line[1..] : line;
        var digits = rest.Length - rest.TrimStart(Numerals).Length;
        if (digits == 0 || digits == rest.Length)
            return false;
        return ordinal
            ? rest[digits] is '章' or '節' or '节' or '條' or '条' or '課' or '课'
                && (digits + 1 == rest.Length || !Han.Is(rest[digits + 1]))
            : rest[digits] is '、' or '.' or '．' or '）' or ')'
                && !(digits + 1 < rest.Length && char.IsAsciiDigit(rest[digits + 1]));
    }

    private static int Indent(ReadOnlySpan<char> line) => line.Length - line.TrimStart(" \t").Length;

    /// <summary>The columns that a text takes in a font of fixed width.</summary>
    public static int Width(ReadOnlySpan<char> line)
    {
        var width = line.Length;
        foreach (var c in line)
            width += c >= '\u2010' && !char.IsSurrogate(c) ? 1 : 0;
        return width;
    }
}
