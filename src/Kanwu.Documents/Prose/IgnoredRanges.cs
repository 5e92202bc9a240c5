using Kanwu.Documents.Formats;

namespace Kanwu.Documents.Prose;

/// <summary>The parts of a source that its <c>kanwu:</c> comments exempt from checking.</summary>
internal sealed class IgnoredRanges
{
    private const string Prefix = "kanwu:";

    private readonly List<SourceSpan> ranges = [];

    /// <param name="source">The source.</param>
    /// <param name="eachLine">Whether lines are documents of their own, so that no comment reaches past its line.</param>
    public static IgnoredRanges In(Source source, bool eachLine)
    {
        var text = source.Text;
        var found = new List<SourceSpan>();
        var line = new SourceSpan(0, 0);
        var next = line;
        int? off = null;
        for (var at = Find(text, 0); at >= 0; at = Find(text, at + Prefix.Length))
        {
            if (!source.IsComment(at))
                continue;
            if (at >= line.End)
            {
                CloseAtEndOfLine();
                line = new SourceSpan(Lines.Start(text, at), Lines.End(text, at));
            }

            switch (Directive(text, at + Prefix.Length))
            {
                case "ignore":
                    found.Add(line);
                    break;
                case "ignore-next-line" when !eachLine && next.End <= line.End:
                    found.Add(next = new SourceSpan(line.End, source.EndOfNextLine(line.End)));
                    break;
                case "off":
                    off ??= at;
                    break;
                case "on" when off is { } start:
                    found.Add(new SourceSpan(start, at));
                    off = null;
                    break;
            }
        }

        CloseAtEndOfLine();
        if (off is { } unclosed)
            found.Add(new SourceSpan(unclosed, text.Length));
        return Merged(found);

        void CloseAtEndOfLine()
        {
            if (!eachLine || off is not { } start)
                return;
            found.Add(new SourceSpan(start, line.End));
            off = null;
        }
    }

    public bool Contains(int offset) =>
        Sorted.LastAtOrBefore(ranges, offset, range => range.Start) is >= 0 and var index && offset < ranges[index].End;

    private static int Find(string text, int start) => text.IndexOf(Prefix, start, StringComparison.Ordinal);

    private static string Directive(string text, int start)
    {
        var end = start;
        while (end < text.Length && (char.IsAsciiLetter(text[end]) || text[end] == '-'))
            end++;
        return text[start..end].TrimEnd('-');
    }

    private static IgnoredRanges Merged(List<SourceSpan> found)
    {
        var merged = new IgnoredRanges();
        found.Sort((a, b) => a.Start.CompareTo(b.Start));
        foreach (var range in found)
        {
            if (merged.ranges is [.., var last] && range.Start <= last.End)
                merged.ranges[^1] = last with { End = Math.Max(last.End, range.End) };
            else
                merged.ranges.Add(range);
        }

        return merged;
    }
}
