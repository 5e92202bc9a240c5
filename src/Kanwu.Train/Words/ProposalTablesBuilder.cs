using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Words;
using static Kanwu.Proposing.ProposalTables;

namespace Kanwu.Train.Words;

/// <summary>
/// Indexes two-character words by sound, and the character model's trigrams by what they would restore.
/// </summary>
internal static class ProposalTablesBuilder
{
    private const int WordsPerSound = 10;
    private const int RarestWord = 15 * Cost.PerNat;
    private const int MostFillers = 330_000;

    /// <summary>The log-probability above which two characters are taken to foretell a third.</summary>
    private const float Foretold = -1;

    public static PartWriter Build(CheckingModel model, NgramList ngrams)
    {
        int[][] syllables =
        [
            .. Enumerable
                .Range(0, model.Alphabet.Count)
                .Select(id =>
                    model
                        .Characters.CommonReadings(model.Alphabet.Character((ushort)id))
                        .ToArray()
                        .Select(Sounds.Fuzzy)
                        .Distinct()
                        .ToArray()
                ),
        ];
        var sounds = (
            from entry in model.Lexicon.Words()
            where entry.Word.Length == 2 && model.Lexicon[entry.Node].Cost <= RarestWord
            orderby model.Lexicon[entry.Node].Cost, entry.Node
            from first in syllables[entry.Word[0]]
            from second in syllables[entry.Word[1]]
            group new TwoCharacterWord(entry.Word[0], entry.Word[1]) by NgramTable.Key((ulong)first, second)
        )
            .Take(ushort.MaxValue)
            .ToList();
        var part = new PartWriter().Array<ushort>([.. syllables.Select(own => (ushort)own.FirstOrDefault())]);
        NgramTable.Write(part, sounds.Count, sounds.Select((sound, row) => (sound.Key, (ushort)row)), load: 0.7);
        part.Rows(sounds.Select(sound => sound.Take(WordsPerSound)));
        var fillers = Fillers(model, ngrams)
            .OrderBy(filler => filler.Cost)
            .DistinctBy(filler => filler.Key)
            .Take(MostFillers)
            .ToList();
        NgramTable.Write(part, fillers.Count, fillers.Select(filler => (filler.Key, filler.Id)));
        var idioms = (
            from entry in model.Lexicon.Words()
            let word = model.Lexicon[entry.Node]
            where
                entry.Word.Length == IdiomLength
                && word.Class == WordClass.Idiom
                && (word.InDictionary || word.InWordModel)
            orderby word.Cost
            from blank in Enumerable.Range(0, IdiomLength)
            select (Key: IdiomKey(entry.Word, blank), Id: entry.Word[blank])
        )
            .DistinctBy(idiom => idiom.Key)
            .ToList();
        NgramTable.Write(part, idioms.Count, idioms, load: 0.6);
        var affinities = new byte[Affinities.Length];
        foreach (var bigram in ngrams.Orders[1])
        {
            var (a, b, lift) = (
                (ushort)bigram.Context,
                (ushort)bigram.Token,
                model.CharacterModel.Unigram(bigram.Token) - Cost.OfLog(bigram.LogProbability)
            );
            Affinities.Record(affinities, Side.Before, a, b, lift);
            Affinities.Record(affinities, Side.After, b, a, lift);
        }

        return part.Array<byte>(affinities);
    }

    /// <summary>
    /// Each way that a word or a trigram could restore a character, with its cost: the commonest are worth keeping.
    /// </summary>
    private static IEnumerable<(ulong Key, ushort Id, int Cost)> Fillers(CheckingModel model, NgramList ngrams)
    {
        foreach (
            var (word, node) in model
                .Lexicon.Words()
                .Where(entry => entry.Word.Length > 1 && model.Lexicon[entry.Node].Cost <= RarestWord)
        )
        {
            var cost = model.Lexicon[node].Cost;
            yield return (
                word.Length == 2 ? FillerKey(Clue.AfterOne, word[0]) : FillerKey(Clue.AfterTwo, word[^3], word[^2]),
                word[^1],
                cost
            );
            yield return (
                word.Length == 2 ? FillerKey(Clue.BeforeOne, word[1]) : FillerKey(Clue.BeforeTwo, word[1], word[2]),
                word[0],
                cost
            );
        }

        var characters = model.CharacterModel;
        var bridges =
            from trigram in ngrams.Orders[2]
            let ids = IdsOf(trigram)
            let path = characters.Bigram(ids.First, ids.Middle) + Cost.OfLog(trigram.LogProbability)
            where Alphabet.IsHan(ids.Middle) && path < characters.Bigram(ids.First, ids.Last)
            group (ids.Middle, Cost: characters.Unigram(ids.First) + path) by (ids.First, ids.Last);
        foreach (var gap in bridges)
        {
            foreach (
                var (clue, (id, cost)) in new[] { Clue.Between, Clue.SecondBetween }.Zip(
                    gap.OrderBy(bridge => bridge.Cost)
                )
            )
                yield return (FillerKey(clue, gap.Key.First, gap.Key.Last), id, cost);
        }

        foreach (var trigram in ngrams.Orders[2].Where(trigram => trigram.LogProbability > Foretold))
        {
            var (first, middle, last) = IdsOf(trigram);
            if (!Alphabet.IsHan(middle) || !Alphabet.IsHan(last))
                continue;
            var cost =
                characters.Unigram(first) + characters.Bigram(first, middle) + Cost.OfLog(trigram.LogProbability);
            yield return (FillerKey(Clue.AfterTwo, first, middle), last, cost);
        }
    }

    private static (ushort First, ushort Middle, ushort Last) IdsOf(Ngram trigram) =>
        ((ushort)(trigram.Context >> 16), (ushort)trigram.Context, (ushort)trigram.Token);
}
