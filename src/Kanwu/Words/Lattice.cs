using Kanwu.LanguageModels;
using Kanwu.Text;

namespace Kanwu.Words;

/// <summary>A word of a segmentation: tokens from <c>Start</c> up to <c>End</c>, and its lexicon node.</summary>
internal readonly record struct Segment(int Start, int End, int Node)
{
    public int Length => End - Start;
}

/// <summary>The best segmentation of a window, seen from one position in it.</summary>
/// <param name="Cost">Of the whole window under the word model.</param>
/// <param name="Words">How many words it has.</param>
/// <param name="Previous">The word before <paramref name="Word"/>.</param>
/// <param name="Word">The word that holds the position.</param>
/// <param name="Next">The word after it.</param>
/// <param name="Longest">The length of the longest word that holds the position, on the best path or not.</param>
internal readonly record struct Segmentation(
    int Cost,
    int Words,
    Segment Previous,
    Segment Word,
    Segment Next,
    int Longest
);

/// <summary>
/// Segments short windows by Viterbi search under the word model, keeping the best history of each word. Not
/// thread-safe.
/// </summary>
internal sealed class Lattice(Lexicon lexicon, NgramModel model)
{
    public const int MaxWindow = 20;

    /// <summary>A path this much dearer than another that ends at the same place is dropped.</summary>
    private const int Beam = 7 * Cost.PerNat;

    /// <summary>The paths that end at each place, <see cref="Lexicon.MaxWordLength"/> slots for each.</summary>
    private readonly Path[] paths = new Path[(MaxWindow + 1) * Lexicon.MaxWordLength];
    private readonly int[] counts = new int[MaxWindow + 1];
    private readonly int[] cheapest = new int[MaxWindow + 1];

    public Segmentation Segment(ReadOnlySpan<ushort> ids, int start, int end, int position)
    {
        Array.Clear(counts);
        Array.Fill(cheapest, int.MaxValue);
        Add(
            0,
            new Path(
                0,
                -1,
                new Segment(start - 1, start, Lexicon.Absent),
                Alphabet.IsHan(ids[start - 1]) ? default : model.After(Token(ids[start - 1]))
            )
        );
        var longest = 1;
        for (var from = start; from < end; from++)
        {
            int node = ids[from],
                last = Math.Min(end, from + Lexicon.MaxWordLength);
            for (
                var to = from + 1;
                node != Lexicon.Absent;
                node = to < last ? lexicon.Child(node, ids[to++]) : Lexicon.Absent
            )
            {
                if (to > from + 1 && !lexicon[node].IsWord)
                    continue;
                Extend(from - start, new Segment(from, to, node));
                longest = from <= position && position < to ? Math.Max(longest, to - from) : longest;
            }
        }

        return Trace(end - start, position, longest);
    }

    /// <summary>The word model knows digits, letters and symbols only as a break in the text.</summary>
    private static int Token(int node) =>
        node is Alphabet.Number or Alphabet.Latin or Alphabet.Symbol ? Alphabet.Boundary : node;

    private void Extend(int place, Segment word)
    {
        var best = new Path(int.MaxValue, -1, word, default);
        for (var slot = place * Lexicon.MaxWordLength; slot < (place * Lexicon.MaxWordLength) + counts[place]; slot++)
        {
            if (paths[slot].Cost > cheapest[place] + Beam)
                continue;
            var state = paths[slot].State;
            var cost = paths[slot].Cost + model.Next(ref state, Token(word.Node));
            if (cost < best.Cost)
                best = new Path(cost, slot, word, state);
        }

        Add(place + word.Length, best);
    }

    private void Add(int place, Path path)
    {
        paths[(place * Lexicon.MaxWordLength) + counts[place]++] = path;
        cheapest[place] = Math.Min(cheapest[place], path.Cost);
    }

    private Segmentation Trace(int place, int position, int longest)
    {
        var slot = place * Lexicon.MaxWordLength;
        while (paths[slot].Cost != cheapest[place])
            slot++;
        var result = new Segmentation(cheapest[place], 0, default, default, default, longest);
        var (words, later) = (0, default(Segment));
        for (; paths[slot].Back >= 0; slot = paths[slot].Back, words++)
        {
            var word = paths[slot].Word;
            if (word.Start <= position && position < word.End)
                result = result with { Previous = paths[paths[slot].Back].Word, Word = word, Next = later };
            later = word;
        }

        return result with
        {
            Words = words,
        };
    }

    private readonly record struct Path(int Cost, int Back, Segment Word, NgramState State);
}
