using Kanwu.Neural;
using Kanwu.Proposing;
using Kanwu.Text;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Ranking;

/// <summary>What the context network says of an edit.</summary>
internal sealed class NetworkStage : RankingStage
{
    private readonly BlankReader written;
    private readonly BlankReader halfway;
    private readonly NetworkProposer proposer;
    private readonly UsageEvidence usage;
    private readonly WriterEvidence writer;
    private readonly Workbench bench;

    public NetworkStage(Workbench bench, Sieve? sieve)
        : base(sieve)
    {
        var model = bench.Model;
        (this.bench, usage, writer) = (bench, new UsageEvidence(model), new WriterEvidence(model));
        (written, halfway) = (new BlankReader(model.Network), new BlankReader(model.Network));
        proposer = new NetworkProposer(model.Channel, written, model.Alphabet.Count);
    }

    public override int FeatureCount => (int)Feature.Count;

    public override (string, int)[] Summary => [("network", (int)NetworkGain)];

    public override void Propose(
        Sentence sentence,
        ReadOnlySpan<bool> open,
        List<Candidate> survivors,
        List<Proposal> proposals
    ) => proposer.Propose(sentence, survivors, proposals);

    public override void Gather(Sentence sentence, List<Candidate> candidates)
    {
        Rivalry.Record(candidates, SecondLeadHere, SecondLeadNearby);
        Rivalry.RecordElsewhere(candidates);
        writer.Read(sentence.Ids);
        foreach (var candidate in candidates)
        {
            Add(candidate, sentence.Ids, proposer.SummaryOf(sentence, candidate.Edit));
            var edited = bench.Edited(sentence, candidate.Edit);
            usage.Add(candidate, sentence.Ids, edited);
            writer.Add(candidate, sentence.Ids, edited);
            candidate[NetworkProposed] = candidate.ProposedBy is null ? 0 : 1;
            candidate.Score = candidate[AllChannel];
        }

        Rivalry.Record(candidates, AllLeadHere, AllLeadNearby);
    }

    private void Add(Candidate c, ushort[] ids, BlankSummary blank)
    {
        var (edit, at) = (c.Edit, c.Edit.Start);
        var before = written.Score(
            at - 1,
            edit.Removed == 0 ? at : at + 1,
            edit.Removed == 0 ? Alphabet.Nothing : ids[at]
        );
        var after = written.Score(at - 1, edit.Added == 2 ? at + 1 : edit.End, edit.First);
        var gain = after - before;
        (c[BlankBest], c[BlankNothing]) = (blank.Best, blank.Nothing);
        (c[BlankAlike], c[BlankShare]) = (blank.Alike - before, after - c[ChannelCost] - blank.Alike);
        if (edit.Added == 2)
        {
            // Change the first character, then the second: the ratios of the two steps multiply.
            halfway.ReadEdited(
                new Edit(EditType.Substitute, at, 1, edit.First).Apply(ids, stackalloc ushort[ids.Length + 2]),
                written,
                at,
                at + 1
            );
            after = halfway.Score(at, at + 2, edit.Second);
            gain += after - halfway.Score(at, at + 2, ids[at + 1]);
        }

        (c[NetworkGain], c[NetworkWritten], c[NetworkEdited]) = (gain, before, after);
        c[NetworkChannel] = gain - c[ChannelCost];
        var all = (0.4f * gain) + (0.6f * c[MeanGain]);
        (c[AllChannel], c[AllPrior]) = (all - c[ChannelCost], all - c[PriorCost]);
    }
}
