using Kanwu.Deciding;

namespace Kanwu.Guards;

/// <summary>Where mistakes are few, the rare right phrase is a larger share of what looks wrong.</summary>
/// <remarks>There, findings that are right nine times in ten are too risky to apply unread.</remarks>
internal static class CleanPassages
{
    /// <summary>The shift for its density of mistakes below which a passage counts as clean.</summary>
    private const float Clean = -0.2f;

    /// <summary>
    /// The log-odds, before that shift, from which an edit is safe even there. Chosen on the unseen text.
    /// </summary>
    private const float Safe = 3.5f;

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        if (suspect.Verdict is not { DensityShift: < Clean, Kind: null } verdict)
            return Ceiling.None;
        var isPlain =
            verdict.IsKnownSlip && verdict.MakesDictionaryWord && verdict[Ranking.Feature.WrittenWordLength] == 1;
        return isPlain || verdict.LogOdds - verdict.DensityShift >= Safe ? Ceiling.None : Ceiling.NeedsReading;
    }
}
