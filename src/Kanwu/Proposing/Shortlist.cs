using Kanwu.Errors;
using Kanwu.LanguageModels;

namespace Kanwu.Proposing;

/// <summary>Room on the shortlist for some edits that compete with each other.</summary>
/// <param name="First">Where on the list they start.</param>
/// <param name="Most">How many of them are kept.</param>
internal readonly record struct Room(int First, int Most);

/// <summary>The edits proposed for the sentence in hand. Its candidates are reused from sentence to sentence.</summary>
internal sealed class Shortlist(ScoredSentence scored)
{
    private readonly List<Candidate> pool = [];
    private int used;

    public List<Candidate> Candidates { get; } = [];

    public void Clear()
    {
        Candidates.Clear();
        used = 0;
    }

    public Room RoomFor(int most) => new(Candidates.Count, most);

    /// <summary>A candidate that is not on the list.</summary>
    public Candidate Create(Edit edit, Confusion confusion) =>
        Describe(Unused(), edit, confusion, scored.Rescore(edit));

    /// <summary>
    /// Keeps the edit if its cost exceeds its gain by at most the slack, and it is among the best of its room.
    /// </summary>
    public void Offer(Edit edit, Confusion confusion, Room room, int slack)
    {
        var rescoring = scored.Rescore(edit);
        var margin = rescoring.Gain - confusion.Cost;
        if (margin < -slack || Find(edit, room) is not null)
            return;
        if (Candidates.Count - room.First < room.Most)
            Candidates.Add(Describe(Unused(), edit, confusion, rescoring));
        else if (Weakest(room) is var weakest && weakest.Score < Cost.Nats(margin))
            Describe(weakest, edit, confusion, rescoring);
    }

    public Candidate? Find(Edit edit, Room room)
    {
        for (var i = room.First; i < Candidates.Count; i++)
        {
            if (Candidates[i].Edit == edit)
                return Candidates[i];
        }

        return null;
    }

    private static Candidate Describe(Candidate candidate, Edit edit, Confusion confusion, Rescoring rescoring)
    {
        candidate.Edit = edit;
        candidate.Confusion = confusion;
        candidate.Rescoring = rescoring;
        candidate.MendsIdiom = false;
        candidate.ProposedBy = null;
        candidate.Score = Cost.Nats(rescoring.Gain - confusion.Cost);
        return candidate;
    }

    private Candidate Weakest(Room room)
    {
        var weakest = Candidates[room.First];
        for (var i = room.First + 1; i < Candidates.Count; i++)
            weakest = Candidates[i].Score < weakest.Score ? Candidates[i] : weakest;
        return weakest;
    }

    private Candidate Unused()
    {
        if (used == pool.Count)
            pool.Add(new Candidate());
        return pool[used++];
    }
}
