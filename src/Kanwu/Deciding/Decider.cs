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
internal sealed class Decider(CheckingModel model, Ranker ranker)
{
    private static ChoiceWeights Weights => ChoiceWeights.Chosen;

    /// <summary>The verdicts on a run of sentences, sentence by sentence.</summary>
    /// <param name="run">The sentences.</param>
    /// <param name="vigilance">Says when a narrow search will do. Without it, every search is wide.</param>
    /// <param name="cancellationToken">Asked before each sentence.</param>
    public List<Verdict> Judge(List<Sentence> run, Vigilance? vigilance, CancellationToken cancellationToken)
    {
        var drafts = run.ConvertAll(sentence => new Draft(sentence));
        var byRule = drafts.ConvertAll(MendPlainMistakes);
        ranker.Enter(drafts.ConvertAll(draft => draft.Sentence));
        List<Verdict> verdicts = [];
        foreach (var (draft, plain) in drafts.Zip(byRule))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var chosen = Choose(draft, scouts: vigilance?.MayRelax == true);
            vigilance?.Note(draft.Sentence.Length, chosen);
            verdicts.AddRange(plain);
            verdicts.AddRange(chosen);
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

    private List<Verdict> Choose(Draft draft, bool scouts)
    {
        var ranked = scouts ? Scout(draft) : ranker.Rank(draft.Sentence, draft.Open);
        if (!ranked.Exists(candidate => candidate.Score >= Weights.LeastToKeep))
            return [];
        var chooser = new Chooser();
        for (var round = 1; chooser.Choose(ranked, draft.Sentence, round == Weights.Rounds) is [_, ..] made; round++)
        {
            draft.ApplyAndReopen(made, Weights.Reach);
            ranked = ranker.Rank(draft.Sentence, draft.Open);
        }

        return chooser.Finish();
    }

    /// <summary>The narrow search's word is taken for a sentence in which it finds nothing likely.</summary>
    private List<Candidate> Scout(Draft draft)
    {
        var scouted = ranker.Rank(draft.Sentence, draft.Open, SearchLimits.Narrow);
        var isPromising = scouted.Exists(edit => edit.Score >= Weights.Promising);
        return isPromising ? ranker.Rank(draft.Sentence, draft.Open) : scouted;
    }
}
