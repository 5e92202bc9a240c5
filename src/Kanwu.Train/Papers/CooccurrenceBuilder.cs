using Kanwu.LanguageModels;
using Kanwu.Papers.Ncku2013;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Train.Papers;

/// <summary>Counts the documents that hold each character and each pair of characters.</summary>
internal static class CooccurrenceBuilder
{
    private const int MostPairs = 450_000;

    public static PartWriter Build(IReadOnlyList<ArraySegment<ushort>> corpus, int alphabetSize)
    {
        var documents = PaperParts.Spread(corpus, ushort.MaxValue);
        var holding = new int[alphabetSize];
        var together = Enumerable.Range(0, alphabetSize).Select(id => new ushort[id]).ToArray();
        foreach (var document in documents)
        {
            ushort[] characters = [.. document.Where(Alphabet.IsHan).Distinct().Order()];
            for (var i = 0; i < characters.Length; i++)
            {
                holding[characters[i]]++;
                var row = together[characters[i]];
                foreach (var commoner in characters.AsSpan(0, i))
                    row[commoner]++;
            }
        }

        var telling = new PriorityQueue<(ulong Key, ushort Count), double>();
        for (var first = Alphabet.FirstHan; first < alphabetSize; first++)
        {
            for (var second = Alphabet.FirstHan; second < first; second++)
            {
                var surprise = Surprise(
                    together[first][second],
                    (double)holding[first] * holding[second] / documents.Count
                );
                if (surprise > 0)
                    telling.Enqueue((CooccurrenceIndex.Key(first, second), together[first][second]), surprise);
                if (telling.Count > MostPairs)
                    telling.Dequeue();
            }
        }

        var part = new PartWriter().Array<int>(holding);
        NgramTable.Write(part, telling.Count, telling.UnorderedItems.Select(item => item.Element).Order());
        return part.Value(documents.Count);
    }

    /// <summary>The log-likelihood ratio of a count against chance. A pair seen once or twice says nothing.</summary>
    private static double Surprise(int count, double expected) =>
        count < 3 && expected < 3 ? 0 : (count == 0 ? 0 : count * Math.Log(count / expected)) - count + expected;
}
