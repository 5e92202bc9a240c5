using System.Globalization;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;

namespace Kanwu.Train.Characters;

/// <summary>
/// Builds the alphabet from the tables alone, so that a change of corpus leaves the ids, and a trained network, valid.
/// </summary>
internal static class AlphabetBuilder
{
    private const int Size = 7168;

    /// <summary>One mark for each id below <see cref="Alphabet.FirstHan"/>.</summary>
    private const string ClassMarks = "¶□0A*「」，、：；。？！あ∅";

    /// <summary>
    /// Pairs of a character and the one it folds to, where the choice is the writer's or OpenCC keeps them apart.
    /// </summary>
    private const string Merges =
        "著着妳你牠它祂他姊姐祢你麽么乾干於于徵征瞭了藉借夥伙舖铺脩修祕秘汙污痠酸砲炮佔占週周牴抵砦寨唸念蹟迹艷艳豔艳鍊炼啣衔昇升峯峰決决敎教値值眞真";

    /// <summary>Extension A and the main block of Han characters, with the few symbols between them.</summary>
    public static IEnumerable<char> MainBlocks => Enumerable.Range(0x3400, 0xA000 - 0x3400).Select(c => (char)c);

    public static PartWriter Build(DataFolder data)
    {
        var folds = Folds(data);
        var counts = new double[char.MaxValue + 1];
        var words = data.Jieba()
            .Select(word => (word.Word, word.Count))
            .Concat(data.TaiwanWords())
            .Concat(data.Dictionary.Select(entry => (Word: entry.Simplified, Count: 5L)));
        foreach (var (word, count) in words)
        {
            foreach (var character in word.Where(IsHan))
                counts[folds[character]] += count;
        }

        var commonestFirst = Enumerable
            .Range(0, counts.Length)
            .Where(c => counts[c] > 0)
            .OrderByDescending(c => counts[c])
            .Select(c => (char)c);
        char[] characters = [.. ClassMarks, .. commonestFirst.Take(Size - Alphabet.FirstHan)];
        var known = characters
            .Index()
            .Skip(Alphabet.FirstHan)
            .ToDictionary(entry => entry.Item, entry => (ushort)entry.Index);
        var ids = new ushort[char.MaxValue + 1];
        for (var c = 0; c < ids.Length; c++)
            ids[c] = IsHan((char)c) ? known.GetValueOrDefault(folds[c], Alphabet.Unknown) : ClassOf((char)c);
        return new PartWriter().Array<ushort>(ids).Array<char>(characters);
    }

    public static bool IsHan(char c) =>
        c is (>= '\u3400' and <= '\u4DBF') or (>= '\u4E00' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF');

    private static char[] Folds(DataFolder data)
    {
        var folds = Enumerable.Range(0, char.MaxValue + 1).Select(c => (char)c).ToArray();
        foreach (
            var row in data.OpenCC("TSCharacters").Concat(data.OpenCC("CJK_Compatibility_Ideographs")).Where(IsPair)
        )
            folds[row[0][0]] = row[1][0];

        // A regional form that the main table lacks folds with its standard form.
        var simplified = data.OpenCC("STCharacters").Select(row => row[0]).ToHashSet();
        foreach (var row in data.OpenCC("TWVariants").Concat(data.OpenCC("HKVariants")).Where(IsPair))
        {
            if (folds[row[1][0]] == row[1][0] && folds[row[0][0]] != row[0][0] && !simplified.Contains(row[1]))
                folds[row[1][0]] = folds[row[0][0]];
        }

        foreach (var pair in Merges.Chunk(2))
            folds[pair[0]] = pair[1];
        return [.. folds.Select(c => folds[folds[c]])];

        static bool IsPair(string[] row) => row[0].Length == 1 && row[1].Length == 1;
    }

    private static ushort ClassOf(char c) =>
        c switch
        {
            '\n' or '\r' or '\f' or '\v' or '\t' or '\u0085' or '\u2028' or '\u2029' => Alphabet.Boundary,
            '，' or ',' or '﹐' => Alphabet.Comma,
            '、' or '﹑' or '､' => Alphabet.ListComma,
            '：' or ':' or '﹕' or '︰' => Alphabet.Colon,
            '；' or ';' or '﹔' => Alphabet.Semicolon,
            '。' or '｡' => Alphabet.Stop,
            '？' or '?' or '﹖' => Alphabet.Question,
            '！' or '!' or '﹗' => Alphabet.Exclamation,
            '〇' or '○' => Alphabet.Number,
            '々' or (>= '\uD840' and <= '\uD8BF') => Alphabet.Unknown,
            >= '\uDC00' and <= '\uDFFF' => Alphabet.Nothing,
            // The long-vowel mark, Zhuyin and lone Hangul letters.
            'ー' or (>= '\u3105' and <= '\u318F') => Alphabet.Foreign,
            _ when Languages.IsKanaOrHangul(c) => Alphabet.Foreign,
            _ when char.IsDigit(c) => Alphabet.Number,
            _ when char.IsLetter(c) => Alphabet.Latin,
            _ => char.GetUnicodeCategory(c) switch
            {
                UnicodeCategory.SpaceSeparator or UnicodeCategory.Format or UnicodeCategory.NonSpacingMark =>
                    Alphabet.Nothing,
                UnicodeCategory.OpenPunctuation or UnicodeCategory.InitialQuotePunctuation => Alphabet.Opening,
                UnicodeCategory.ClosePunctuation or UnicodeCategory.FinalQuotePunctuation => Alphabet.Closing,
                _ => Alphabet.Symbol,
            },
        };
}
