using Kanwu.Personal;

namespace Kanwu;

/// <summary>The user's own words and corrections, which always win over the model.</summary>
/// <remarks>
/// A word is never flagged, and its misspellings are corrected to it. A correction applies wherever its wrong side
/// stands, except inside a longer entry. Immutable, and safe on any thread.
/// </remarks>
public sealed class WordList
{
    private static readonly string[] Separators = ["→", "->", "=>", "\t"];

    private WordList(WordTable[] tables) => Tables = tables;

    /// <summary>A list with no entries.</summary>
    public static WordList Empty { get; } = new([]);

    /// <summary>One table for each list that was combined; a later one wins.</summary>
    internal WordTable[] Tables { get; }

    /// <summary>Reads one entry a line: a word, or <c>wrong → right</c> (also with <c>-&gt;</c> or a tab).</summary>
    /// <remarks>Blank lines, lines that start with # and columns after the second are skipped.</remarks>
    /// <exception cref="KanwuException">A correction lacks a side. The message starts with its line.</exception>
    public static WordList Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var table = new WordTable(text.AsSpan().Count('\n') + 1);
        var number = 0;
        foreach (var untrimmed in text.AsSpan().TrimStart('\uFEFF').EnumerateLines())
        {
            number++;
            var line = untrimmed.Trim();
            if (line.IsEmpty || line[0] == '#')
                continue;
            if (!line.ContainsAny('→', '>', '\t') || !TrySplit(line, out var wrong, out var right))
                table.AddWord(line.ToString());
            else if (wrong.IsEmpty || right.IsEmpty)
                throw new KanwuException($"line {number}: a correction needs both sides, as in \"帳戶 → 賬戶\".");
            else if (IsCounted(line, wrong, right))
                table.AddWord(wrong.ToString());
            else
                table.AddCorrection(wrong.ToString(), right.ToString());
        }

        return table.IsEmpty ? Empty : new WordList([table]);
    }

    /// <summary>The entries of both lists; where they disagree, <paramref name="other"/> wins. Copies no entries.</summary>
    public WordList Combine(WordList other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new WordList([.. Tables, .. other.Tables]);
    }

    /// <summary>Frequency lists and class rosters put a number in the second column.</summary>
    private static bool IsCounted(ReadOnlySpan<char> line, ReadOnlySpan<char> word, ReadOnlySpan<char> second) =>
        !line.ContainsAny('→', '>') && !second.ContainsAnyExceptInRange('0', '9') && !word.ContainsAnyInRange('0', '9');

    private static bool TrySplit(ReadOnlySpan<char> line, out ReadOnlySpan<char> wrong, out ReadOnlySpan<char> right)
    {
        foreach (var separator in Separators)
        {
            var at = line.IndexOf(separator, StringComparison.Ordinal);
            if (at < 0 || line[..at].TrimEnd().Contains('\t'))
                continue;
            wrong = line[..at].TrimEnd();
            right = line[(at + separator.Length)..].TrimStart();
            if (right.IndexOf('\t') is >= 0 and var note)
                right = right[..note].TrimEnd();
            return true;
        }

        wrong = right = default;
        return false;
    }
}
