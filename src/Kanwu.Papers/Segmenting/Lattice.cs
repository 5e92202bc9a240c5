using System.Collections.Immutable;
using Kanwu.LanguageModels;
using Kanwu.Words;

namespace Kanwu.Papers.Segmenting;

/// <summary>
/// A character that may stand at a position, and the <see cref="LanguageModels.Cost"/> of choosing it.
/// </summary>
internal readonly record struct Choice(ushort Id, int Cost);

/// <summary>One way of reading a stretch: the characters changed, and what the choices and the words cost.</summary>
internal sealed record LatticePath(
    ImmutableStack<(int Position, ushort Id)> Changes,
    int ChoiceCost,
    int LanguageCost,
    NgramState State,
    (int Earlier, int Last) Tokens
)
{
    public int Cost => ChoiceCost + LanguageCost;
}

/// <summary>
/// Searches the combinations of choices, and the segmentations of each, for those that an n-gram model likes best.
/// </summary>
/// <param name="model">A model of words, or of characters.</param>
/// <param name="order">2 for bigrams, 3 for trigrams.</param>
/// <param name="vocabulary">The words, or null for a model of characters.</param>
/// <param name="beam">How many paths are kept at each position.</param>
internal sealed class Lattice(NgramModel model, int order, Vocabulary? vocabulary, int beam)
{
    /// <summary>The best path through the text as written.</summary>
    public LatticePath AsWritten(ushort[] ids, int start, int end) => Search(ids, start, end, _ => null)[0];

    /// <summary>The best path that changes exactly the character at one position. There must be a candidate.</summary>
    public LatticePath BestChange(ushort[] ids, int start, int end, int position, ushort[] candidates)
    {
        var choices = Array.ConvertAll(candidates, id => new Choice(id, 0));
        return Search(ids, start, end, at => at == position ? choices : null)[0];
    }

    /// <summary>
    /// The best paths, cheapest first. Where <paramref name="choicesAt"/> gives null, the written character stays.
    /// </summary>
    public List<LatticePath> Search(ushort[] ids, int start, int end, Func<int, Choice[]?> choicesAt)
    {
        var choices = new Choice[end - start][];
        var paths = new List<LatticePath>[end - start + 1];
        for (var i = 0; i < paths.Length; i++)
            paths[i] = [];
        for (var i = 0; i < choices.Length; i++)
            choices[i] = choicesAt(start + i) ?? [new Choice(ids[start + i], 0)];
        paths[0].Add(new LatticePath([], 0, 0, default, default));
        var spelling = new ushort[choices.Length];
        for (var from = 0; from < choices.Length; from++)
            Grow(from, from, 0, 0);
        return paths[^1];

        void Grow(int from, int at, int prefix, int prefixCost)
        {
            foreach (var (id, cost) in choices[at])
            {
                var node = at == from ? id : vocabulary!.Lexicon.Child(prefix, id);
                if (node == Lexicon.Absent)
                    continue;
                spelling[at] = id;
                if (at == from || vocabulary!.Has(node, at - from + 1))
                    AddWord(from, at + 1, node, prefixCost + cost);
                if (vocabulary is not null && at + 1 < choices.Length)
                    Grow(from, at + 1, node, prefixCost + cost);
            }
        }

        void AddWord(int from, int to, int node, int choiceCost)
        {
            var rivals = paths[to];
            foreach (var path in paths[from])
            {
                if (rivals.Count == beam && path.Cost + choiceCost >= rivals[^1].Cost)
                    return;
                var state = path.State;
                var wordCost = model.Next(ref state, node, order);
                var tokens = (order > 2 ? path.Tokens.Last : 0, node);
                if (PlaceFor(rivals, path.Cost + choiceCost + wordCost, tokens) is not { } place)
                    continue;
                var changes = path.Changes;
                for (var i = from; i < to; i++)
                    changes = spelling[i] == ids[start + i] ? changes : changes.Push((start + i, spelling[i]));
                rivals.Insert(
                    place,
                    new LatticePath(changes, path.ChoiceCost + choiceCost, path.LanguageCost + wordCost, state, tokens)
                );
            }
        }
    }

    /// <summary>
    /// Makes room for a path, unless the beam is full of better ones or a better one ends in the same words.
    /// </summary>
    private int? PlaceFor(List<LatticePath> rivals, int cost, (int, int) tokens)
    {
        if (rivals.Count == beam && cost >= rivals[^1].Cost)
            return null;
        var place = 0;
        for (; place < rivals.Count && rivals[place].Cost <= cost; place++)
        {
            if (rivals[place].Tokens == tokens)
                return null;
        }

        var displaced = place;
        while (displaced < rivals.Count && displaced < beam - 1 && rivals[displaced].Tokens != tokens)
            displaced++;
        if (displaced < rivals.Count)
            rivals.RemoveAt(displaced);
        return place;
    }
}
