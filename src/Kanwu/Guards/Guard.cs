using Kanwu.Checking;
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
        Exercises.CeilingOf,
        QuotedNames.CeilingOf,
        PersonalNames.CeilingOf,
        DeliberateRepetition.CeilingOf,
        KindredWords.CeilingOf,
        ValidWords.CeilingOf,
        Counted.CeilingOf,
        Genders.CeilingOf,
        CloseRivals.CeilingOf,
        CleanPassages.CeilingOf,
    ];

    /// <summary>The suspects' findings, in order, each with no more confidence than the guards allow.</summary>
    public static List<Finding> Apply(List<Suspect> suspects, Passage passage)
    {
        var ceilings = suspects.ConvertAll(suspect => All.Min(guard => guard(suspect, passage)));

        // Precise mode mends a sentence whole or leaves it, so what must be read holds back the rest of its sentence.
        var toRead = suspects
            .Where((suspect, i) => IsHeldForReading(suspect.Finding, ceilings[i]))
            .Select(suspect => suspect.Sentence.Offsets[0])
            .ToHashSet();
        return
        [
            .. suspects.Zip(ceilings, (suspect, ceiling) =>
                Held(
                    suspect.Finding,
                    toRead.Contains(suspect.Sentence.Offsets[0]) ? Math.Min(ceiling, Ceiling.NeedsReading) : ceiling
                )
            ),
        ];
    }

    private static bool IsHeldForReading(Finding finding, double ceiling)
    {
        var safe = Thresholds.Of(Mode.Precise);
        return finding.Suggestions[0].Confidence >= safe && ceiling < safe && ceiling > Ceiling.Guess;
    }

    private static Finding Held(Finding finding, double ceiling)
    {
        if (finding.Suggestions[0].Confidence <= ceiling)
            return finding;
        var held = finding.Suggestions.Select(other => other with { Confidence = Math.Min(other.Confidence, ceiling) });
        return finding with { Suggestions = [.. held] };
    }
}
