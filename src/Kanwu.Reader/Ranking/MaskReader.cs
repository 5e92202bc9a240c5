using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;

namespace Kanwu.Reader.Ranking;

/// <summary>Masks places and reads them again. Places that are far enough apart share a pass.</summary>
internal sealed class MaskReader(RowReader rows, Tokeniser tokeniser)
{
    /// <summary>Tokens between two places of one pass, so that neither hides the other's context.</summary>
    private const int LeastApart = 5;

    /// <summary>Tokens on each side of a pass's places.</summary>
    private const int Context = 22;

    /// <summary>No token is read more often than this for its neighbours' sake, however garbled the text.</summary>
    private const int MostPasses = 4;

    /// <summary>The choices for each mask of each place. Where places crowd, the later ones are left out.</summary>
    public Dictionary<Place, Choices[]> Read(SentenceView view, IEnumerable<Place> places)
    {
        Dictionary<Place, Choices[]> choices = [];
        foreach (var cluster in places.GroupBy(place => place.IsGap).SelectMany(Passes).SelectMany(Clusters))
            Read(view, cluster, choices);
        return choices;
    }

    private static List<List<Place>> Passes(IEnumerable<Place> places)
    {
        List<List<Place>> passes = [];
        foreach (var place in places)
        {
            if (passes.Find(pass => pass.TrueForAll(other => other.DistanceTo(place) >= LeastApart)) is { } shared)
                shared.Add(place);
            else if (passes.Count < MostPasses)
                passes.Add([place]);
        }

        return passes;
    }

    /// <summary>A pass's places in order, cut wherever their contexts do not meet.</summary>
    private static List<List<Place>> Clusters(List<Place> pass)
    {
        List<List<Place>> clusters = [];
        foreach (var place in pass.OrderBy(place => place.Start))
        {
            if (clusters is [.., var last] && last[^1].DistanceTo(place) <= 2 * Context)
                last.Add(place);
            else
                clusters.Add([place]);
        }

        return clusters;
    }

    private void Read(SentenceView view, List<Place> cluster, Dictionary<Place, Choices[]> choices)
    {
        var vocabulary = tokeniser.Vocabulary;
        var copied = Math.Max(1, cluster[0].Start + view.Shift - Context);
        List<int> row = [vocabulary.Start];
        List<int> firstMasks = [];
        foreach (var place in cluster)
        {
            row.AddRange(view.Tokens.AsSpan(copied..(place.Start + view.Shift)));
            firstMasks.Add(row.Count);
            row.AddRange(Enumerable.Repeat(vocabulary.Mask, place.Masks));
            copied = place.End + view.Shift;
        }

        row.AddRange(view.Tokens.AsSpan(copied..Math.Min(view.Tokens.Length - 1, copied + Context)));

        // The pretrained model fills a mask better without our adapters, but only they can say that a gap is no gap.
        var isGap = cluster[0].IsGap;
        var reading = rows.Read([.. row, vocabulary.End], adapted: isGap);
        var tags = reading.Tags();
        foreach (var (place, first) in cluster.Zip(firstMasks))
            choices[place] = [.. Enumerable.Range(first, place.Masks).Select(ChoicesAt)];

        Choices ChoicesAt(int mask) =>
            Choices.ForMask(rows.Encoder.Predict(reading.StateAt(mask)!), isGap ? tags[mask].Delete : 0, tokeniser);
    }
}
