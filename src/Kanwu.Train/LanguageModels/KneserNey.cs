using Kanwu.LanguageModels;

namespace Kanwu.Train.LanguageModels;

/// <summary>
/// Interpolated modified Kneser-Ney smoothing (Chen and Goodman 1998), pruned by weighted difference (Seymore and
/// Rosenfeld 1996).
/// </summary>
internal sealed class KneserNey
{
    private readonly NgramCounts counts;
    private readonly int orders;
    private readonly float[][] probabilities;

    /// <summary>For each n-gram, the index of its tail, all but the first token, in the order below.</summary>
    private readonly int[][] tails;

    /// <summary>What the training text would lose, in nats, without the n-gram or one that needs it.</summary>
    private readonly float[][] worth;

    private KneserNey(NgramCounts counts)
    {
        this.counts = counts;
        orders = counts.Orders.Length;
        probabilities = [.. counts.Orders.Select(order => new float[order.Count])];
        tails = [.. counts.Orders.Select(order => new int[order.Count])];
        worth = [.. counts.Orders.Select(order => new float[order.Count])];
    }

    /// <summary>Estimates a model that keeps about <paramref name="budget"/> n-grams beyond the unigrams.</summary>
    public static NgramList Estimate(ushort[] stream, int vocabulary, int[] leastCounts, int budget = int.MaxValue)
    {
        var estimator = new KneserNey(new NgramCounts(stream, vocabulary, leastCounts));
        estimator.EstimateUnigrams();
        for (var order = 1; order < estimator.orders; order++)
            estimator.Interpolate(order);
        return estimator.Keep(estimator.LeastWorth(budget));
    }

    /// <summary>The discounts for adjusted counts of 0, 1, 2, and 3 or more.</summary>
    private double[] Discounts(int order)
    {
        double[] n = [.. Enumerable.Range(0, 5).Select(count => (double)counts.CountsOfCounts[order, count])];
        var y = n[1] / (n[1] + (2 * n[2]));
        double[] discounts = [0, .. Enumerable.Range(1, 3).Select(k => k - ((k + 1) * y * n[k + 1] / n[k]))];

        // A very small text gives no usable estimate.
        return Enumerable.Range(1, 3).All(k => discounts[k] > 0 && discounts[k] < k) ? discounts : [0, 0.5, 1, 1.5];
    }

    private void EstimateUnigrams()
    {
        var discounts = Discounts(0);
        var unigrams = counts.Orders[0];
        double total = unigrams.Sum(unigram => (long)unigram.Adjusted);
        var uniform = unigrams.Sum(unigram => discounts[Math.Min(unigram.Adjusted, 3)]) / unigrams.Count;
        foreach (var unigram in unigrams)
            probabilities[0][unigram.Token] = (float)(
                (unigram.Adjusted - discounts[Math.Min(unigram.Adjusted, 3)] + uniform) / total
            );
    }

    private void Interpolate(int order)
    {
        var discounts = Discounts(order);
        var ngrams = counts[order];
        var shorter = counts[order - 1];
        var firstExtension = order > 1 ? FirstExtensions(order - 2) : [];
        var tokens = counts.Orders[order - 1].Select(ngram => ngram.Token).ToArray();
        for (var i = 0; i < ngrams.Length; i++)
        {
            var (ngram, head) = (ngrams[i], shorter[ngrams[i].Head]);
            var tail = tails[order][i] = order == 1 ? ngram.Token : Extend(tails[order - 1][ngram.Head], ngram.Token);
            var reserved =
                ((discounts[1] * head.Once) + (discounts[2] * head.Twice) + (discounts[3] * head.More)) / head.Total;
            var backedOff = reserved * probabilities[order - 1][tail];
            var probability = ((ngram.Adjusted - discounts[Math.Min(ngram.Adjusted, 3)]) / head.Total) + backedOff;
            probabilities[order][i] = (float)probability;

            // Short n-grams serve text of every kind, and long ones mostly text like the corpus.
            var gain = Math.Log(probability / Math.Max(backedOff, 0.5 * probabilities[order - 1][tail]));
            worth[order][i] = (float)(
                (ngram.Count - 0.8) * Math.Max(Math.Abs(gain), order == 1 ? 1 : 0) * Math.Pow(0.55, order)
            );
        }

        int Extend(int middle, int token) =>
            Array.BinarySearch(
                tokens,
                firstExtension[middle],
                firstExtension[middle + 1] - firstExtension[middle],
                token
            );
    }

    /// <summary>Where each n-gram's extensions start in the order above, and then where the last one's end.</summary>
    private int[] FirstExtensions(int order)
    {
        var starts = new int[counts[order].Length + 1];
        foreach (var extension in counts[order + 1])
            starts[extension.Head + 1]++;
        for (var i = 1; i < starts.Length; i++)
            starts[i] += starts[i - 1];
        return starts;
    }

    private float LeastWorth(int budget)
    {
        for (var order = orders - 1; order > 1; order--)
        {
            var ngrams = counts[order];
            for (var i = 0; i < ngrams.Length; i++)
            {
                foreach (var needed in (ReadOnlySpan<int>)[ngrams[i].Head, tails[order][i]])
                    worth[order - 1][needed] = Math.Max(worth[order - 1][needed], worth[order][i]);
            }
        }

        float[] all = [.. worth.Skip(1).SelectMany(order => order)];
        Array.Sort(all);
        return all.Length <= budget ? float.NegativeInfinity : all[^(budget + 1)];
    }

    /// <summary>
    /// Lists the n-grams worth more than the bar, with back-off weights that make every context sum to one again.
    /// </summary>
    private NgramList Keep(float bar)
    {
        var kept = new List<Ngram>[orders];
        ulong[] contexts = [0];
        for (var order = 0; order < orders; order++)
        {
            var ngrams = counts[order];
            var (listed, listedBelow) = (new double[ngrams.Length], new double[ngrams.Length]);
            for (var i = 0; order + 1 < orders && i < counts[order + 1].Length; i++)
            {
                if (worth[order + 1][i] <= bar)
                    continue;
                listed[counts[order + 1][i].Head] += probabilities[order + 1][i];
                listedBelow[counts[order + 1][i].Head] += probabilities[order][tails[order + 1][i]];
            }

            kept[order] = [];
            var extended = new ulong[ngrams.Length];
            for (var i = 0; i < ngrams.Length; i++)
            {
                extended[i] = (contexts[ngrams[i].Head] << 16) | (uint)ngrams[i].Token;
                var backoff = Math.Max(1e-9, 1 - listed[i]) / Math.Max(1e-9, 1 - listedBelow[i]);
                if (order == 0 || worth[order][i] > bar)
                    kept[order]
                        .Add(
                            new Ngram(
                                contexts[ngrams[i].Head],
                                ngrams[i].Token,
                                MathF.Log(probabilities[order][i]),
                                (float)Math.Log(backoff)
                            )
                        );
            }

            contexts = extended;
        }

        return new NgramList(counts[0].Length, kept, IsClosed: true);
    }
}
