using Kanwu.Checking;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Proposing;

/// <summary>Proposes the edits that the noisy channel finds at all plausible. Not thread-safe.</summary>
internal sealed class Proposer
{
    private readonly Shortlist shortlist;
    private readonly SubstitutionProposer substitutions;
    private readonly PairProposer pairs;
    private readonly LengthProposer lengths;

    public Proposer(CheckingModel model, ScoredSentence scored, SearchLimits limits)
    {
        shortlist = new Shortlist(scored);
        substitutions = new SubstitutionProposer(model, scored, limits, shortlist);
        pairs = new PairProposer(model, scored, limits.RareEditSlack, shortlist);
        lengths = new LengthProposer(model, scored, limits.RareEditSlack, shortlist);
    }

    /// <summary>Edits of the open tokens, in order of position. <c>scored</c> must have read the sentence.</summary>
    public List<Candidate> Propose(Sentence sentence, ReadOnlySpan<bool> open)
    {
        var ids = sentence.Ids;
        shortlist.Clear();
        for (var i = 1; i < ids.Length - 1; i++)
        {
            if (open[i] || open[i - 1])
                lengths.ProposeMissing(ids, i);
            if (!open[i])
                continue;
            substitutions.Propose(sentence, i);
            if (ids[i] == Alphabet.Unknown)
                continue;
            lengths.ProposeExtra(ids, i);
            if (open[i + 1] && Editable.IsPair(sentence, i))
                pairs.Propose(ids, i);
        }

        return shortlist.Candidates;
    }

    /// <summary>Makes a candidate of an edit of the latest sentence that was proposed elsewhere.</summary>
    public Candidate Adopt(Proposal proposal) => shortlist.Create(proposal.Edit, proposal.Confusion);
}
