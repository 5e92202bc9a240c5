using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>Chooses edits that do not clash. One mistake can hide another beside it, so after a likely edit its neighbours are ranked again.</summary>
internal sealed class Decider(Ranker ranker)
{
    private const int Rounds = 3;

    /// <summary>How far an edit changes what the models say of other tokens.</summary>
    private const int Reach = 4;
    private const float LeastToApply = -0.8f;
    private const float LeastSecondGuess = -0.2f;
    private const float LeastToKeep = -3f;

    /// <summary>Half of a two-character correction is a little likelier than the whole, but of less use.</summary>
    private const float WholeWordBonus = 0.7f;
    private const double LeastAlternative = 0.05;

    /// <summary>The verdicts on a run of sentences, sentence by sentence.</summary>
    public List<Verdict> Judge(List<Sentence> run, CancellationToken cancellationToken)
    {
        List<Verdict> verdicts = [];
        ranker.Enter(run);
        foreach (var sentence in run)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Choose(sentence, verdicts);
        }

        return verdicts;
    }

    private void Choose(Sentence sentence, List<Verdict> verdicts)
    {
        var editable = Editable.In(sentence);
        var open = editable;
        var first = verdicts.Count;
        for (var round = 1; ; round++)
        {
            var applied = ChooseAmong(ranker.Rank(sentence, open), sentence, verdicts, first, last: round == Rounds);
            if (applied is null)
                return;
            open = new bool[sentence.Length];
            foreach (var edit in applied.OrderByDescending(edit => edit.Start))
            {
                for (var i = Math.Max(0, edit.Start - Reach); i < Math.Min(open.Length, edit.End + Reach); i++)
                    open[i] = editable[i];
                (open, editable) = (Splice(open, edit, false), Splice(editable, edit, false));
                var offsets = edit.Added == edit.Removed ? sentence.Offsets : Splice(sentence.Offsets, edit, sentence.Offsets[edit.Start]);
                sentence = sentence with { Ids = edit.Apply(sentence.Ids), Offsets = offsets };
            }
        }
    }

    /// <summary>Drops each verdict that is less likely than not, unless it is the best in its sentence: one guess a sentence is enough.</summary>
    public static List<Verdict> WithoutSecondGuesses(List<Verdict> verdicts)
    {
        List<Verdict> kept = [];
        for (int start = 0, end; start < verdicts.Count; start = end)
        {
            var best = verdicts[start];
            for (end = start; end < verdicts.Count && verdicts[end].Sentence.Offsets[0] == best.Sentence.Offsets[0]; end++)
                best = verdicts[end].LogOdds > best.LogOdds ? verdicts[end] : best;
            kept.AddRange(verdicts[start..end].FindAll(verdict => verdict.LogOdds >= LeastSecondGuess || ReferenceEquals(verdict, best)));
        }

        return kept;
    }

    /// <summary>The models know little classical Chinese, and the labelled sets have too little of it for the ranker to learn that.</summary>
    private static float ClassicalDoubt(Candidate candidate) => Math.Clamp(25 * (candidate[Feature.Classical] - 0.1f), 0, 2.5f);

    private static T[] Splice<T>(T[] items, Edit edit, T added) =>
        [.. items.AsSpan(0, edit.Start), .. Enumerable.Repeat(added, edit.Added), .. items.AsSpan(edit.End)];

    /// <summary>Adds this round's verdicts, and returns the edits to apply before the next, if any.</summary>
    private static List<Edit>? ChooseAmong(List<Candidate> ranked, Sentence sentence, List<Verdict> verdicts, int first, bool last)
    {
        ranked.RemoveAll(candidate => candidate.Score < LeastToKeep);
        if (ranked.Count == 0)
            return null;
        List<Edit>? applied = null;
        List<Edit> chosen = [];
        var earlier = verdicts.Count;
        foreach (var candidate in ranked.OrderByDescending(candidate => candidate.Score + (candidate.Edit.Added == 2 ? WholeWordBonus : 0)))
        {
            var edit = candidate.Edit;
            if (chosen.Exists(other => other.DistanceTo(edit) <= 0) || applied?.Exists(other => other.DistanceTo(edit) < Reach) == true)
                continue;
            chosen.Add(edit);
            if (candidate.Score >= LeastToApply && !last)
                (applied ??= []).Add(edit);

            // An edit that rests on its neighbour's correction is no surer than that one.
            var logOdds = candidate.Score - ClassicalDoubt(candidate);
            foreach (var other in verdicts[first..earlier])
            {
                if (other.LogOdds >= LeastToApply && Math.Abs(other.Sentence.Offsets[other.Edit.Start] - sentence.Offsets[edit.Start]) <= 1)
                    logOdds = Math.Min(logOdds, other.LogOdds);
            }

            verdicts.Add(new Verdict(sentence, edit, logOdds, candidate.Confusion, candidate.Word, Alternatives(ranked, candidate)));
        }

        return applied;
    }

    private static (Edit, double)[] Alternatives(List<Candidate> ranked, Candidate best) =>
    [
        .. ranked.Where(other => other != best && other.Edit.HasSameSpan(best.Edit) && other.Score <= best.Score)
            .Where(other => Cascade.Probability(other.Score) >= LeastAlternative)
            .OrderByDescending(other => other.Score).Select(other => (other.Edit, Cascade.Probability(other.Score))),
    ];
}
