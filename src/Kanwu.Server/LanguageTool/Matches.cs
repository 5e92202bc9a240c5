using Kanwu.Hosting;
using Kanwu.Settings;

namespace Kanwu.Server.LanguageTool;

/// <summary>Writes findings as LanguageTool's matches.</summary>
internal static class Matches
{
    /// <summary>How many code units of context a match has on each side.</summary>
    private const int Reach = 40;

    /// <returns>Null if the client could not correct the finding.</returns>
    public static object? Of(Finding finding, AnnotatedText text)
    {
        if (text.Locate(finding) is not var (span, replacements))
            return null;
        var context = Excerpt.Around(text.Source, span.Start, span.Length, Reach);
        var best = finding.Suggestions[0].Text;
        return new
        {
            message = finding.Message,
            shortMessage = $"{finding.Original} → {(best.Length > 0 ? best : "✕")}",
            offset = span.Start,
            length = span.Length,
            replacements = replacements.Select(value => new { value }),
            context = new
            {
                text = context.Text,
                offset = context.Before.Length,
                length = span.Length,
            },
            sentence = Excerpt.Around(text.Prose, finding.Offset, finding.Length, Reach).Text,
            type = new { typeName = "Other" },
            rule = new
            {
                id = Rules.IdOf(finding.Kind),
                description = $"Chinese spelling: {SettingNames.Of(finding.Kind)}",
                issueType = "misspelling",
                category = CategoryOf(finding),
            },
            ignoreForIncompleteSentence = false,
            contextForSureMatch = 0,
        };
    }

    /// <summary>A lone character is no typo, lest a client put it in its dictionary.</summary>
    private static object CategoryOf(Finding finding) =>
        finding.Original.EnumerateRunes().Count() > 1
            ? new { id = Rules.Category, name = "Possible Typo" }
            : new { id = "CONFUSED_WORDS", name = "Commonly Confused Words" };
}
