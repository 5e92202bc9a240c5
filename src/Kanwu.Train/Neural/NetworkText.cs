using Kanwu.Checking;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;
using Kanwu.Train.Words;

namespace Kanwu.Train.Neural;

/// <summary>A stream of sentences for the network to read.</summary>
/// <param name="Written">The ids that it sees around a blank.</param>
/// <param name="Right">The ids that belong in the blanks, at the same positions.</param>
/// <param name="Weight">Its share of the batches, relative to the other streams.</param>
internal sealed record TextStream(ushort[] Written, ushort[] Right, double Weight);

/// <summary>What the context network reads.</summary>
internal static class NetworkText
{
    /// <summary>
    /// The labelled sets' weight while finishing, relative to the corpus, which stays so that it is not forgotten.
    /// </summary>
    private const double LabelledWeight = 1;

    /// <summary>A large source weighs this many times the square root of its length.</summary>
    private const double LargeSourceWeight = 750;

    /// <summary>Text drawn from the word trigram brings the general vocabulary that the corpus lacks.</summary>
    private const int DrawnLength = 30_000_000;
    private const double DrawnWeight = 10_000_000;

    /// <summary>Scarce prose is read several times, and a large source once at most.</summary>
    public static List<TextStream> Corpus(DataFolder data, CheckingModel model, string cacheFolder)
    {
        var corpus = new FoldedCorpus(model.Alphabet, cacheFolder);
        List<ushort> prose = [Alphabet.Boundary];
        List<TextStream> streams = [];
        foreach (var source in CorpusSource.In(data).Where(source => source.TrainsLanguageModels))
        {
            Progress.Report($"reading {source.Name}");
            var ids = corpus.Read(source);
            if (source.IsProse)
                prose.AddRange(ids.AsSpan(1));
            else
                streams.Add(new TextStream(ids, ids, LargeSourceWeight * source.Share * Math.Sqrt(ids.Length)));
        }

        ushort[] pooled = [.. prose];
        ushort[] drawn =
        [
            Alphabet.Boundary,
            .. WordModelText.Draw(
                WordModelBuilder.Build(data, model.Alphabet, model.Lexicon),
                model.Lexicon,
                DrawnLength
            ),
        ];
        return [new TextStream(pooled, pooled, pooled.Length), new TextStream(drawn, drawn, DrawnWeight), .. streams];
    }

    /// <summary>
    /// The labelled sentences, with their real mistakes around each blank, to be read beside the corpus.
    /// </summary>
    public static TextStream Labelled(IEnumerable<TrainingSet> sets, int[] heldOutFolds, IEnumerable<TextStream> corpus)
    {
        List<ushort> written = [Alphabet.Boundary],
            right = [Alphabet.Boundary];
        HashSet<ulong> seen = [];
        var random = new Random(1);
        foreach (var set in sets)
        {
            foreach (
                var sentence in set
                    .Lines.Where(line => !heldOutFolds.Contains(line.Fold))
                    .SelectMany(line => line.Sentences)
            )
            {
                if (random.NextDouble() >= set.Weight || !seen.Add(FoldedCorpus.Hash(sentence.Right.Ids)))
                    continue;
                written.AddRange(
                    (sentence.Written.Length == sentence.Right.Length ? sentence.Written : sentence.Right).Ids.AsSpan(1)
                );
                right.AddRange(sentence.Right.Ids.AsSpan(1));
            }
        }

        return new TextStream([.. written], [.. right], LabelledWeight * corpus.Sum(stream => stream.Weight));
    }

    /// <summary>For each id, a number for its main syllable without the tone; 0 if it has none.</summary>
    public static long[] SyllableNumbers(DataFolder data, Alphabet alphabet)
    {
        var numbers = new long[alphabet.Count];
        var syllables = new Dictionary<string, int>();
        var uses =
            from entry in data.Dictionary
            where entry.Readings.Length == entry.Simplified.Length
            from use in entry.Simplified.Zip(entry.Readings)
            select (Id: alphabet.Fold(use.First), Syllable: use.Second[..^1].ToLowerInvariant());
        foreach (var character in uses.Where(use => Alphabet.IsHan(use.Id)).GroupBy(use => use.Id, use => use.Syllable))
        {
            var main = character.CountBy(syllable => syllable).MaxBy(entry => entry.Value).Key;
            syllables.TryAdd(main, syllables.Count + 1);
            numbers[character.Key] = syllables[main];
        }

        return numbers;
    }
}
