using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Words;

namespace Kanwu.Train.LanguageModels;

/// <summary>Weighs the sources into the text that each character model is estimated from.</summary>
internal sealed class ModelText(DataFolder data, Alphabet alphabet, FoldedCorpus corpus)
{
    /// <summary>The chosen sources, each cut to its share. A sentence that two sources hold is kept once.</summary>
    public List<ushort> Corpus(Func<CorpusSource, bool> chosen)
    {
        List<ushort> stream = [Alphabet.Boundary];
        HashSet<ulong> seen = [];
        foreach (var source in CorpusSource.In(data).Where(source => source.TrainsLanguageModels && chosen(source)))
        {
            foreach (var sentence in FoldedCorpus.SentencesOf(corpus.Read(source)))
            {
                var hash = FoldedCorpus.Hash(sentence);
                if (hash >> 54 < source.Share * 1024 && seen.Add(hash))
                    stream.AddRange(sentence.AsSpan());
            }
        }

        return stream;
    }

    /// <summary>
    /// Dictionary words, terms, idioms and verses, each a few times between marks, so that their n-grams outlive
    /// pruning.
    /// </summary>
    public List<ushort> Vocabulary()
    {
        var repeats = data
            .Dictionary.Where(entry => !entry.IsVariant)
            .Select(entry => (Word: entry.Simplified, Times: 3))
            .Concat(
                data.Files("lists", "terms-*")
                    .SelectMany(DataFolder.Counts)
                    .Select(term => (term.Word, Times: (int)Math.Log10(term.Count + 1)))
            )
            .Concat(data.TaiwanWords().Select(term => (term.Word, Times: (int)Math.Log(term.Count + 1))))
            .Concat(TextFile.Lines(data["lists/idioms.txt"]).Select(idiom => (Word: idiom, Times: 1)));
        var misspellings = new Misspellings(data, alphabet);
        var random = new Random(1);
        List<ushort> stream = [];
        foreach (var (word, times) in repeats)
        {
            var ids = alphabet.Fold(word);
            if (
                ids.Length < 2
                || !ids.All(id => Alphabet.IsHan(id) || id == Alphabet.Comma)
                || misspellings.Contains(word)
            )
                continue;
            for (var i = 0; i < times; i++)
                stream.AddRange([(ushort)random.Next(Alphabet.Unknown, Alphabet.Semicolon), .. ids]);
        }

        stream.Add(Alphabet.Boundary);
        return stream;
    }
}
