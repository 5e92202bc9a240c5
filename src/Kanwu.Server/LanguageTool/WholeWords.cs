using Kanwu.Hosting;

namespace Kanwu.Server.LanguageTool;

/// <summary>Widens findings to their words.</summary>
/// <remarks>
/// Clients dismiss a match by adding its text to a dictionary, where one character would hide every later mistake in
/// it. They also drop an empty replacement.
/// </remarks>
internal static class WholeWords
{
    /// <summary>The findings in order. None takes in another, or reaches across markup.</summary>
    public static List<Finding> Of(IReadOnlyList<Finding> findings, AnnotatedText text, Glosser glosser)
    {
        var widened = new List<Finding>();
        foreach (var (index, finding) in findings.Index())
        {
            var floor = index > 0 ? widened[^1].End : 0;
            var ceiling = index + 1 < findings.Count ? findings[index + 1].Offset : text.Prose.Length;
            widened.Add(Widen(finding, Surroundings(finding, text, floor, ceiling), glosser));
        }

        return widened;
    }

    private static Finding Widen(Finding finding, Excerpt surroundings, Glosser glosser)
    {
        var (before, _, after) = glosser.WordAround(surroundings, finding.Suggestions[0].Text);
        return finding with
        {
            Offset = finding.Offset - before.Length,
            Original = before + finding.Original + after,
            Suggestions = [.. finding.Suggestions.Select(each => each with { Text = before + each.Text + after })],
        };
    }

    private static Excerpt Surroundings(Finding finding, AnnotatedText text, int floor, int ceiling)
    {
        var (start, end) = (finding.Offset, finding.End);
        while (start > Math.Max(floor, finding.Offset - Glosser.Reach) && text.IsJoinedAt(start))
            start--;
        while (end < Math.Min(ceiling, finding.End + Glosser.Reach) && text.IsJoinedAt(end))
            end++;
        return Excerpt.Around(text.Prose[start..end], finding.Offset - start, finding.Length, Glosser.Reach);
    }
}
