using System.Runtime.InteropServices;
using Kanwu.LanguageModels;
using Kanwu.Papers.Confusions;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Train.Papers;

/// <summary>How often each block of short words occurs in the segmented corpus.</summary>
internal sealed class BlockCounts
{
    private const int LeastCount = 2;

    /// <summary>Longer runs of single characters are kept only for the CORP detector, and only when common.</summary>
    private const int LeastLongRun = 12;

    private readonly Dictionary<ulong, (int Count, bool AllSingle)> counts = [];
    private readonly int characters;
    private readonly int words;

    public BlockCounts(IEnumerable<ArraySegment<ushort>> documents, Vocabulary dictionary)
    {
        foreach (var document in documents)
        {
            var segmented = dictionary.BackwardLongestFirst(document);
            characters += document.Count;
            words += segmented.Length;
            foreach (var (start, end, allSingle) in Suspects.Blocks(segmented))
            {
                ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    counts,
                    Frequencies.Pack(document.AsSpan(start..end)),
                    out _
                );
                entry = (entry.Count + 1, entry.AllSingle || allSingle);
            }
        }
    }

    public int this[ulong packed] => counts.GetValueOrDefault(packed).Count;

    public IEnumerable<(ushort[] Block, int Count)> AtLeast(int least) =>
        counts.Where(entry => entry.Value.Count >= least).Select(entry => (Unpack(entry.Key), entry.Value.Count));

    /// <summary>
    /// Keeps the runs of single characters, and the other blocks that one confusion turns into a word.
    /// </summary>
    public PartWriter Pack(PaperModel model)
    {
        var similar = model.ConfusionSets.Of(ConfusionSets.AllKinds);
        var kept = counts
            .Where(entry =>
                entry.Value.Count >= LeastCount && Keeps(Unpack(entry.Key), entry.Value.Count, entry.Value.AllSingle)
            )
            .ToList();
        var part = new PartWriter().Value(characters).Value(words);
        NgramTable.Write(
            part,
            kept.Count,
            kept.Select(entry => (Frequencies.Key(entry.Key), (ushort)Math.Min(entry.Value.Count, ushort.MaxValue)))
        );
        return part;

        bool Keeps(ushort[] block, int count, bool allSingle) =>
            block.Length == 2
            || (allSingle && count >= LeastLongRun)
            || Suspects
                .Hypotheses(
                    block,
                    model.Dictionary.BackwardLongestFirst(block),
                    model.EnlargedDictionary,
                    similar,
                    withinRuns: false
                )
                .Exists(hypothesis => hypothesis.End - hypothesis.Start == block.Length);
    }

    private static ushort[] Unpack(ulong packed) =>
        [.. Enumerable.Range(1, 4).Select(i => (ushort)(packed >> (64 - (16 * i)))).Where(Alphabet.IsHan)];
}
