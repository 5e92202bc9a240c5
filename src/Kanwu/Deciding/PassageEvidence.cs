using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>
/// Moves verdicts by what the rest of the passage shows. Each shift is bounded, so a sure mistake stays found however
/// often it is made.
/// </summary>
internal static class PassageEvidence
{
    private static PassageWeights Weights => PassageWeights.Chosen;

    /// <param name="verdicts">The verdicts, which are moved in place.</param>
    /// <param name="sentences">The passage.</param>
    /// <param name="overlooked">Mistakes to count beside the verdicts.</param>
    public static void Weigh(List<Verdict> verdicts, List<Sentence> sentences, double overlooked)
    {
        if (sentences.Count < 2 || verdicts.Count == 0)
            return;
        var passage = Joined(sentences);
        for (var i = 0; i < verdicts.Count; i++)
            verdicts[i] = verdicts[i] with { LogOdds = verdicts[i].LogOdds + Consistency(verdicts[i], passage) };
        var mistakes = overlooked + verdicts.Sum(verdict => Cascade.Probability(verdict.LogOdds));
        for (var i = 0; i < verdicts.Count; i++)
        {
            var others = mistakes - Cascade.Probability(verdicts[i].LogOdds);
            var shift = Density(others, passage.Length - verdicts[i].Sentence.Length);
            verdicts[i] = verdicts[i] with { LogOdds = verdicts[i].LogOdds + shift, DensityShift = shift };
        }
    }

    private static ushort[] Joined(List<Sentence> sentences)
    {
        var passage = new ushort[sentences.Sum(sentence => sentence.Length)];
        var length = 0;
        foreach (var sentence in sentences)
        {
            sentence.Ids.CopyTo(passage, length);
            length += sentence.Length;
        }

        return passage;
    }

    /// <summary>A writer who makes few mistakes elsewhere is less likely to have made this one.</summary>
    private static float Density(double mistakes, int tokens)
    {
        var rate = (mistakes + (Weights.PriorTokens * Weights.UsualRate)) / (tokens + Weights.PriorTokens);
        var shift = Weights.PerLogRate * Math.Log(rate / Weights.UsualRate);
        return (float)Math.Clamp(shift, Weights.ForDensity.Least, Weights.ForDensity.Most);
    }

    /// <summary>
    /// A term that recurs is probably meant; one that differs once from the passage's own spelling is probably a slip.
    /// </summary>
    private static float Consistency(Verdict verdict, ReadOnlySpan<ushort> passage)
    {
        var (edit, (start, end)) = (verdict.Edit, verdict.Word);
        if (edit.Type > EditType.SubstituteTwo || end - start < 2 || verdict.Features is null)
            return 0;
        var written = verdict.Sentence.Ids.AsSpan(start..end);
        var recurrences = Settings(passage, written) - 1;
        if (passage.IndexOf(edit.Apply(verdict.Sentence.Ids).AsSpan(start..end)) >= 0)
            return recurrences > 0 ? 0 : Weights.ForOwnSpelling;
        return Math.Max(0, recurrences) * Weights.PerRecurrence * (verdict.IsKnownSlip ? Weights.ShareForKnownSlip : 1);
    }

    /// <summary>Between how many different neighbours a term stands. A pasted sentence counts once.</summary>
    private static int Settings(ReadOnlySpan<ushort> passage, ReadOnlySpan<ushort> term)
    {
        Span<int> seen = stackalloc int[Weights.MostRecurrences + 1];
        var count = 0;
        var at = 0;
        while (count < seen.Length && passage[(at + 1)..].IndexOf(term) is >= 0 and var ahead)
        {
            at += ahead + 1;
            var neighbours = (passage[at - 1] << 16) | passage[at + term.Length];
            if (!seen[..count].Contains(neighbours))
                seen[count++] = neighbours;
        }

        return count;
    }
}
