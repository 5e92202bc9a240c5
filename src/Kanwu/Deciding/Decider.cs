using Kanwu.Checking;
using Kanwu.Mistakes;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>
/// Chooses edits that do not clash. One mistake can hide another beside it, so after a likely edit its neighbours are
/// ranked again.
/// </summary>
/// <param name="model">The model.</param>
/// <param name="ranker">Ranks the edits.</param>
/// <param name="scout">A quicker ranker, whose word is taken for a sentence in which it finds nothing likely.</param>
internal sealed class Decider(CheckingModel model, Ranker ranker, Ranker? scout)
{
    private const int Rounds = 3;

    /// <summary>How far an edit changes what the models say of other tokens.</summary>
    private const int Reach = 4;
    private const float LeastToApply = -0.8f;
    private const float LeastSecondGuess = -0.2f;
    private const float LeastToKeep = -3f;

    /// <summary>Even in the most faulty passage, an edit below these log-odds stays short of balanced mode.</summary>
    private const float Promising = -0.3f;

    /// <summary>Half of a two-character correction is a little likelier than the whole, but of less use.</summary>
    private const float WholeWordBonus = 0.7f;

    /// <summary>
    /// Between these log-odds, a verdict leaves its sentence in doubt. Chosen on held-out learners' essays.
    /// </summary>
    private const float LeastDoubt = -1.5f;
    private const float Settled = 1.5f;

    /// <summary>The verdicts on a run of sentences, sentence by sentence.</summary>
    public List<Verdict> Judge(List<Sentence> run, CancellationToken cancellationToken)
    {
        var drafts = run.ConvertAll(sentence => new Draft(sentence));
        var byRule = drafts.ConvertAll(MendPlainMistakes);
        ranker.Enter(drafts.ConvertAll(draft => draft.Sentence));
        List<Verdict> verdicts = [];
        foreach (var (draft, plain) in drafts.Zip(byRule))
        {
            cancellationToken.ThrowIfCancellationRequested();
            verdicts.AddRange(plain);
            verdicts.AddRange(Choose(draft));
        }

        return verdicts;
    }

    private List<Verdict> MendPlainMistakes(Draft draft)
    {
        List<Verdict> verdicts = [];
        for (var at = 1; at < draft.Sentence.End; at++)
        {
            foreach (var rule in PlainMistakes.BeforeRanking)
            {
                if (!draft.Open[at] || rule(draft.Sentence, at, model) is not { } verdict)
                    continue;
                if (draft.Open.AsSpan(verdict.Edit.Start..verdict.Edit.End).Contains(false))
                    continue;
                verdicts.Add(verdict);
                draft.Apply(verdict.Edit);
            }
        }

        return verdicts;
    }

    private List<Verdict> Choose(Draft draft)
    {
        List<Verdict> verdicts = [];
        for (var round = 1; round <= Rounds; round++)
        {
            var scouted = round == 1 ? scout?.Rank(draft.Sentence, draft.Open) : null;
            var isClean = scouted?.TrueForAll(candidate => candidate.Score < Promising) == true;
            var ranked = isClean ? scouted! : ranker.Rank(draft.Sentence, draft.Open);
            var applied = ChooseAmong(ranked, draft.Sentence, verdicts, round == Rounds);
            if (applied.Count == 0)
                break;
            draft.ApplyAndReopen(applied, Reach);
        }

        return verdicts.Count < 2 ? verdicts : verdicts.ConvertAll(verdict => AmongDoubts(verdict, verdicts));
    }

    /// <summary>A correction among unsettled doubts may leave its word wrong, or rest on words that are.</summary>
    private static Verdict AmongDoubts(Verdict verdict, List<Verdict> verdicts) =>
        verdict.LogOdds >= Settled && verdicts.Exists(other => other.LogOdds is >= LeastDoubt and < Settled)
            ? verdict with
            {
                IsContested = true,
            }
            : verdict;

    private static bool AreNeighbours(Verdict a, Verdict b) => Math.Abs(a.Offset - b.Offset) <= 1;

    /// <summary>
    /// Drops each verdict that is less likely than not, unless it is the best in its sentence: one guess a sentence is
    /// enough.
    /// </summary>
    public static List<Verdict> WithoutSecondGuesses(List<Verdict> verdicts)
    {
        List<Verdict> kept = [];
        for (int start = 0, end; start < verdicts.Count; start = end)
        {
            var best = verdicts[start];
            for (
                end = start;
                end < verdicts.Count && verdicts[end].Sentence.Offsets[0] == best.Sentence.Offsets[0];
                end++
            )
                best = verdicts[end].LogOdds > best.LogOdds ? verdicts[end] : best;
            kept.AddRange(
                verdicts[start..end]
                    .FindAll(verdict => verdict.LogOdds >= LeastSecondGuess || ReferenceEquals(verdict, best))
            );
        }

        return kept;
    }

    /// <summary>
    /// The models know little classical Chinese, and the labelled sets have too little of it for the ranker to learn
    /// that.
    /// </summary>
    private static float ClassicalDoubt(Candidate candidate) =>
        Math.Clamp(25 * (candidate[Feature.Classical] - 0.1f), 0, 2.5f);

    /// <summary>Adds this round's verdicts, and returns the edits to apply before the next.</summary>
    private static List<Edit> ChooseAmong(
        List<Candidate> ranked,
        Sentence sentence,
        List<Verdict> verdicts,
        bool isLastRound
    )
    {
        List<Edit> applied = [];
        if (ranked.Count == 0)
            return applied;
        List<Edit> chosen = [];
        var earlier = verdicts.FindAll(verdict => verdict.LogOdds >= LeastToApply);
        foreach (var best in ranked.Where(candidate => candidate.Score >= LeastToKeep).OrderByDescending(Priority))
        {
            var verdict = VerdictFor(best, ranked, sentence);
            var edit = verdict.Edit;
            if (
                chosen.Exists(other => other.DistanceTo(edit) <= 0)
                || applied.Exists(other => other.DistanceTo(edit) < Reach)
            )
                continue;
            chosen.Add(edit);
            if (best.Score >= LeastToApply && !isLastRound)
                applied.Add(edit);

            // An edit that rests on its neighbour's correction is no surer than that one.
            foreach (var other in earlier.Where(other => AreNeighbours(other, verdict)))
                verdict = verdict with { LogOdds = Math.Min(verdict.LogOdds, other.LogOdds) };
            verdicts.Add(verdict);
        }

        return applied;
    }

    private static float Priority(Candidate candidate) =>
        candidate.Score + (candidate.Edit.Added == 2 ? WholeWordBonus : 0);

    /// <summary>The likeliest edit of a place says how sure a mistake is, even where a rival is shown for it.</summary>
    private static Verdict VerdictFor(Candidate best, List<Candidate> ranked, Sentence sentence)
    {
        var logOdds = best.Score - ClassicalDoubt(best);
        if (Rivals.Undoubled(best, sentence) is { } deletion)
            return Verdict.ByRule(sentence, deletion, logOdds, (deletion.Start - 1, deletion.Start)) with
            {
                IsContested = true,
            };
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
