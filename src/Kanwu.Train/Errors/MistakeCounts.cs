using System.Runtime.InteropServices;
using Kanwu.Errors;
using Kanwu.Text;

namespace Kanwu.Train.Errors;

/// <summary>Weighted counts of the wrong characters in labelled sets.</summary>
internal sealed class MistakeCounts
{
    /// <param name="sets">The sets.</param>
    /// <param name="alphabetSize">One more than the largest id.</param>
    /// <param name="heldOutFold">A fold to leave out, or -1.</param>
    public MistakeCounts(IEnumerable<TrainingSet> sets, int alphabetSize, int heldOutFold)
    {
        (Written, Intended) = (new double[alphabetSize], new double[alphabetSize]);
        foreach (var set in sets)
        {
            var repeats = new Repeats();
            foreach (var (written, right) in set.AlignedSentences(heldOutFold))
                Count(set, written, right, repeats);
        }
    }

    public double[] Written { get; }

    public double[] Intended { get; }

    public Dictionary<(ushort Written, ushort Intended), (double Learners, double Typists)> Pairs { get; } = [];

    /// <summary>Counts by <see cref="Channel.ContextKey"/>.</summary>
    public Dictionary<ulong, double> Contexts { get; } = [];

    private void Count(TrainingSet set, ushort[] written, ushort[] right, Repeats repeats)
    {
        for (var i = 1; i < written.Length - 1; i++)
        {
            Written[written[i]] += set.Weight;
            Intended[right[i]] += set.Weight;
            if (written[i] == right[i] || !Alphabet.IsHan(written[i]) || !Alphabet.IsHan(right[i]))
                continue;
            var weight = set.Weight * repeats.WeightOf(written, right, i);
            ref var pair = ref CollectionsMarshal.GetValueRefOrAddDefault(Pairs, (written[i], right[i]), out _);
            (set.IsEssays ? ref pair.Learners : ref pair.Typists) += weight;
            foreach (var (side, neighbour) in new[] { (Side.Before, right[i - 1]), (Side.After, right[i + 1]) })
                CollectionsMarshal.GetValueRefOrAddDefault(
                    Contexts,
                    Channel.ContextKey(written[i], right[i], side, neighbour),
                    out _
                ) += weight;
        }
    }
}
