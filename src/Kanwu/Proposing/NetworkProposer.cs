using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Neural;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Proposing;

/// <summary>What the network makes of one place, as log-probabilities.</summary>
/// <param name="Best">Of the likeliest common character there.</param>
/// <param name="Nothing">That nothing belongs there.</param>
/// <param name="Alike">That another character was meant, and miswritten as this one.</param>
internal readonly record struct BlankSummary(float Best, float Nothing, float Alike);

/// <summary>
/// Asks the network what belongs at a place that the n-grams doubt, since they may doubt it for the wrong edit.
/// </summary>
internal sealed class NetworkProposer(Channel channel, BlankReader reader, int alphabetSize)
{
    /// <summary>Outside the confusion set, only this many of the commonest characters are tried.</summary>
    private const int Common = 1536;

    /// <summary>How far an edit's cost may exceed the network's gain, in nats.</summary>
    private const float Slack = 2;

    private readonly float[] scores = new float[Math.Min(Common, alphabetSize / 4 * 4)];
    private BlankSummary?[] summaries = [];
    private ushort[]? ids;

    /// <summary>The summary for the first token or the gap of an edit. It leaves the reader on that sentence.</summary>
    public BlankSummary SummaryOf(Sentence sentence, Edit edit)
    {
        Read(sentence);
        if (summaries[Place(edit)] is null)
            Choose(sentence, edit.Start, edit.Removed == 0);
        return summaries[Place(edit)]!.Value;
    }

    /// <summary>
    /// Adds the network's choice for each place where an edit has survived, unless it is among those.
    /// </summary>
    public void Propose(Sentence sentence, List<Candidate> survivors, List<Proposal> proposals)
    {
        Read(sentence);
        var done = -1;
        foreach (var survivor in survivors)
        {
            if (Place(survivor.Edit) == done)
                continue;
            done = Place(survivor.Edit);
            var (edit, confusion, gain) = Choose(sentence, survivor.Edit.Start, survivor.Edit.Removed == 0);
            if (gain > -Slack && !Holds(survivors, edit))
                proposals.Add(new Proposal(edit, confusion));
        }
    }

    private void Read(Sentence sentence)
    {
        if (ids == sentence.Ids)
            return;
        reader.Read(ids = sentence.Ids);
        if (summaries.Length < 2 * sentence.Length)
            summaries = new BlankSummary?[4 * sentence.Length];
        summaries.AsSpan(0, 2 * sentence.Length).Clear();
    }

    private static int Place(Edit edit) => (2 * edit.Start) + (edit.Removed == 0 ? 0 : 1);

    private static bool Holds(List<Candidate> candidates, Edit edit)
    {
        foreach (var candidate in candidates)
        {
            if (candidate.Edit == edit)
                return true;
        }

        return false;
    }

    /// <summary>The best edit for a token or the gap before it, with its gain less its cost.</summary>
    private (Edit Edit, Confusion Confusion, float Gain) Choose(Sentence sentence, int at, bool isGap)
    {
        var (left, right, written) = (at - 1, isGap ? at : at + 1, isGap ? Alphabet.Nothing : sentence.Ids[at]);
        reader.ScoreCommon(left, right, scores);
        var likeliest = written == Alphabet.FirstHan ? Alphabet.FirstHan + 1 : Alphabet.FirstHan;
        for (var id = likeliest; id < scores.Length; id++)
            likeliest = scores[id] > scores[likeliest] && id != written ? id : likeliest;
        var best = Confusion.Unrelated(isGap ? EditCosts.Missing : EditCosts.Unlisted + Cost.PerNat) with
        {
            Intended = (ushort)likeliest,
        };
        var (most, alike) = (scores[likeliest] - Cost.Nats(best.Cost), 1e-20f);
        foreach (var confusion in isGap ? [] : channel.MeantAt(sentence, at))
        {
            var id = confusion.Intended;
            var score = (id < scores.Length ? scores[id] : reader.Score(left, right, id)) - Cost.Nats(confusion.Cost);
            alike += MathF.Exp(score);
            if (score > most || id == best.Intended)
                (best, most) = (confusion, score);
        }

        var edit = new Edit(isGap ? EditType.Insert : EditType.Substitute, at, isGap ? 0 : 1, best.Intended);
        summaries[Place(edit)] = new BlankSummary(scores[likeliest], scores[Alphabet.Nothing], MathF.Log(alike));
        return (edit, best, most - reader.Score(left, right, written));
    }
}
