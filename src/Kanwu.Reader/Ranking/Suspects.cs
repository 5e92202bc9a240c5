using Kanwu.Proposing;
using Kanwu.Reader.Engine;
using Kanwu.Text;

namespace Kanwu.Reader.Ranking;

/// <summary>Chooses the places that are worth masking. Each costs about as much as tagging 30 characters.</summary>
internal static class Suspects
{
    /// <summary>
    /// The log-odds that a place needs. Chosen on the forest's folds, for mistakes reached per token read.
    /// </summary>
    private const float LeastSuspicion = -2.6f;

    /// <summary>
    /// What the tagger's log-odds lose where the earlier stages see nothing. Few such places are wrong.
    /// </summary>
    private const float ForTagsAlone = 1.1f;

    /// <summary>Agreement between the tagger and the earlier stages counts for more than their mean.</summary>
    private const float ForAgreement = 0.6f;

    /// <summary>What the earlier stages' log-odds lose when the tagger sees nothing.</summary>
    private const float ForDissent = 1.8f;

    /// <summary>The suspect places among a sentence's open tokens, the most suspect first.</summary>
    public static List<Place> In(SentenceView view, ReadOnlySpan<bool> open, List<Candidate> survivors)
    {
        Dictionary<Place, float> suspicion = [];
        foreach (var place in OpenPlaces(view.Sentence, open))
            suspicion[place] = TagOdds.LogOdds(view.DoubtAt(place)) - ForTagsAlone;
        foreach (var survivor in survivors)
        {
            var place = Place.Of(survivor.Edit);
            var agreed = ((TagOdds.LogOdds(view.DoubtAt(place)) + survivor.Score) / 2) + ForAgreement;
            var most = Math.Max(agreed, survivor.Score - ForDissent);
            suspicion[place] = Math.Max(most, suspicion.GetValueOrDefault(place, most));
        }

        var suspects = suspicion.Where(place => place.Value >= LeastSuspicion);
        return [.. suspects.OrderByDescending(place => place.Value).Select(place => place.Key)];
    }

    private static List<Place> OpenPlaces(Sentence sentence, ReadOnlySpan<bool> open)
    {
        List<Place> places = [];
        for (var i = 1; i < sentence.Length - 1; i++)
        {
            if (open[i] || open[i - 1])
                places.Add(new Place(i, 0));
            if (open[i])
                places.Add(new Place(i, 1));
            if (open[i] && open[i + 1] && Editable.IsPair(sentence, i))
                places.Add(new Place(i, 2));
        }

        return places;
    }
}
