using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Proposing;

/// <summary>Proposes the edits that the noisy channel finds at all plausible. Not thread-safe.</summary>
internal sealed class Proposer
{
    private readonly Channel channel;
    private readonly ScoredSentence scored;
    private readonly Shortlist shortlist;
    private readonly SubstitutionProposer substitutions;
    private readonly PairProposer pairs;
    private readonly LengthProposer lengths;

    public Proposer(CheckingModel model, ScoredSentence scored)
    {
        (channel, this.scored) = (model.Channel, scored);
        shortlist = new Shortlist(scored);
        substitutions = new SubstitutionProposer(model, scored, shortlist);
        pairs = new PairProposer(model, scored, shortlist);
        lengths = new LengthProposer(model, scored, shortlist);
    }

    /// <summary>Edits of the open tokens, in order of position. <c>scored</c> must have read the sentence.</summary>
    public List<Candidate> Propose(Sentence sentence, ReadOnlySpan<bool> open, SearchLimits limits)
    {
        var ids = sentence.Ids;
        shortlist.Clear();
        for (var i = 1; i < ids.Length - 1; i++)
        {
            if (limits.FillsGaps && (open[i] || open[i - 1]))
                lengths.ProposeMissing(ids, i, limits.RareEditSlack);
            if (!open[i] || (Oddness(ids, i) < limits.LeastOddness && ids[i] != ids[i - 1]))
                continue;
            substitutions.Propose(sentence, i, limits);
            if (ids[i] == Alphabet.Unknown)
                continue;
            lengths.ProposeExtra(ids, i, limits.RareEditSlack);
            if (open[i + 1] && Editable.IsPair(sentence, i))
                pairs.Propose(ids, i, limits);
        }

        return shortlist.Candidates;
    }

    /// <summary>Makes a candidate of an edit of the latest sentence that was proposed elsewhere.</summary>
    public Candidate Adopt(Proposal proposal) => shortlist.Create(proposal.Edit, proposal.Confusion);

    /// <summary>
    /// How surprising a character and the next are, less how seldom that character is a mistake. The third is from a
    /// logistic regression on where likely edits lie.
    /// </summary>
    private int Oddness(ushort[] ids, int at) =>
        ((scored.CostAt(at) + scored.CostAt(at + 1)) / 3) - channel.Rates(ids[at]).Written;
}
