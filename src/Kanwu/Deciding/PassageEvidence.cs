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
    /// <summary>The mistakes a token that the ranker expects, knowing nothing of the writer.</summary>
    private const double UsualRate = 0.006;

    /// <summary>The passage's own rate counts as much as the usual one once it is this long.</summary>
    private const double PriorTokens = 400;
    private const double MostForDensity = 1.5;
    private const double MostForFaults = 1;

    /// <summary>Below 1, since the rate is itself estimated from verdicts.</summary>
    private const double PerLogRate = 0.8;
    private const float KnownSlipExcuse = 0.2f;
    private const float PerRecurrence = -0.9f;
    private const int MostRecurrences = 5;
    private const float ForOwnSpelling = 0.8f;

    public static void Weigh(List<Verdict> verdicts, List<Sentence> sentences)
    {
        if (sentences.Count < 2 || verdicts.Count == 0)
            return;
        var passage = new ushort[sentences.Sum(sentence => sentence.Length)];
        var length = 0;
        foreach (var sentence in sentences)
        {
            sentence.Ids.CopyTo(passage, length);
            length += sentence.Length;
        }

        for (var i = 0; i < verdicts.Count; i++)
            verdicts[i] = verdicts[i] with { LogOdds = verdicts[i].LogOdds + Consistency(verdicts[i], passage) };
        var mistakes = verdicts.Sum(verdict => Cascade.Probability(verdict.LogOdds));
        for (var i = 0; i < verdicts.Count; i++)
        {
            var others = mistakes - Cascade.Probability(verdicts[i].LogOdds);
            var rate = (others + (PriorTokens * UsualRate)) / (length - verdicts[i].Sentence.Length + PriorTokens);
            var shift = (float)Math.Clamp(PerLogRate * Math.Log(rate / UsualRate), -MostForDensity, MostForFaults);
            verdicts[i] = verdicts[i] with { LogOdds = verdicts[i].LogOdds + shift, DensityShift = shift };
        }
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
            return recurrences > 0 ? 0 : ForOwnSpelling;

        // Writers repeat their usual mistakes too, so one that the labelled sets often show is excused less.
        return Math.Max(0, recurrences) * PerRecurrence * (verdict.IsKnownSlip ? KnownSlipExcuse : 1);
    }

    /// <summary>Between how many different neighbours a term stands. A pasted sentence counts once.</summary>
    private static int Settings(ReadOnlySpan<ushort> passage, ReadOnlySpan<ushort> term)
    {
        Span<int> seen = stackalloc int[MostRecurrences + 1];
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
