using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Train.Words;

/// <summary>Indexes two-character words by sound, and the character model's trigrams by what they would restore.</summary>
internal static class ProposalTablesBuilder
{
    private const int WordsPerSound = 10;
    private const int RarestWord = 15 * Cost.PerNat;
    private const int Fillers = 400_000;

    public static PartWriter Build(CheckingModel model, NgramList ngrams)
    {
        int[][] syllables =
        [
            .. Enumerable.Range(0, model.Alphabet.Count)
                .Select(id => model.Characters.CommonReadings(model.Alphabet.Character((ushort)id)).ToArray().Select(Sounds.Fuzzy).Distinct().ToArray()),
        ];
        var sounds = (
            from entry in model.Lexicon.Words()
            where entry.Word.Length == 2 && model.Lexicon[entry.Node].Cost <= RarestWord
            orderby model.Lexicon[entry.Node].Cost, entry.Node
            from first in syllables[entry.Word[0]]
            from second in syllables[entry.Word[1]]
            group new TwoCharacterWord(entry.Word[0], entry.Word[1]) by NgramTable.Key((ulong)first, second)).Take(ushort.MaxValue).ToList();
        var part = new PartWriter().Array<ushort>([.. syllables.Select(own => (ushort)own.FirstOrDefault())]);
        NgramTable.Write(part, sounds.Count, sounds.Select((sound, row) => (sound.Key, (ushort)row)), load: 0.7);
        part.Rows(sounds.Select(sound => sound.Take(WordsPerSound)));
        var fillers = Endings(model).Concat(FillersOf(model.CharacterModel, ngrams.Orders[2])).OrderBy(filler => filler.Cost).DistinctBy(filler => filler.Key).Take(Fillers).ToList();
        NgramTable.Write(part, fillers.Count, fillers.Select(filler => (filler.Key, filler.Id)));
        return part;
    }

    /// <summary>The last character of each longer word that is in real use, from the two before it.</summary>
    private static IEnumerable<(ulong Key, ushort Id, int Cost)> Endings(CheckingModel model) =>
        from entry in model.Lexicon.Words()
        let word = model.Lexicon[entry.Node]
        where entry.Word.Length >= 4 && (word.InDictionary || word.Cost <= RarestWord)
        select (ProposalTables.AfterKey(entry.Word[^3], entry.Word[^2]), entry.Word[^1], (int)word.Cost);

    /// <summary>Each way a trigram could restore a character, with the trigram's cost: the commonest are worth keeping.</summary>
    private static IEnumerable<(ulong Key, ushort Id, int Cost)> FillersOf(NgramModel model, List<Ngram> trigrams)
    {
        foreach (var trigram in trigrams)
        {
            var (a, b, c) = ((ushort)(trigram.Context >> 16), (ushort)trigram.Context, (ushort)trigram.Token);
            var path = model.Bigram(a, b) + Cost.OfLog(trigram.LogProbability);
            if (Alphabet.IsHan(b) && model.Bigram(a, c) - path > Cost.PerNat)
                yield return (NgramTable.Key(a, c), b, model.Unigram(a) + path);
            if (Alphabet.IsHan(b) && Alphabet.IsHan(c) && trigram.LogProbability > -1)
                yield return (ProposalTables.AfterKey(a, b), c, model.Unigram(a) + path);
        }
    }
}
