using System.Text.RegularExpressions;
using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Words;

namespace Kanwu.Train.Words;

/// <summary>Compiles the pairs of spellings that CC-CEDICT treats as one word, where both are in real use.</summary>
internal static partial class VariantsBuilder
{
    /// <summary>A spelling this much rarer than the other is a mistake that the dictionary happens to record.</summary>
    private const int MostRarer = 3 * Cost.PerNat;

    /// <summary>Pairs of two-character words that regions spell differently, and that the rule above misses.</summary>
    private const string Regional = "甚麼什麼 計畫計劃 規畫規劃 企畫企劃 身分身份 紀錄記錄 網路網絡 連結鏈結 連結鏈接 傢俱家具 義大意大";

    public static PartWriter Build(DataFolder data, CheckingModel model)
    {
        var named =
            from entry in data.Dictionary
            from match in CrossReference().Matches(entry.Meaning)
            select (entry.Simplified, match.Groups[1].Value);
        var alike =
            from same in data.Dictionary.GroupBy(entry => (string.Concat(entry.Readings), entry.Meaning.Split('/')[0]))
            from a in same
            from b in same
            select (a.Simplified, b.Simplified);
        var keys = new SortedSet<ulong>();
        foreach (var (first, second) in named.Concat(alike))
        {
            var (a, b) = (model.Alphabet.Fold(first), model.Alphabet.Fold(second));
            if (a.Length != b.Length || a.Length is < 2 or > 4 || a.SequenceEqual(b))
                continue;
            foreach (var (written, other) in new[] { (a, b), (b, a) })
            {
                if (model.Lexicon[model.Lexicon.Find(written)] is { IsWord: true } word && word.Cost <= model.Lexicon[model.Lexicon.Find(other)].Cost + MostRarer)
                    keys.Add(Variants.Key(written, other));
            }
        }

        foreach (var pair in Regional.Split(' ').Select(pair => model.Alphabet.Fold(pair)))
            keys.UnionWith([Variants.Key(pair.AsSpan(..2), pair.AsSpan(2..)), Variants.Key(pair.AsSpan(2..), pair.AsSpan(..2))]);
        var standard = data.Dictionary.Where(entry => !entry.Meaning.StartsWith("variant of", StringComparison.Ordinal) && !entry.Meaning.Contains("erroneous", StringComparison.Ordinal)).ToList();
        var taiwan = DataFolder.Counts(data["lists/taiwan-word-counts.txt"]).ToLookup(word => Folded(word.Word));
        foreach (var traditional in new[] { true, false })
        {
            var words = standard.Select(entry => traditional ? entry.Traditional : entry.Simplified).Where(word => word.Length is >= 2 and <= 4).ToList();

            // The dictionary's Traditional headword is not always the one that Taiwan writes: it has 復習 for 複習.
            if (traditional)
                words.RemoveAll(word => taiwan[Folded(word)].Any(other => other.Count > 5 * (1 + taiwan[Folded(word)].Where(same => same.Word == word).Sum(same => same.Count))));
            var forms = words.SelectMany(word => word).Distinct().ToLookup(model.Alphabet.Fold);
            keys.UnionWith(words.Where(word => model.Alphabet.Fold(word).Any(id => forms[id].Count() > 1)).Select(word => Variants.Key(word, traditional)));
        }

        return new PartWriter().Array<ulong>([.. keys]);

        string Folded(string word) => model.Alphabet.Spell(model.Alphabet.Fold(word));
    }

    [GeneratedRegex(@"(?:(?<!erroneous |nonstandard |incorrect )variant of|also written) (\p{IsCJKUnifiedIdeographs}+)")]
    private static partial Regex CrossReference();
}
