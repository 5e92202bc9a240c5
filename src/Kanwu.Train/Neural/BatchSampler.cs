using Kanwu.Text;
using Kanwu.Train.Data;

namespace Kanwu.Train.Neural;

/// <summary>
/// Deals batches from weighted sources. A batch depends only on its step, so training resumes exactly.
/// </summary>
internal sealed class BatchSampler
{
    private const int Rows = 40;
    private const int RowLength = 112;
    private const double GapRate = 0.08;

    /// <summary>
    /// This share of the context is swapped for a homophone, since real mistakes stand beside others.
    /// </summary>
    private const double NoiseRate = 0.015;

    private readonly (ushort[] Written, ushort[] Right, double Share)[] sources;
    private readonly long[] syllables;
    private readonly ushort[][] homophones;

    public BatchSampler(IReadOnlyList<TextStream> weighted, long[] syllableNumbers)
    {
        var total = weighted.Sum(source => source.Weight);
        sources =
        [
            .. weighted.Select(source => (Shuffle(source.Written), Shuffle(source.Right), source.Weight / total)),
        ];
        syllables = syllableNumbers;
        var groups = Enumerable.Range(0, syllables.Length).ToLookup(id => syllables[id], id => (ushort)id);
        homophones =
        [
            .. Enumerable.Range(0, (int)syllables.Max() + 1).Select(syllable => groups[syllable].Take(6).ToArray()),
        ];
        var counts = new double[syllables.Length];
        foreach (var (_, stream, share) in sources)
        {
            foreach (var id in stream.Where(Alphabet.IsHan))
                counts[id] += share / stream.Length;
        }

        counts[Alphabet.Nothing] = GapRate;
        var sum = counts.Sum();
        Shares = [.. counts.Select(count => (float)((count / sum) + 1e-7))];
    }

    public static int CharactersPerBatch => Rows * RowLength;

    /// <summary>Each id's share of the targets.</summary>
    public float[] Shares { get; }

    public Batch At(int step)
    {
        var random = new Random(step);
        List<ushort> seen = [],
            clean = [];
        foreach (var (written, right, share) in sources)
        {
            var from = (long)((double)step * CharactersPerBatch * share);
            for (var i = from; i <= (long)((step + 1.0) * CharactersPerBatch * share); i++)
            {
                seen.Add(written[i % written.Length]);
                clean.Add(right[i % right.Length]);
            }

            // The seam between two sources must not pass for text.
            seen.Add(Alphabet.Boundary);
            clean.Add(Alphabet.Boundary);
        }

        var ids = seen.Take(CharactersPerBatch).Select(id => (long)Blur(id, random)).ToArray();
        List<(long Left, long Right, long Target)> blanks = [];
        for (var i = 0; i < ids.Length; i++)
        {
            if (i % RowLength is 0 or RowLength - 1 || clean[i + 1] == Alphabet.Boundary)
                continue;
            if (Alphabet.IsHan(clean[i]))
                blanks.Add((i - 1, i + 1, clean[i]));
            if (random.NextDouble() < GapRate)
                blanks.Add((i, i + 1, Alphabet.Nothing));
        }

        blanks = blanks[..^(blanks.Count % Batch.SizeStep)];
        return new Batch(
            ids,
            RowLength,
            [.. blanks.Select(b => b.Left)],
            [.. blanks.Select(b => b.Right)],
            [.. blanks.Select(b => b.Target)]
        );
    }

    /// <summary>Streams with as many sentences are shuffled alike.</summary>
    private static ushort[] Shuffle(ushort[] stream)
    {
        var sentences = FoldedCorpus.SentencesOf(stream).ToArray();
        new Random(1).Shuffle(sentences);
        var shuffled = new List<ushort>(stream.Length);
        foreach (var sentence in sentences)
            shuffled.AddRange(sentence.AsSpan());
        return [.. shuffled];
    }

    private ushort Blur(ushort id, Random random)
    {
        if (syllables[id] == 0 || random.NextDouble() >= NoiseRate)
            return id;
        var others = homophones[syllables[id]];
        return others[random.Next(others.Length)];
    }
}
