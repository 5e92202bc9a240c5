using Kanwu.Deciding;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Words;

namespace Kanwu.Guards;

/// <summary>
/// Every model prefers a common word to a rare one, so it takes more to replace a word that may be right.
/// </summary>
/// <remarks>
/// In the clean lessons, edits of each kind here are false alarms about twice as often as others of their score.
/// </remarks>
internal static class ValidWords
{
    /// <summary>In nats, how much commoner the new word must be for that bias to matter.</summary>
    private const float MuchCommoner = 2.5f;

    /// <summary>
    /// The log of the share of its uses in which a character must be a word by itself, to count as one.
    /// </summary>
    private const float Free = -2.3f;

    /// <summary>The log-odds taken off for each kind that an edit is of.</summary>
    private const float Handicap = 1.3f;

    /// <summary>The log-odds from which a slip that nobody is known to make may be mended unread.</summary>
    private const float AllButCertain = 3;

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        if (
            suspect.Verdict
            is not { Edit.Type: EditType.Substitute or EditType.SubstituteTwo, Features: not null } verdict
        )
            return Ceiling.None;
        var doubts = verdict.IsKnownSlip ? 0 : (IsRare(verdict) ? 1 : 0) + (IsInItsPlace(verdict) ? 1 : 0);
        var held = Math.Round(Cascade.Probability(verdict.LogOdds - (doubts * Handicap)), 4);
        return Math.Min(Math.Max(Ceiling.Guess, held), IsGuesswork(verdict) ? Ceiling.NeedsReading : Ceiling.None);
    }

    /// <summary>A whole word, to be replaced by a far commoner one: 膩 by 你.</summary>
    private static bool IsRare(Verdict verdict) =>
        verdict[Feature.SameWordSpan] == 1
        && verdict[Feature.WordFrequencyGain] >= MuchCommoner
        && (verdict[Feature.WrittenWordLength] > 1 || IsFreeCharacter(verdict));

    /// <summary>A word of one character whose neighbours make it likelier, not less likely: 值的所有權.</summary>
    private static bool IsInItsPlace(Verdict verdict) =>
        IsFreeCharacter(verdict) && verdict[Feature.WrittenLift] > 0 && !SwapsFunctionWords(verdict);

    /// <summary>的 fits wherever 地 or 得 belongs, as far as the corpus knows.</summary>
    private static bool SwapsFunctionWords(Verdict verdict) =>
        verdict[Feature.SameWordSpan] == 1 && verdict[Feature.WrittenWordClass] == (int)WordClass.Particle;

    /// <summary>Nobody is known to confuse the two, so the text may be slang or verse.</summary>
    private static bool IsGuesswork(Verdict verdict) =>
        verdict.Confusion.Seen == 0
        && (verdict.LogOdds < AllButCertain || (IsFreeCharacter(verdict) && !verdict.MakesDictionaryWord));

    private static bool IsFreeCharacter(Verdict verdict) =>
        verdict[Feature.WrittenWordLength] == 1 && verdict[Feature.WrittenFreedom] >= Free;
}
