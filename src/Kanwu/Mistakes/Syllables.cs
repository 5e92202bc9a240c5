using Kanwu.Characters;

namespace Kanwu.Mistakes;

/// <summary>Reads a stretch of pinyin or Zhuyin as syllables. A tone of 0 is one that was not written.</summary>
internal static class Syllables
{
    public const int Most = 4;

    private const int LongestPinyin = 7;
    private const string ZhuyinTones = "ˉˊˇˋ˙";
    private const string MarkedVowels = "āáǎàōóǒòēéěèīíǐìūúǔùǖǘǚǜ";

    public static bool IsZhuyin(char character) => character is >= 'ㄅ' and <= 'ㄩ' || ZhuyinTones.Contains(character);

    /// <summary>Capitals are left out: they mark a name or an abbreviation.</summary>
    public static bool IsPinyin(char character) =>
        character is (>= 'a' and <= 'z') or (>= '1' and <= '5') or 'ü' or 'ɡ' || MarkedVowels.Contains(character);

    /// <summary>The way to read pinyin that takes the fewest syllables, or null.</summary>
    public static Reading[]? OfPinyin(string text, int most = Most)
    {
        text = text.TrimStart(' ', '\'');
        if (text.Length == 0)
            return [];
        Reading[]? best = null;
        for (var length = Math.Min(LongestPinyin, text.Length); most > 0 && length > 0; length--)
        {
            // Within a word, a syllable that starts with a vowel takes an apostrophe.
            var rest = text[length..];
            if (rest is ['a' or 'o' or 'e' or 'i' or 'u', ..] || OnePinyin(text[..length]) is not { } first)
                continue;
            if (OfPinyin(rest, most - 1) is { } others && (best is null || others.Length + 1 < best.Length))
                best = [first, .. others];
        }

        return best;
    }

    /// <summary>The whole syllable of a particle that is written as its first symbol, as ㄉ for 的; else null.</summary>
    public static string? Unabridged(string text) =>
        text switch
        {
            "ㄉ" or "ㄌ" or "ㄋ" or "ㄍ" => text + "ㄜ",
            "ㄇ" or "ㄅ" => text + "ㄚ",
            _ => null,
        };

    public static Reading[]? OfZhuyin(string text)
    {
        List<Reading> syllables = [];
        for (var rest = (Unabridged(text) ?? text).AsSpan().TrimStart(); !rest.IsEmpty; rest = rest.TrimStart())
        {
            var isNeutral = Take(ref rest, " ˙") > 0;
            var (initial, medial) = (Take(ref rest, Reading.InitialSymbols), Take(ref rest, Reading.MedialSymbols));
            var final = Take(ref rest, Reading.FinalSymbols);
            var tone = isNeutral ? (byte)ZhuyinTones.Length : Take(ref rest, " " + ZhuyinTones);
            if (initial + medial + final == 0 || syllables.Count == Most)
                return null;
            syllables.Add(new Reading(initial, medial, final, tone));
        }

        return [.. syllables];
    }

    private static Reading? OnePinyin(string text)
    {
        if (text.AsSpan(..^1).ContainsAnyInRange('1', '5') || Reading.Parse(text.Replace('ɡ', 'g')) is not { } reading)
            return null;
        var hasTone = char.IsAsciiDigit(text[^1]) || text.Any(MarkedVowels.Contains);
        return hasTone ? reading : reading with { Tone = 0 };
    }

    /// <summary>Takes the next symbol if the row has it, and gives its index there; else 0, the row's blank.</summary>
    private static byte Take(ref ReadOnlySpan<char> text, string row)
    {
        var index = text.IsEmpty ? 0 : Math.Max(0, row.IndexOf(text[0]));
        text = index > 0 ? text[1..] : text;
        return (byte)index;
    }
}
