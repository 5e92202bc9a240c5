using System.Buffers;

namespace Kanwu.Text;

/// <summary>Tells modern Mandarin, which the models know, from other languages written with Han characters.</summary>
internal static class Languages
{
    private const string ClassicalWords = "之乎者也矣焉哉曰兮吾汝尔其而则乃于以弗皆亦";
    private const string ModernWords = "的了是们这个很吗呢在我你他";
    private const string MandarinParticles = "的是了";

    /// <summary>Each holds one of the <see cref="MandarinParticles"/>, and is no sign of Mandarin.</summary>
    private static readonly string[] JapaneseWords = ["的な", "的に", "目的", "是非", "終了", "完了", "了解"];

    private static readonly SearchValues<char> MandarinOnly = SearchValues.Create("們们這这很嗎吗你她个");
    private static readonly SearchValues<char> CantoneseOnly = SearchValues.Create("嘅咗喺佢哋冇嚟啲嘢噉嗰咁乜");
    private static readonly SearchValues<char> CantoneseHints = SearchValues.Create("唔係系睇咩啱諗谂畀");

    /// <summary>
    /// The sentences to check. Where most are Japanese or Korean, a heading in Han characters alone is taken to be so
    /// too.
    /// </summary>
    public static List<Sentence> InMandarin(List<Sentence> passage)
    {
        var rest = passage.FindAll(sentence => !IsJapaneseOrKorean(sentence));
        var mostlyForeign = rest.Count * 2 < passage.Count;
        rest.RemoveAll(sentence => IsCantonese(sentence) || (mostlyForeign && !HasMandarinWords(sentence)));
        return rest;
    }

    public static bool IsKanaOrHangul(char c) =>
        c
            is (>= '\u3041' and <= '\u30FA')
                or (>= '\uAC00' and <= '\uD7AF')
                or (>= '\u1100' and <= '\u11FF')
                or (>= '\uFF66' and <= '\uFF9F');

    /// <summary>
    /// Japanese or Korean, as against Chinese that quotes a word of either or spells one out in Zhuyin.
    /// </summary>
    private static bool IsJapaneseOrKorean(Sentence sentence)
    {
        if (!sentence.Ids.AsSpan().Contains(Alphabet.Foreign))
            return false;
        var letters = 0;
        foreach (var c in sentence.Source)
            letters += IsKanaOrHangul(c) ? 1 : 0;
        return letters > 0 && (letters * 3 >= sentence.Length || !HasMandarinWords(sentence));
    }

    /// <summary>Whether the sentence has a function word that Japanese and Korean text all but lacks.</summary>
    private static bool HasMandarinWords(Sentence sentence)
    {
        var source = sentence.Source;
        if (source.ContainsAny(MandarinOnly))
            return true;
        var particles = source.CountAny(MandarinParticles);
        foreach (var word in JapaneseWords)
            particles -= source.Count(word);
        return particles > 0;
    }

    private static bool IsCantonese(Sentence sentence)
    {
        var source = sentence.Source;
        if (source.ContainsAny(CantoneseOnly))
            return true;

        // Mandarin has 唔 too, as a murmur.
        return source.Contains('唔')
            && (!source.ContainsAny(MandarinParticles) || source.CountAny(CantoneseHints) >= 3);
    }

    /// <summary>The share of classical function words in the sentence, less that of modern ones.</summary>
    public static float Classical(Sentence sentence, Alphabet alphabet)
    {
        var balance = 0;
        foreach (var id in sentence.Ids)
            balance +=
                ClassicalWords.Contains(alphabet.Character(id)) ? 1
                : ModernWords.Contains(alphabet.Character(id)) ? -1
                : 0;
        return balance / (sentence.Length + 5f);
    }
}
