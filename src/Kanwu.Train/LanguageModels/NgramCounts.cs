using System.Runtime.InteropServices;
using Kanwu.Text;

namespace Kanwu.Train.LanguageModels;

/// <summary>An n-gram's counts, and those of the n-grams that extend it by one token.</summary>
internal struct CountedNgram
{
    /// <summary>The index of its head, all but the last token, in the order below.</summary>
    public int Head;
    public int Token;
    public int Count;

    /// <summary>Kneser-Ney's count: how many different tokens precede it, where a longer n-gram can hold it.</summary>
    public int Adjusted;

    /// <summary>The sum of its extensions' adjusted counts, those too rare to keep included.</summary>
    public int Total;
    public int Once;
    public int Twice;
    public int More;
}

/// <summary>
/// Counts the n-grams of a stream. It sorts the occurrences of one first token at a time, so memory is 6 bytes a token
/// plus what is kept.
/// </summary>
internal sealed class NgramCounts
{
    private const ushort PastEnd = ushort.MaxValue;

    private readonly int[] leastCounts;
    private readonly int[] seenAt;
    private int stamp;

    /// <param name="stream">Sentences, with one boundary between them and at each end.</param>
    /// <param name="vocabulary">One more than the largest token.</param>
    /// <param name="leastCounts">
    /// For each order from 1 to at most 5, the count below which an n-gram is dropped. They must not fall.
    /// </param>
    public NgramCounts(ushort[] stream, int vocabulary, int[] leastCounts)
    {
        this.leastCounts = leastCounts;
        seenAt = new int[vocabulary];
        Orders = [.. leastCounts.Select(_ => new List<CountedNgram>())];
        CountsOfCounts = new long[leastCounts.Length, 5];
        var starts = new int[vocabulary + 1];
        foreach (var token in stream)
            starts[token + 1]++;
        var largest = starts.Max();
        for (var token = 0; token < vocabulary; token++)
            starts[token + 1] += starts[token];
        var positions = new int[stream.Length];
        var next = starts.ToArray();
        for (var i = 0; i < stream.Length; i++)
            positions[next[stream[i]]++] = i;
        var (tails, previous) = (new ulong[largest], new ushort[largest]);
        for (var token = 0; token < vocabulary; token++)
            CountFrom(token, stream, positions.AsSpan(starts[token]..starts[token + 1]), tails, previous);
    }

    /// <summary>Each order's n-grams, sorted by head and then token. Every token has a unigram.</summary>
    public List<CountedNgram>[] Orders { get; }

    /// <summary>For each order, how many n-grams have an adjusted count of 1, 2, 3 and 4.</summary>
    public long[,] CountsOfCounts { get; }

    private void CountFrom(
        int token,
        ushort[] stream,
        ReadOnlySpan<int> positions,
        Span<ulong> tails,
        Span<ushort> previous
    )
    {
        tails = tails[..positions.Length];
        previous = previous[..positions.Length];
        for (var i = 0; i < positions.Length; i++)
        {
            var (at, tail, ended) = (positions[i], 0UL, false);
            for (var ahead = 1; ahead < Orders.Length; ahead++)
            {
                ended |= at + ahead >= stream.Length;
                tail |= (ulong)(ended ? PastEnd : stream[at + ahead]) << (64 - (16 * ahead));
                ended = ended || stream[at + ahead] == Alphabet.Boundary;
            }

            tails[i] = tail;
            previous[i] = stream[at > 0 ? at - 1 : ^2];
        }

        tails.Sort(previous);
        Count(0, 0, token, tails, previous, opensSentence: token == Alphabet.Boundary, kept: true);
    }

    /// <summary>
    /// Counts one n-gram, whose occurrences are given, and then its extensions. Returns its adjusted count.
    /// </summary>
    private int Count(
        int order,
        int head,
        int token,
        ReadOnlySpan<ulong> tails,
        ReadOnlySpan<ushort> previous,
        bool opensSentence,
        bool kept
    )
    {
        var last = order == Orders.Length - 1;
        var ngram = new CountedNgram
        {
            Head = head,
            Token = token,
            Count = tails.Length,
        };
        ngram.Adjusted = last || (opensSentence && order > 0) ? tails.Length : Distinct(previous);
        if (ngram.Adjusted <= 4)
            CountsOfCounts[order, ngram.Adjusted]++;
        kept &= order == 0 || ngram.Count >= leastCounts[order];
        var index = Orders[order].Count;
        for (int start = 0, end; start < tails.Length && !last; start = end)
        {
            var shift = 48 - (16 * order);
            end = start + 1;
            while (end < tails.Length && tails[end] >> shift == tails[start] >> shift)
                end++;
            var following = (ushort)(tails[start] >> shift);
            if (following == PastEnd)
                continue;
            var adjusted = Count(
                order + 1,
                index,
                following,
                tails[start..end],
                previous[start..end],
                opensSentence,
                kept
            );
            ngram.Total += adjusted;
            (adjusted == 1 ? ref ngram.Once : ref adjusted == 2 ? ref ngram.Twice : ref ngram.More)++;
        }

        if (kept)
            Orders[order].Add(ngram);
        return ngram.Adjusted;
    }

    public Span<CountedNgram> this[int order] => CollectionsMarshal.AsSpan(Orders[order]);

    private int Distinct(ReadOnlySpan<ushort> tokens)
    {
        if (tokens.Length == 1)
            return 1;
        stamp++;
        var distinct = 0;
        foreach (var token in tokens)
        {
            distinct += seenAt[token] == stamp ? 0 : 1;
            seenAt[token] = stamp;
        }

        return distinct;
    }
}
