using Kanwu.Proposing;

namespace Kanwu.Ranking;

/// <summary>Compares edits that explain the same oddity, since at most one of them is right.</summary>
internal static class Rivalry
{
    private const float Unrivalled = 12;

    /// <summary>
    /// Records each edit's lead in score over the best other edit of its span, and over the best that touches it.
    /// </summary>
    public static void Record(List<Candidate> candidates, Feature here, Feature nearby)
    {
        var first = 0;
        foreach (var candidate in candidates)
        {
            var (edit, leadHere, leadNearby) = (candidate.Edit, Unrivalled, Unrivalled);
            while (candidates[first].Edit.Start < edit.Start - 2)
                first++;
            for (var i = first; i < candidates.Count && candidates[i].Edit.Start <= edit.End; i++)
            {
                var rival = candidates[i];
                if (rival == candidate || rival.Edit.End < edit.Start)
                    continue;
                ref var lead = ref rival.Edit.HasSameSpan(edit) ? ref leadHere : ref leadNearby;
                lead = Math.Min(lead, candidate.Score - rival.Score);
            }

            (candidate[here], candidate[nearby]) = (leadHere, leadNearby);
        }
    }

    /// <summary>Records the best score in the rest of the sentence: mistakes come in company.</summary>
    public static void RecordElsewhere(List<Candidate> candidates)
    {
        foreach (var candidate in candidates)
        {
            var best = -Unrivalled;
            foreach (var other in candidates)
                best = other.Edit.DistanceTo(candidate.Edit) > 2 ? Math.Max(best, other.Score) : best;
            candidate[Feature.BestElsewhere] = best;
        }
    }
}
