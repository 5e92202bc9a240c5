namespace Kanwu.Personal;

/// <summary>Some writers put a space between Chinese and Latin letters or digits, and some do not.</summary>
internal static class ScriptSpaces
{
    /// <summary>Each boundary doubles the number of spellings.</summary>
    private const int MostBoundaries = 4;

    /// <summary>The word with and without a space at each such boundary; none if it has no boundary.</summary>
    public static List<string> Spellings(string word)
    {
        var spellings = new List<string>();
        var (start, boundaries) = (0, 0);
        for (var end = 1; end < word.Length && boundaries < MostBoundaries; end++)
        {
            var next = word[end] == ' ' && end + 1 < word.Length ? end + 1 : end;
            if (!IsBoundary(word[end - 1], word[next]))
                continue;
            var piece = word[start..end];
            spellings = [.. spellings.DefaultIfEmpty("").SelectMany(head => new[] { head + piece, $"{head}{piece} " })];
            (start, end) = (next, next);
            boundaries++;
        }

        return spellings.ConvertAll(head => head + word[start..]);
    }

    private static bool IsBoundary(char left, char right) =>
        (Stretch.IsHan(left) && char.IsAsciiLetterOrDigit(right))
        || (char.IsAsciiLetterOrDigit(left) && Stretch.IsHan(right));
}
