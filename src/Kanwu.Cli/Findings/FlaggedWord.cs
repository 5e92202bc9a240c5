using Kanwu.Documents;
using Kanwu.Documents.Prose;
using Kanwu.Hosting;

namespace Kanwu.Cli.Findings;

/// <summary>The characters on each side of a finding that make a word with it.</summary>
internal readonly record struct FlaggedWord(string Before, string After)
{
    private const int LongestWord = 4;

    /// <summary>
    /// The longest dictionary word that the first suggestion completes. Of equals, the commoner wins.
    /// </summary>
    /// <remarks>Both sides are empty if there is none, or if the finding is more than a character already.</remarks>
    public static FlaggedWord Of(DocumentFinding located, Checker checker)
    {
        var (best, bestRank) = (new FlaggedWord("", ""), (Length: 0, Commonness: 0));
        var suggestion = located.Finding.Suggestions[0].Text;
        if (located.Finding.Length > 1 || suggestion.Length == 0)
            return best;

        var (before, after) = Neighbours(located, LongestWord - 1);
        for (var left = 0; left <= before.Length; left++)
        {
            for (var right = 0; right <= Math.Min(after.Length, LongestWord - 1 - left); right++)
            {
                var word = new FlaggedWord(before[^left..], after[..right]);
                if (checker.CommonnessOf(word.Around(suggestion)) is not { } commonness)
                    continue;
                var rank = (left + right, commonness);
                if (rank.CompareTo(bestRank) > 0)
                    (best, bestRank) = (word, rank);
            }
        }

        return best;
    }

    /// <summary>The Han characters that touch a finding, up to <paramref name="reach"/> on each side.</summary>
    public static FlaggedWord Neighbours(DocumentFinding located, int reach)
    {
        var (context, offset) = (located.Context, located.ContextOffset);
        var (start, end) = (offset, offset + located.Finding.Length);
        var findingEnd = end;
        while (start > 0 && offset - start < reach && IsHan(context[start - 1]))
            start--;
        while (end < context.Length && end - findingEnd < reach && IsHan(context[end]))
            end++;
        return new FlaggedWord(context[start..offset], context[findingEnd..end]);
    }

    public string Around(string middle) => Before + middle + After;

    private static bool IsHan(char character) => Han.Is(character) && !char.IsSurrogate(character);
}
