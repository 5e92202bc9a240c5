using Kanwu.Deciding;
using Kanwu.Text;

namespace Kanwu.Guards;

/// <summary>A finding before the guards have seen it.</summary>
/// <param name="Finding">The finding.</param>
/// <param name="Sentence">The sentence that it is in.</param>
/// <param name="Verdict">Null for a mistake that is no edit of folded text, such as a wrong form.</param>
internal sealed record Suspect(Finding Finding, Sentence Sentence, Verdict? Verdict = null);

/// <summary>Holds back findings of the kinds that the labelled sets cannot teach the forests to leave alone.</summary>
internal static class Guard
{
    /// <summary>Each gives the highest confidence that it allows.</summary>
    private static readonly Func<Suspect, Passage, double>[] All =
    [
        Mentions.CeilingOf,
        QuotedNames.CeilingOf,
        PersonalNames.CeilingOf,
        DeliberateRepetition.CeilingOf,
        KindredWords.CeilingOf,
        ValidWords.CeilingOf,
        CloseRivals.CeilingOf,
        CleanPassages.CeilingOf,
    ];

    public static Finding Apply(Suspect suspect, Passage passage)
    {
        var finding = suspect.Finding;
        var ceiling = Ceiling.None;
        foreach (var guard in All)
            ceiling = Math.Min(ceiling, guard(suspect, passage));
        if (finding.Suggestions[0].Confidence <= ceiling)
            return finding;
        var held = finding.Suggestions.Select(other => other with { Confidence = Math.Min(other.Confidence, ceiling) });
        return finding with { Suggestions = [.. held] };
    }
}
