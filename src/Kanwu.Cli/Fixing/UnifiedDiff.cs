using System.Text;

namespace Kanwu.Cli.Fixing;

/// <summary>
/// The hunks of a unified diff. Corrections never add or remove a line, so lines are compared in place, in linear time.
/// </summary>
internal static class UnifiedDiff
{
    private const int ContextLines = 3;

    public static string Hunks(string before, string after)
    {
        var (old, changed) = (Lines(before), Lines(after));
        if (old.Count != changed.Count)
            (old, changed) = ([before], [after]);
        var diff = new StringBuilder();
        var next = 0;
        while (NextChange(next, old.Count) is { } first)
        {
            var last = first;
            while (NextChange(last + 1, last + 2 + (2 * ContextLines)) is { } near)
                last = near;
            next = Math.Min(old.Count, last + 1 + ContextLines);
            AppendHunk(diff, old, changed, Math.Max(0, first - ContextLines), next);
        }

        return diff.ToString();

        int? NextChange(int start, int end)
        {
            for (var i = start; i < Math.Min(end, old.Count); i++)
            {
                if (old[i] != changed[i])
                    return i;
            }

            return null;
        }
    }

    private static void AppendHunk(StringBuilder diff, List<string> old, List<string> changed, int start, int end)
    {
        diff.Append(FormattableString.Invariant($"@@ -{start + 1},{Count(old)} +{start + 1},{Count(changed)} @@\n"));
        for (var i = start; i < end; i++)
        {
            if (old[i] == changed[i])
            {
                Append(diff, ' ', old[i]);
                continue;
            }

            Append(diff, '-', old[i]);
            Append(diff, '+', changed[i]);
        }

        int Count(List<string> lines) => lines[start..end].Sum(text => Lines(text).Count);
    }

    private static void Append(StringBuilder diff, char sign, string text)
    {
        foreach (var line in Lines(text))
            diff.Append(sign).Append(line).Append(line[^1] == '\n' ? "" : "\n\\ No newline at end of file\n");
    }

    /// <summary>Each with its ending. As for patch, only a line feed ends a line.</summary>
    private static List<string> Lines(string text)
    {
        var lines = new List<string>();
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = text.IndexOf('\n', start) is >= 0 and var feed ? feed + 1 : text.Length;
            lines.Add(text[start..end]);
        }

        return lines;
    }
}
