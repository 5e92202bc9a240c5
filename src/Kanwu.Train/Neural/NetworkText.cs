using Kanwu.Text;
using Kanwu.Train.Data;

namespace Kanwu.Train.Neural;

/// <summary>What the context network reads.</summary>
internal static class NetworkText
{
    /// <summary>Each source's ids and weight. The network sees a fraction of the corpus, so scarce prose goes first.</summary>
    public static List<(ushort[] Stream, double Weight)> Sources(DataFolder data, FoldedCorpus corpus)
    {
        List<ushort> prose = [Alphabet.Boundary];
        List<(ushort[] Stream, double Weight)> sources = [];
        foreach (var source in CorpusSource.In(data).Where(source => source.TrainsLanguageModels))
        {
            Progress.Report($"reading {source.Name}");
            var stream = corpus.Read(source);
            if (source.IsProse)
                prose.AddRange(stream.AsSpan(1));
            else
                sources.Add((stream, 400 * source.Share * Math.Sqrt(stream.Length)));
        }

        prose.AddRange(corpus.Fold(data.Files("errors/train").SelectMany(path => TextFile.Table(path, '\t')).Select(row => row[^1])).AsSpan(1));
        sources.Insert(0, ([.. prose], 1.2 * prose.Count));
        return sources;
    }

    /// <summary>For each id, a number for its main syllable without the tone; 0 if it has none.</summary>
    public static long[] SyllableNumbers(DataFolder data, Alphabet alphabet)
    {
        var numbers = new long[alphabet.Count];
        var syllables = new Dictionary<string, int>();
        var uses = data.Dictionary.Where(entry => entry.Readings.Length == entry.Simplified.Length)
            .SelectMany(entry => entry.Simplified.Zip(entry.Readings, (character, reading) => (Id: alphabet.Fold(character), Syllable: reading[..^1].ToLowerInvariant())));
        foreach (var character in uses.Where(use => Alphabet.IsHan(use.Id)).GroupBy(use => use.Id, use => use.Syllable))
        {
            var main = character.CountBy(syllable => syllable).MaxBy(entry => entry.Value).Key;
            syllables.TryAdd(main, syllables.Count + 1);
            numbers[character.Key] = syllables[main];
        }

        return numbers;
    }
}
