using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Words;

namespace Kanwu.Proposing;

/// <summary>
/// Finds the words that sound or look somewhat like two characters, in both of them: 啤酒 for 批具. Not thread-safe.
/// </summary>
internal sealed class MisheardWords(CheckingModel model)
{
    /// <summary>About what a word's second character costs after its first.</summary>
    private const int InsideWord = 2 * Cost.PerNat;

    /// <summary>A rarer word is not one that a learner would try.</summary>
    private const int Rarest = 15 * Cost.PerNat;

    private readonly NgramModel ngrams = model.CharacterModel;
    private readonly Lexicon lexicon = model.Lexicon;
    private readonly List<Piece> firsts = [];
    private readonly List<Piece> seconds = [];
    private readonly List<(Confusion First, Confusion Second)> found = [];

    /// <summary>The words for the two ids at a position that cost at most so much there. The list is reused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<(Confusion First, Confusion Second)> At(ushort[] ids, int at, int allowance)
    {
        found.Clear();
        allowance -= InsideWord;
        var cheapest = Gather(firsts, ids[at], Side.Before, ids[at - 1], allowance);
        Gather(seconds, ids[at + 1], Side.After, ids[at + 2], allowance - cheapest);
        seconds.Sort();
        foreach (var first in firsts)
        {
            foreach (var second in CollectionsMarshal.AsSpan(seconds))
            {
                if (first.Cost + second.Cost > allowance)
                    break;
                var word = lexicon[lexicon.Child(first.Confusion.Intended, second.Confusion.Intended)];
                if (word is { IsWord: true, Cost: <= Rarest })
                    found.Add((first.Confusion, second.Confusion));
            }
        }

        return found;
    }

    /// <summary>Lists what a character may stand for within an allowance, and returns the least such cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Gather(List<Piece> pieces, ushort written, Side side, ushort neighbour, int allowance)
    {
        var confusions = model.Channel.MeantBy(written);
        foreach (var confusion in confusions)
        {
            var (left, right) = InOrder(confusion);
            ngrams.Prefetch(left, right, 2, 2);
        }

        pieces.Clear();
        var least = allowance;
        foreach (var confusion in confusions)
        {
            var (left, right) = InOrder(confusion);
            var cost = EditCosts.InPair(confusion.Cost) + ngrams.Bigram(left, right);
            if (cost <= allowance)
                pieces.Add(new Piece(confusion, cost));
            least = Math.Min(least, cost);
        }

        return least;

        (ushort, ushort) InOrder(Confusion confusion) =>
            side == Side.Before ? (neighbour, confusion.Intended) : (confusion.Intended, neighbour);
    }

    /// <summary>One character of a word, and what it costs with the bigram on its outer side.</summary>
    private readonly record struct Piece(Confusion Confusion, int Cost) : IComparable<Piece>
    {
        public int CompareTo(Piece other) =>
            Cost != other.Cost ? Cost - other.Cost : Confusion.Intended - other.Confusion.Intended;
    }
}
