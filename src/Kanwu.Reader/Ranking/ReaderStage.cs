using Kanwu.Checking;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;
using static Kanwu.Reader.Ranking.ReaderFeature;

namespace Kanwu.Reader.Ranking;

/// <summary>
/// The last stage: tags the text, masks the places in doubt, and proposes what the model would write.
/// </summary>
internal sealed class ReaderStage(CheckingModel model, RowReader rows, Tokeniser tokeniser, ReaderForests forests)
    : RankingStage(forests.Last)
{
    /// <summary>
    /// After a correction, its neighbours are read again only for an edit with at least these log-odds.
    /// </summary>
    private const float WorthRereading = -2f;

    private readonly RunReader runs = new(rows, tokeniser, model.Channel);
    private readonly MaskReader masks = new(rows, tokeniser);
    private readonly ReaderProposer proposer = new(model);

    /// <summary>The offsets in the text at which the latest sentence had such an edit.</summary>
    private readonly HashSet<int> promising = [];
    private (SentenceView View, Dictionary<Place, Choices[]> Masked)? latest;

    public override int FeatureCount => (int)End;

    public override (string, int)[] Summary => [("tags", (int)TagEdit), ("masks", (int)MaskGain)];

    public override bool LooksEverywhere => true;

    public override string? FeatureName(int feature) =>
        feature >= Candidate.FirstGuestFeature ? ((ReaderFeature)feature).ToString()
        : feature < (int)Feature.Count ? base.FeatureName(feature)
        : null;

    public override void Enter(IReadOnlyList<Sentence> run) => runs.Enter(run);

    public override void Propose(
        Sentence sentence,
        ReadOnlySpan<bool> open,
        List<Candidate> survivors,
        List<Proposal> proposals
    )
    {
        survivors.ForEach(ScoreByPrior);
        if (!open.Contains(true) || (runs.IsCorrected(sentence) && !DoubtRemains(sentence, open, survivors)))
        {
            survivors.Clear();
            return;
        }

        var view = runs.Read(sentence, open);
        var masked = masks.Read(view, Suspects.In(view, open, survivors));
        latest = (view, masked);
        survivors.RemoveAll(survivor => !masked.ContainsKey(Place.Of(survivor.Edit)));
        proposals.AddRange(
            from place in masked.Keys
            orderby place.Start, place.Length
            from proposal in proposer.For(place, masked[place], view)
            where !survivors.Exists(survivor => survivor.Edit == proposal.Edit)
            select proposal
        );
    }

    public override void Gather(Sentence sentence, List<Candidate> candidates)
    {
        promising.Clear();
        var likeness = LearnersProse.Likeness(model.Learners.LogOdds(sentence.Ids));
        foreach (var candidate in candidates)
        {
            var (view, masked) = latest!.Value;
            if (candidate.ProposedBy == this)
                ScoreByPrior(candidate);
            ReaderEvidence.Add(candidate, masked[Place.Of(candidate.Edit)], view, model.Channel);
            candidate.Features[(int)ReaderProposed] = candidate.ProposedBy == this ? 1 : 0;
            candidate.Features[(int)LearnerLikeness] = likeness;
            if (candidate.Features[(int)Blend] >= WorthRereading)
                promising.Add(sentence.Offsets[candidate.Edit.Start]);
        }

        RecordLeads(candidates, TagEdit, TagLeadHere, TagLeadNearby);
        RecordLeads(candidates, Blend, BlendLeadHere, BlendLeadNearby);
    }

    public override float LogOdds(Candidate candidate) => ReaderOdds.Of(candidate.Features, Sieve!.Forest);

    private static void RecordLeads(
        List<Candidate> candidates,
        ReaderFeature score,
        ReaderFeature here,
        ReaderFeature nearby
    )
    {
        foreach (var candidate in candidates)
            candidate.Score = candidate.Features[(int)score];
        Rivalry.Record(candidates, (Feature)here, (Feature)nearby);
    }

    private void ScoreByPrior(Candidate candidate) =>
        candidate.Score = Math.Max(forests.Prior.LogOdds(candidate.Features), LeastLogOdds(candidate));

    private bool DoubtRemains(Sentence sentence, ReadOnlySpan<bool> open, List<Candidate> survivors)
    {
        for (var i = 0; i < open.Length; i++)
        {
            if (open[i] && promising.Contains(sentence.Offsets[i]))
                return true;
        }

        return survivors.Exists(survivor => survivor.Score >= WorthRereading);
    }
}
