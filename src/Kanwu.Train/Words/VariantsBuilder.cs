using System.Text.RegularExpressions;
using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Words;

namespace Kanwu.Train.Words;

/// <summary>Compiles the pairs of spellings that CC-CEDICT treats as one word, where both are in real use.</summary>
internal static partial class VariantsBuilder
{
    /// <summary>A spelling this much rarer than the other is a mistake that the dictionary happens to record.</summary>
    private const int MostRarer = 3 * Cost.PerNat;

    /// <summary>A headword is not Taiwan's spelling if Taiwan writes another this many times as often.</summary>
    private const int Outnumbered = 5;

    /// <summary>Pairs of two-character words that regions spell differently, and that the tables miss.</summary>
    private const string Regional =
        "甚麼什麼 計畫計劃 規畫規劃 企畫企劃 身分身份 紀錄記錄 網路網絡 連結鏈結 連結鏈接 傢俱家具 義大意大 訊息信息 訊號信號 通訊通信 作法做法 透過通過 藉由借由 函式函數 帳號賬號 帳戶賬戶 疊代迭代";

    public static PartWriter Build(DataFolder data, CheckingModel model)
    {
        SortedSet<ulong> keys =
        [
            .. DictionaryPairs(data, model),
            .. RegionalPairs(data, model.Alphabet),
            .. Headwords(data, model.Alphabet),
            .. VariantForms(data),
            .. Kinships.Keys(data, model.Alphabet),
        ];
        return new PartWriter().Array<ulong>([.. keys]);
    }

    private static IEnumerable<ulong> DictionaryPairs(DataFolder data, CheckingModel model)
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
        foreach (var (first, second) in named.Concat(alike))
        {
            var (a, b) = (model.Alphabet.Fold(first), model.Alphabet.Fold(second));
            if (a.Length != b.Length || a.Length is < 2 or > 4 || a.SequenceEqual(b))
                continue;
            foreach (var (written, other) in new[] { (a, b), (b, a) })
            {
                if (Entry(written) is { IsWord: true } word && word.Cost <= Entry(other).Cost + MostRarer)
                    yield return Variants.Key(written, other);
            }
        }

        WordEntry Entry(ushort[] word) => model.Lexicon[model.Lexicon.Find(word)];
    }

    /// <summary>OpenCC's table gives Taiwan's word for each of the mainland's.</summary>
    private static IEnumerable<ulong> RegionalPairs(DataFolder data, Alphabet alphabet)
    {
        var listed = Regional.Split(' ').Select(pair => (pair[..2], pair[2..]));
        var tabled = data.OpenCC("TWPhrases").SelectMany(row => row[1..].Select(taiwan => (row[0], taiwan)));
        foreach (var (first, second) in listed.Concat(tabled))
        {
            var (a, b) = (alphabet.Fold(first), alphabet.Fold(second));
            if (a.Length != b.Length || a.Length is < 2 or > 4 || a.SequenceEqual(b))
                continue;
            yield return Variants.Key(a, b);
            yield return Variants.Key(b, a);
        }
    }

    private static IEnumerable<ulong> VariantForms(DataFolder data) =>
        from entry in data.Dictionary
        where entry.Traditional.Length == 1
        from match in CrossReference().Matches(entry.Meaning)
        where match.Groups[1].Length == 1
        select Variants.FormKey(entry.Traditional[0], match.Groups[1].Value[0]);

    private static IEnumerable<ulong> Headwords(DataFolder data, Alphabet alphabet)
    {
        var standard = data.Dictionary.Where(IsStandard).ToList();
        var taiwan = data.TaiwanWords().ToLookup(word => alphabet.FoldedSpelling(word.Word));
        var traditional = standard.Select(entry => entry.Traditional).Where(IsWrittenInTaiwan);
        var simplified = standard.Select(entry => entry.Simplified);
        return WithChoiceOfForm(traditional, alphabet)
            .Select(word => Variants.HeadwordKey(word, traditional: true))
            .Concat(
                WithChoiceOfForm(simplified, alphabet).Select(word => Variants.HeadwordKey(word, traditional: false))
            )
            .Concat(
                standard
                    .Select(entry => entry.Traditional)
                    .Where(word => !IsWrittenInTaiwan(word))
                    .Select(Variants.RecordedKey)
            );

        // The dictionary's Traditional headword is not always the one that Taiwan writes: it has 復習 for 複習.
        bool IsWrittenInTaiwan(string word)
        {
            var spellings = taiwan[alphabet.FoldedSpelling(word)];
            var uses = spellings.Where(same => same.Word == word).Sum(same => same.Count);
            return spellings.All(other => other.Count <= Outnumbered * (1 + uses));
        }
    }

    private static bool IsStandard(DictionaryEntry entry) =>
        !entry.Meaning.StartsWith("variant of", StringComparison.Ordinal)
        && !entry.Meaning.Contains("erroneous", StringComparison.Ordinal);

    /// <summary>The short words that hold an id which such words write in more than one way.</summary>
    private static IEnumerable<string> WithChoiceOfForm(IEnumerable<string> headwords, Alphabet alphabet)
    {
        var words = headwords.Where(word => word.Length is >= 2 and <= 4).ToList();
        var forms = words.SelectMany(word => word).Distinct().ToLookup(alphabet.Fold);
        return words.Where(word => alphabet.Fold(word).Any(id => forms[id].Count() > 1));
    }

    [GeneratedRegex(
        @"(?:(?<!erroneous |nonstandard |incorrect )variant of|also written) (\p{IsCJKUnifiedIdeographs}+)"
    )]
    private static partial Regex CrossReference();
}
