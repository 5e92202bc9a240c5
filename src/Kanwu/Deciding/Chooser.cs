using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>Turns one sentence's ranked edits into verdicts that do not clash, round by round.</summary>
internal sealed class Chooser
{
    private readonly List<Verdict> verdicts = [];

    private static ChoiceWeights Weights => ChoiceWeights.Chosen;

    /// <summary>Takes a round's edits, and returns those to make before the next. The last round makes none.</summary>
    public List<Edit> Choose(List<Candidate> ranked, Sentence sentence, bool isLastRound)
    {
        List<Edit> chosen = [];
        List<Edit> made = [];
        var earlier = verdicts.FindAll(verdict => verdict.LogOdds >= Weights.LeastToApply);
        foreach (
            var best in ranked.Where(edit => edit.Score >= Weights.LeastToKeep).OrderByDescending(edit => edit.Score)
        )
        {
            var verdict = VerdictFor(best, ranked, sentence);
            var clashes = chosen.Exists(other => other.DistanceTo(verdict.Edit) <= 0);
            var awaitsNextRound = made.Exists(other => other.DistanceTo(verdict.Edit) < Weights.Reach);
            if (clashes || awaitsNextRound)
                continue;
            chosen.Add(verdict.Edit);
            verdicts.Add(NoSurerThanNeighbours(verdict, earlier));
            if (best.Score >= Weights.LeastToApply && !isLastRound)
                made.Add(verdict.Edit);
        }

        return made;
    }

    /// <summary>A correction among unsettled doubts may leave its word wrong, or rest on words that are.</summary>
    public List<Verdict> Finish()
    {
        if (verdicts.Exists(verdict => !verdict.Edit.ChangesLength && verdict.LogOdds >= Weights.LeastToApply))
            DoubtChangesOfLength();
        var isInDoubt = verdicts.Exists(verdict =>
            verdict.LogOdds >= Weights.LeastDoubt && verdict.LogOdds < Weights.Settled
        );
        return isInDoubt ? verdicts.ConvertAll(Contested) : verdicts;

        static Verdict Contested(Verdict verdict) =>
            verdict with
            {
                IsContested = verdict.IsContested || verdict.LogOdds >= Weights.Settled,
            };
    }

    /// <summary>Something typed twice is plain enough in any company.</summary>
    private void DoubtChangesOfLength()
    {
        for (var i = 0; i < verdicts.Count; i++)
        {
            if (verdicts[i].Edit.ChangesLength && verdicts[i].RepeatStart is null)
                verdicts[i] = verdicts[i] with { LogOdds = verdicts[i].LogOdds + Weights.ForLengthInCompany };
        }
    }

    /// <summary>An edit that rests on its neighbour's correction is no surer than that one.</summary>
    private static Verdict NoSurerThanNeighbours(Verdict verdict, List<Verdict> earlier)
    {
        foreach (var other in earlier)
        {
            if (Math.Abs(other.Offset - verdict.Offset) <= 1 && other.LogOdds < verdict.LogOdds)
                verdict = verdict with { LogOdds = other.LogOdds };
        }

        return verdict;
    }

    /// <summary>The likeliest edit of a place says how sure a mistake is, even where a rival is shown for it.</summary>
    private static Verdict VerdictFor(Candidate best, List<Candidate> ranked, Sentence sentence)
    {
        var howClassical = Math.Clamp(
            (best[Feature.Classical] - Weights.ClassicalShare) / Weights.ClassicalShare,
            0,
            1
        );
        var logOdds = best.Score - (howClassical * Weights.ClassicalDoubt);
        if (Rivals.Undoubled(best, sentence) is { } deletion)
        {
            var undoubled = Verdict.ByRule(sentence, deletion, logOdds, (deletion.Start - 1, deletion.Start));
            return undoubled with { IsContested = true };
        }

        var shown = Rivals.Preferred(best, ranked);
        return new Verdict(sentence, shown.Edit, logOdds, shown.Confusion, shown.Word, Alternatives(ranked, shown))
        {
            Features = shown.Features[..(int)Feature.Count],
            IsContested = shown != best || Rivals.IsContested(best, ranked),
        };
    }

    private static (Edit, double)[] Alternatives(List<Candidate> ranked, Candidate shown) =>
        [
            .. from other in ranked
            where other != shown && other.Edit.HasSameSpan(shown.Edit)
            let probability = Cascade.Probability(other.Score)
            where probability >= FindingWriter.LeastAlternative
            orderby probability descending
            select (other.Edit, probability),
        ];
}
