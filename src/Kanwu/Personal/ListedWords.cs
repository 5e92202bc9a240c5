using Kanwu.Checking;

namespace Kanwu.Personal;

/// <summary>Finds the entries of a word list where they stand in a text, exactly as listed.</summary>
internal static class ListedWords
{
    /// <summary>Claims every entry in <paramref name="taken"/>, and returns the corrections that apply.</summary>
    public static List<Finding> Claim(string text, Coverage taken, CheckingModel model, CheckerOptions options)
    {
        var findings = new List<Finding>();
        var reach = 0;
        for (var offset = 0; offset < text.Length; offset++)
        {
            // An entry inside a longer one yields to it.
            if (LongestAt(text, offset, options.Words) is not { } match || match.End <= reach)
                continue;
            if (match.Replacement is { } right)
            {
                if (findings.Count > 0 && findings[^1].End > offset)
                    continue;
                findings.Add(
                    FindingAt(new Stretch(text, offset, match.Length), [new Suggestion(right, 1)], model, options)
                );
            }

            taken.Add(offset, match.Length);
            reach = match.End;
        }

        return findings;
    }

    public static Finding FindingAt(
        Stretch place,
        Suggestion[] suggestions,
        CheckingModel model,
        CheckerOptions options
    )
    {
        var reason = place.Language(options.Language, model) switch
        {
            MessageLanguage.English => $"Your word list has {suggestions[0].Text}.",
            MessageLanguage.SimplifiedChinese => $"你的词表写作“{suggestions[0].Text}”。",
            _ => $"你的詞表寫作「{suggestions[0].Text}」。",
        };
        return new Finding(place.Offset, place.Written.ToString(), suggestions, FindingKind.Custom, reason);
    }

    private static EntryMatch? LongestAt(string text, int offset, WordList words)
    {
        EntryMatch? longest = null;
        foreach (var table in words.Tables)
        {
            if (table.LongestAt(text, offset) is { } match && match.Length >= (longest?.Length ?? 0))
                longest = match;
        }

        return longest;
    }
}
