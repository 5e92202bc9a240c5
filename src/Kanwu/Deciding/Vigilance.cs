namespace Kanwu.Deciding;

/// <summary>
/// Follows how clean a passage has been so far. A narrow search saves time on each clean sentence and loses a few of
/// the mistakes, so it is for edited text alone.
/// </summary>
internal sealed class Vigilance
{
    private int cleanTokens;

    public bool MayRelax => cleanTokens >= Weights.CleanToRelax;

    /// <summary>The faint mistakes that a wide search would have added to the passage's count, on average.</summary>
    public double Overlooked { get; private set; }

    private static PassageWeights Weights => PassageWeights.Chosen;

    /// <summary>Takes note of a sentence that has been searched, and of its verdicts.</summary>
    public void Note(int tokens, List<Verdict> verdicts)
    {
        var mistakes = verdicts.Count(verdict => verdict.LogOdds >= ChoiceWeights.Chosen.Promising);
        if (MayRelax)
            Overlooked += (tokens * Weights.OverlookedRate) + (mistakes * Weights.OverlookedPerMistake);
        cleanTokens = Math.Clamp(
            cleanTokens + tokens - (mistakes * Weights.CleanPerMistake),
            -Weights.MostClean,
            Weights.MostClean
        );
    }
}
