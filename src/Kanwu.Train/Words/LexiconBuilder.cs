using System.Globalization;
using System.Runtime.InteropServices;
using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Words;

namespace Kanwu.Train.Words;

/// <summary>
/// Merges the words of jieba, CC-CEDICT and open-gram. Taiwan's word counts add frequency, and no words.
/// </summary>
internal static class LexiconBuilder
{
    public static PartWriter Build(DataFolder data, Alphabet alphabet)
    {
        var words = new Dictionary<string, (double Share, WordClass Class, int Flags)>();
        var misspellings = new Misspellings(data, alphabet);
        var jieba = data.Jieba().ToList();
        double total = jieba.Sum(word => word.Count);
        foreach (var (word, count, tag) in jieba.OrderBy(word => word.Count))
            Add(word, 0.4 * count / total, ClassOf(tag), 0);
        foreach (var entry in data.Dictionary)
        {
            var flag = entry.IsErroneousVariant ? 0 : WordEntry.DictionaryFlag;
            foreach (var word in new[] { entry.Simplified, entry.Traditional })
                Add(
                    word,
                    1e-8,
                    entry.Meaning.Contains("(idiom", StringComparison.Ordinal) ? WordClass.Idiom : WordClass.None,
                    flag
                );
        }

        foreach (
            var row in TextFile
                .Table(data["tables/open-gram.arpa"], '\t')
                .TakeWhile(row => row[0] != "\\2-grams:")
                .Where(row => row.Length > 1)
        )
            Add(
                row[1],
                0.35 * Math.Pow(10, double.Parse(row[0], CultureInfo.InvariantCulture)),
                WordClass.None,
                WordEntry.WordModelFlag
            );
        var taiwan = data.TaiwanWords().ToList();
        total = taiwan.Sum(word => word.Count);
        foreach (
            var (word, count) in taiwan.Where(word =>
                word.Word.Length > 1 && words.ContainsKey(Key(alphabet.Fold(word.Word)))
            )
        )
            Add(word, 0.8 * count / total, WordClass.None, 0);
        return Write(alphabet, words.ToDictionary(word => word.Key, word => Entry(word.Value)));

        static WordEntry Entry((double Share, WordClass Class, int Flags) word) =>
            new(Cost.Of(word.Share), (byte)((int)word.Class | word.Flags));

        void Add(string word, double share, WordClass wordClass, int flags)
        {
            var folded = alphabet.Fold(word);
            if (folded.Length > Lexicon.MaxWordLength || !folded.All(Alphabet.IsHan) || misspellings.Contains(word))
                return;
            var known = words.GetValueOrDefault(Key(folded));
            words[Key(folded)] = (
                known.Share + share,
                wordClass == WordClass.None ? known.Class : wordClass,
                known.Flags | flags
            );
        }
    }

    /// <summary>Each id's share of running text, by the words' frequencies.</summary>
    public static double[] CharacterShares(CheckingModel model)
    {
        var shares = new double[model.Alphabet.Count];
        foreach (var (word, node) in model.Lexicon.Words())
        {
            foreach (var id in word)
                shares[id] += Math.Exp(-Cost.Nats(model.Lexicon[node].Cost));
        }

        var total = shares.Sum();
        return [.. shares.Select(share => share / total)];
    }

    private static string Key(ushort[] folded) => new(MemoryMarshal.Cast<ushort, char>(folded));

    /// <summary>Lays the trie out level by level, so that each node's children lie side by side.</summary>
    private static PartWriter Write(Alphabet alphabet, Dictionary<string, WordEntry> words)
    {
        string[] nodes =
        [
            .. words
                .Keys.SelectMany(word => Enumerable.Range(1, word.Length).Select(length => word[..length]))
                .Union(Enumerable.Range(0, alphabet.Count).Select(id => ((char)id).ToString()))
                .OrderBy(node => node.Length)
                .ThenBy(node => node, StringComparer.Ordinal),
        ];
        var firstChild = new int[nodes.Length + 1];
        var child = alphabet.Count;
        for (var node = 0; node < nodes.Length; node++)
        {
            firstChild[node] = child;
            while (child < nodes.Length && nodes[child].AsSpan(..^1).SequenceEqual(nodes[node]))
                child++;
        }

        firstChild[^1] = child;
        return new PartWriter()
            .Array<ushort>([.. nodes.Select(node => (ushort)node[^1])])
            .Array<int>(firstChild)
            .Array<WordEntry>([
                .. nodes.Select(node =>
                    words.GetValueOrDefault(node, new WordEntry(node.Length == 1 ? Cost.Of(1e-8) : default, 0))
                ),
            ]);
    }

    private static WordClass ClassOf(string tag) =>
        tag switch
        {
            "ns" => WordClass.Place,
            "nt" or "nz" or "j" => WordClass.ProperNoun,
            "vn" or "an" => WordClass.VerbalNoun,
            ['n', 'r', ..] => WordClass.Person,
            _ => tag[0] switch
            {
                'n' => WordClass.Noun,
                't' => WordClass.Time,
                'f' or 's' => WordClass.Locative,
                'r' => WordClass.Pronoun,
                'm' => WordClass.Numeral,
                'q' => WordClass.Measure,
                'v' => WordClass.Verb,
                'a' or 'b' or 'z' => WordClass.Adjective,
                'l' => WordClass.Phrase,
                'i' => WordClass.Idiom,
                'd' => WordClass.Adverb,
                'p' => WordClass.Preposition,
                'c' => WordClass.Conjunction,
                'u' or 'y' or 'e' => WordClass.Particle,
                _ => WordClass.Other,
            },
        };
}
