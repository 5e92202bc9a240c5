namespace Kanwu.Personal;

/// <summary>Stops the suggestions that a profile's teacher turned down.</summary>
internal static class Rejections
{
    public static bool Stop(Profile profile, Finding finding, string text) =>
        profile.Rejections.Count > 0 && PatternsOf(finding, text).Any(profile.Rejections.Contains);

    /// <summary>A finding's first suggestion, in every width of context.</summary>
    public static IEnumerable<Pattern> PatternsOf(Finding finding, string text)
    {
        var anywhere = new Pattern(finding.Original, finding.Suggestions[0].Text);
        return
        [
            anywhere,
            .. anywhere.BesideEachNeighbour(text, finding.Offset),
            anywhere.BetweenNeighbours(text, finding.Offset),
        ];
    }
}
