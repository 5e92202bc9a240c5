using Kanwu.Deciding;

namespace Kanwu.Guards;

/// <summary>A mistake that is being talked about, as in a worksheet, an erratum or a release note, must stay.</summary>
internal static class Mentions
{
    private const int LongestPhrase = 14;
    private const int LongestWord = 4;

    /// <summary>The most characters between a mistake and its correction, when nothing quotes either.</summary>
    private const int LongestLink = 14;

    private const string Padding = Surroundings.Quotes + " \u3000*_~（）()：:";
    private const string Separators = "→←⇒➜>=/／|｜\t—-～（(";

    /// <summary>Words that make spelling the subject of a sentence.</summary>
    private static readonly Cues AboutSpelling = new(
        "别字 错字 白字 笔误 拼写 拼错 写法 误写 错写 写错 打错 误打 误植 误作 误用 误为 错成 错用 用错 写成 打成 念成 读成 混淆 搞混 "
            + "勘误 订正 更正 是错 不对 有误 这个词 这个字 一词 两个字 应为 应作 应写 要写 该写 typo misspel"
    );

    /// <summary>Words that tie a mistake to its correction, but that other sentences have too.</summary>
    private static readonly Cues Linking = new(
        "改 写 错 误 正确 而不是 不是 而非 而是 才对 还是 应为 应是 应作 修正 订正 更正 换成 替换"
    );

    private static readonly Cues Introducing = new(
        "误写成 误写为 误写作 错写成 错写为 误打成 错打成 误植为 误作 写错成 打错成 不要写成 不能写成 别写成 常写成 写成了 打成了 别字 错字"
    );
    private static readonly Cues Condemning = new(
        "是错别字 是错字 是别字 是笔误 是错误的写法 是错误写法 写错了 打错了 这个错字 这个错别字 应改为 应改成 应写作 应写成 应作"
    );
    private static readonly Cues Arrows = new("→ ⇒ ➜ => ->");
    private static readonly Cues WrongLabels = new("错误 误 错 错句 病句 原文 原句 错例 改前 修改前 ✗ ✘ × ❌");

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        var alphabet = passage.Model.Alphabet;
        var around = Surroundings.Of(suspect, alphabet);
        var right = Surroundings.Fold(suspect.Finding.Suggestions[0].Text, alphabet);
        var (sentence, line) = (around.InSentence(), around.InLine());
        var isMentioned =
            IsQuotedAsSpelling(sentence)
            || IsQuotedBothWays(sentence, right)
            || IsCorrectedInBrackets(around.After, right)
            || PointsToLikePhrase(line, right)
            || IsNamedAsMistake(sentence)
            || StandsByCorrection(line, right)
            || IsLabelledWrong(around, right);
        return isMentioned ? Ceiling.Never : Ceiling.None;
    }

    /// <summary>「因該」是錯的. The cue must be outside the marks: speech may be about spelling and misspelt too.</summary>
    private static bool IsQuotedAsSpelling(Surroundings around)
    {
        if (around.Quoted(LongestPhrase) is not { } quoted)
            return false;
        var outside = $"{quoted.Before} {quoted.After}";
        return AboutSpelling.AreIn(outside) || (Linking.AreIn(outside) && HasLikeness(outside, quoted.Own[1..^1]));
    }

    /// <summary>把「密碼」顯示為「密瑪」: corrected, the sentence would quote one word twice.</summary>
    private static bool IsQuotedBothWays(Surroundings around, string right)
    {
        if (around.Quoted(LongestPhrase) is not { } quoted)
            return false;
        var corrected = around.Before[quoted.Before.Length..] + right + around.After[..^quoted.After.Length];
        return corrected != quoted.Own && $"{quoted.Before} {quoted.After}".Contains(corrected);
    }

    /// <summary>迫不急待（及）.</summary>
    private static bool IsCorrectedInBrackets(string after, string right)
    {
        var rest = after[after.TakeWhile(char.IsLetter).Take(LongestWord).Count()..];
        return right.Length > 0 && rest is ['（' or '(', .. var inside] && inside.Split('）', ')')[0] == right;
    }

    /// <summary>鏈結失拜 → 連結失敗: the phrase after the arrow may differ in more than this one character.</summary>
    private static bool PointsToLikePhrase(Surroundings around, string right)
    {
        var (start, end) = (around.Before.Reverse().TakeWhile(char.IsLetter).Count(), Letters(around.After));
        var phrase = around.Before[^start..] + right + end;
        var rest = around.After[end.Length..].TrimStart();
        return Arrows.Start(rest) && AreAlike(phrase, Letters(rest.TrimStart("→⇒➜=-> ".ToCharArray())));

        static string Letters(string text) => string.Concat(text.TakeWhile(char.IsLetter));
    }

    /// <summary>
    /// Whether a text quotes another phrase of the same length, give or take a character, that is much like it.
    /// </summary>
    private static bool HasLikeness(string text, string phrase) =>
        text.Split(Surroundings.Quotes.ToCharArray())
            .Skip(1)
            .SkipLast(1)
            .Any(other =>
                AreAlike(phrase, other) || (other != phrase && phrase.Length <= 2 && other.Length == phrase.Length)
            );

    private static bool AreAlike(string phrase, string other) =>
        other != phrase
        && phrase.Length > 2
        && Math.Abs(other.Length - phrase.Length) <= 1
        && 2 * other.Count(phrase.Contains) >= phrase.Length;

    /// <summary>常誤寫成因該; 因該是錯別字; and each item of 錯別字：因該、以經.</summary>
    private static bool IsNamedAsMistake(Surroundings around)
    {
        var before = around.Before;
        while (before.LastIndexOf('、') is >= 0 and var comma && before.Length - comma <= LongestWord + 2)
            before = before[..comma];
        for (var skipped = 0; skipped <= LongestWord; skipped++)
        {
            var isListed = before.Length < around.Before.Length;
            var endsSoon = around.After.TakeWhile(char.IsLetter).Count() + (isListed ? 0 : skipped) < LongestWord;
            if (
                endsSoon
                && skipped <= before.Length
                && Introducing.End(Unpadded(before[..^skipped]).TrimEnd('有', '如'))
            )
                return true;
            if (
                skipped < Math.Min(LongestWord, around.After.Length)
                && Condemning.Start(Unpadded(around.After[skipped..]))
            )
                return true;
        }

        return false;
    }

    /// <summary>因該→應該; 把因該改成應該; a row of a table.</summary>
    private static bool StandsByCorrection(Surroundings around, string right)
    {
        for (var left = 0; left < LongestPhrase; left++)
        {
            for (var more = 0; left + more < LongestPhrase && around.Widened(left, more) is { } word; more++)
            {
                if (!word.Own.All(char.IsLetter))
                    break;
                var corrected = word.Own[..left] + right + word.Own[^more..];

                // Folding hides a wrong form, so there the correction looks like a second use of the word.
                if (corrected.Length >= 2 && (IsLinkedAfter(word, corrected) || IsLinkedBefore(word, corrected)))
                    return true;
            }
        }

        return false;
    }

    private static bool IsLinkedAfter(Surroundings word, string corrected) =>
        word.After.IndexOf(corrected, StringComparison.Ordinal) is > 0 and var at
        && IsLink(word.After[..at], word.Before, word.After[(at + corrected.Length)..]);

    private static bool IsLinkedBefore(Surroundings word, string corrected) =>
        word.Before.LastIndexOf(corrected, StringComparison.Ordinal) is >= 0 and var at
        && IsLink(word.Before[(at + corrected.Length)..], word.Before[..at], word.After);

    /// <summary>Whether what stands between two spellings presents one as the other's correction.</summary>
    private static bool IsLink(string between, string before, string after)
    {
        if (between.Length > LongestLink || between.AsSpan().ContainsAny("。！？"))
            return false;
        if (!between.Any(char.IsLetter))
            return between.Any(Separators.Contains) || Linking.AreIn(before + after) && between.Length > 0;

        // One of the two ends its clause. Otherwise the writer merely uses the word twice, once wrongly.
        var words = Unpadded(between).Trim('，', ',');
        var opensWithCue = Linking.AreIn(words[..Math.Min(words.Length, LongestWord)]);
        return opensWithCue && Unpadded(after).TakeWhile(char.IsLetter).Count() <= 2;
    }

    /// <summary>誤：我因該去。 with the sentence corrected close by.</summary>
    private static bool IsLabelledWrong(Surroundings around, string right)
    {
        var line = around.InLine().Before.TrimStart(" \t-*#0123456789.、".ToCharArray());
        var label = line.Split(['：', ':', ' ', '）', ')', '】'])[0].TrimStart('（', '(', '【');
        if (!WrongLabels.Hold(label) && !(line.Length > 0 && WrongLabels.Hold(line[..1]) && !char.IsLetter(line[0])))
            return false;
        string[] corrected = [around.Before[^1..] + right, right + around.After[..Math.Min(1, around.After.Length)]];
        return corrected.Any(pair => pair.All(char.IsLetter) && $"{around.Before} {around.After}".Contains(pair));
    }

    private static string Unpadded(string text) => text.Trim(Padding.ToCharArray());
}
