using Kanwu.Checking;
using Kanwu.Proposing;
using Kanwu.Text;

namespace Kanwu.Ranking;

/// <summary>Proposes edits for a sentence and takes them through a list of stages. Training uses it too.</summary>
/// <remarks>It keeps buffers, so each thread needs its own.</remarks>
internal sealed class Ranker
{
    private readonly Workbench bench;
    private readonly Proposer proposer;
    private readonly RankingStage[] stages;
    private readonly List<Proposal> proposals = [];
    private readonly List<Candidate> latecomers = [];

    /// <param name="model">The evidence.</param>
    /// <param name="sieves">The model's sieves, or in training those that exist so far.</param>
    /// <param name="lastStage">Makes a stage to follow the model's own.</param>
    public Ranker(CheckingModel model, IReadOnlyList<Sieve> sieves, Func<Workbench, RankingStage>? lastStage = null)
    {
        bench = new Workbench(model);
        proposer = new Proposer(model, bench.Scored);
        stages = [.. Cascade.Create(bench, sieves)];
        if (lastStage is not null)
            stages = [.. stages, lastStage(bench)];
    }

    public IReadOnlyList<RankingStage> Stages => stages;

    /// <summary>Sees each edit that a stage has judged, before the weak ones are dropped.</summary>
    public Action<RankingStage, Candidate>? Observer { get; set; }

    /// <summary>Names the run that the next sentences belong to. Without it, each sentence stands alone.</summary>
    public void Enter(IReadOnlyList<Sentence> run)
    {
        foreach (var stage in stages)
            stage.Enter(run);
    }

    /// <summary>The edits of the open tokens that pass every stage, in order of position.</summary>
    public List<Candidate> Rank(Sentence sentence, ReadOnlySpan<bool> open)
    {
        var mayBeLearners = LearnersProse.Likeness(bench.Model.Learners.LogOdds(sentence.Ids)) > 0;
        return Rank(sentence, open, mayBeLearners ? SearchLimits.ForLearners : SearchLimits.Wide);
    }

    /// <summary>The same under other limits than those that the forests were trained with.</summary>
    public List<Candidate> Rank(Sentence sentence, ReadOnlySpan<bool> open, SearchLimits limits)
    {
        bench.Scored.Read(sentence.Ids);
        var candidates = proposer.Propose(sentence, open, limits);
        for (var number = 0; number < stages.Length; number++)
        {
            var stage = stages[number];
            if (candidates.Count == 0 && !stage.LooksEverywhere)
                continue;
            AddProposals(stage, sentence, open, candidates);
            stage.Gather(sentence, candidates);
            if (stage.Sieve is { } sieve)
                Sift(stage, sieve, sentence, candidates, limits.HigherFloors.ElementAtOrDefault(number));
        }

        return candidates;
    }

    private void Sift(RankingStage stage, Sieve sieve, Sentence sentence, List<Candidate> candidates, float higherFloor)
    {
        var kept = 0;
        for (var i = 0; i < candidates.Count; i++)
        {
            var candidate = candidates[i];
            var least = stage.LeastLogOdds(candidate);
            candidate.Score = Math.Max(stage.LogOdds(candidate), least);
            Observer?.Invoke(stage, candidate);
            var passes = candidate.Score >= sieve.Floor + higherFloor || least >= sieve.Floor;
            if (passes && !stage.Refuses(sentence, candidate))
                candidates[kept++] = candidate;
        }

        candidates.RemoveRange(kept, candidates.Count - kept);
    }

    private void AddProposals(
        RankingStage stage,
        Sentence sentence,
        ReadOnlySpan<bool> open,
        List<Candidate> candidates
    )
    {
        proposals.Clear();
        stage.Propose(sentence, open, candidates, proposals);
        if (proposals.Count == 0)
            return;
        latecomers.Clear();
        foreach (var proposal in proposals)
        {
            latecomers.Add(proposer.Adopt(proposal));
            latecomers[^1].ProposedBy = stage;
        }

        var earlier = stages.AsSpan(0, Array.IndexOf(stages, stage));
        CatchUp(earlier, sentence);
        var at = 0;
        foreach (var latecomer in latecomers)
        {
            while (at < candidates.Count && candidates[at].Edit.Start < latecomer.Edit.Start)
                at++;
            if (!IsRefused(earlier, sentence, latecomer))
                candidates.Insert(at, latecomer);
        }
    }

    /// <summary>
    /// A stage's own proposals get the earlier stages' evidence and scores, but no low score drops them.
    /// </summary>
    private void CatchUp(ReadOnlySpan<RankingStage> earlier, Sentence sentence)
    {
        foreach (var stage in earlier)
        {
            stage.Gather(sentence, latecomers);
            foreach (var latecomer in latecomers)
                latecomer.Score = stage.LogOdds(latecomer);
        }
    }

    private static bool IsRefused(ReadOnlySpan<RankingStage> earlier, Sentence sentence, Candidate candidate)
    {
        foreach (var stage in earlier)
        {
            if (stage.Refuses(sentence, candidate))
                return true;
        }

        return false;
    }
}
