using System.Runtime.CompilerServices;
using Kanwu.Storage;

namespace Kanwu.LanguageModels;

/// <summary>What a model remembers of the text so far. The default value remembers nothing.</summary>
/// <param name="History">The latest tokens, packed.</param>
/// <param name="Backoffs">A byte for each length of context, the shortest lowest.</param>
/// <param name="Length">The length of the longest n-gram that ends here.</param>
internal readonly record struct NgramState(ulong History, uint Backoffs, int Length);

/// <summary>
/// A quantised back-off model of characters or words, read in place. It returns each probability as a
/// <see cref="Cost"/>.
/// </summary>
internal sealed class NgramModel
{
    // How full the tables are. Bigrams are asked for most, so theirs has the shortest probes.
    private const double BigramLoad = 0.75;
    private const double LongerLoad = 0.86;

    private readonly Block<ushort> unigrams;
    private readonly NgramTable[] tables;
    private readonly NgramTable bigrams;
    private readonly int tokenBits;
    private readonly bool isClosed;

    public NgramModel(PartReader part)
    {
        Order = part.Value<int>();
        isClosed = part.Value<int>() != 0;
        unigrams = part.Array<ushort>();
        part.Require(Vocabulary > 0 && Order >= 2 && Order <= NgramList.MaxOrder(Vocabulary), "its order is not valid");
        tokenBits = NgramList.BitsFor(Vocabulary);
        tables = new NgramTable[Order - 1];
        for (var i = 0; i < tables.Length; i++)
            tables[i] = new NgramTable(part);
        bigrams = tables[0];
        Start = After(0);
    }

    public int Order { get; }

    public int Vocabulary => unigrams.Length;

    /// <summary>The state at the start of a sentence.</summary>
    public NgramState Start { get; }

    public static PartWriter Pack(NgramList model)
    {
        var unigrams = new ushort[model.Vocabulary];
        Array.Fill(unigrams, byte.MaxValue);
        foreach (var unigram in model.Orders[0])
            unigrams[unigram.Token] = Quantise(unigram);
        List<Ngram>[] longer =
            model.Orders.Length > 1
                ? model.Orders[1..]
                :
                [
                    [],
                ];
        var part = new PartWriter().Value(longer.Length + 1).Value(model.IsClosed ? 1 : 0).Array<ushort>(unigrams);
        foreach (var ngrams in longer)
        {
            var entries = ngrams.Select(ngram => (NgramTable.Key(ngram.Context, ngram.Token), Quantise(ngram)));
            NgramTable.Write(part, ngrams.Count, entries, ngrams == longer[0] ? BigramLoad : LongerLoad);
        }

        return part;
    }

    /// <summary>The state when only one token is known.</summary>
    public NgramState After(int token) => new((uint)token, (uint)unigrams[token] >> 8, 1);

    public int Unigram(int token) => (byte)unigrams[token];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Bigram(int previous, int token)
    {
        var entry = bigrams.Find(NgramTable.Key((uint)previous, token));
        return entry >= 0 ? (byte)entry : (sbyte)(unigrams[previous] >> 8) + (byte)unigrams[token];
    }

    /// <summary>Starts loading the n-grams of two lengths and those between that end in a token.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong history, int token, int shortest, int longest)
    {
        for (var length = shortest - 1; length < Math.Min(longest, Order); length++)
            tables[length - 1].Prefetch(Key(history, length, token));
    }

    /// <summary>The cost of a token, moving the state past it.</summary>
    public int Next(ref NgramState state, int token) => Next(ref state, token, Order);

    /// <summary>The same, using n-grams of at most <paramref name="order"/> tokens.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Next(ref NgramState state, int token, int order)
    {
        int entry = unigrams[token];
        var (cost, matched, backoffs) = (entry & 0xFF, 1, (uint)entry >> 8);
        var contexts = Math.Min(state.Length, order - 1);
        for (var length = 1; length <= contexts; length++)
        {
            entry = tables[length - 1].Find(Key(state.History, length, token));
            if (entry >= 0)
                (cost, matched, backoffs) = (
                    entry & 0xFF,
                    length + 1,
                    backoffs | (uint)((ulong)(entry >> 8) << (8 * length))
                );
            else if (isClosed)
                break;
        }

        for (var length = matched; length <= contexts; length++)
            cost += (sbyte)(state.Backoffs >> (8 * (length - 1)));
        state = new NgramState((state.History << tokenBits) | (uint)token, backoffs, matched);
        return cost;
    }

    /// <summary>The cost of every token but the first, which is given.</summary>
    public int CostOf(ReadOnlySpan<ushort> tokens)
    {
        var state = After(tokens[0]);
        var cost = 0;
        foreach (var token in tokens[1..])
            cost += Next(ref state, token);
        return cost;
    }

    private static ushort Quantise(Ngram ngram) =>
        (ushort)(
            Cost.OfLog(ngram.LogProbability)
            | ((int)Math.Clamp(Math.Round(-ngram.LogBackoff * Cost.PerNat), sbyte.MinValue, sbyte.MaxValue) << 8)
        );

    /// <summary>The key of a token after the latest <paramref name="length"/> tokens of a history.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Key(ulong history, int length, int token) =>
        NgramTable.Key(history & (ulong.MaxValue >> (64 - (length * tokenBits))), token);
}
