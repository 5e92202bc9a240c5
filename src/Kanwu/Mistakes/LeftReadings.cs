using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Guards;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Mistakes;

/// <summary>Finds pinyin or Zhuyin in place of characters, as children write it and input methods leave it.</summary>
internal static class LeftReadings
{
    private const int Longest = 28;
    private const int MostSuggestions = 3;

    // Log-odds, added to what the character model gains. They were set so that no English word of the unseen text is
    // reported in balanced mode.
    private const float ForTones = 9;
    private const float ForPlainLetters = 1.2f;
    private const float ForLoneSymbol = -3;
    private const float ForAbridged = 1;
    private const float PerFurtherSyllable = 4f;
    private const float ForUnEnglishSpelling = 2.5f;
    private const float ForEnglishWord = -13;
    private const float ForSpaces = -5.5f;
    private const float ForOtherLatinWords = -3;
    private const float ForNoWord = -4;

    /// <summary>Short of precise mode, since a writer may have meant the letters whatever the models say.</summary>
    private const float Surest = 1.55f;

    /// <summary>English words, commands and loans that can be read as pinyin.</summary>
    private static readonly Cues English = new(
        "a an ai ban bang banner base bee bin cache can chan change china "
            + "chi cun dan data date de demo den die ding dun "
            + "e en fan fang fence gang ge gen gene hang he hen hi lan language lane "
            + "late li lie like lime line long ma machine make "
            + "man manage me media men menu mina mine ming mo module mu mute name "
            + "nan nana nano ne neng nice o pa pan pane pang "
            + "panda pen pi pie pin ping po pong pu qu ran range re rename ren "
            + "run sale same sang sea sense shake shape share "
            + "she side size song su sudo sun ta take tan tie time tina tong tune "
            + "wan wake wang wei wife wise women yin you "
            + "lua luna jieba baidu pinyin sina gitee canal dubbo lambda hadoop "
            + "mongo django delete minute pure sure secure fake "
            + "cube cute duke juke june lake mike nike pipe rate ride rise rule safe "
            + "site tile tube wake wide zen zone gamma meta beta"
    );

    /// <summary>Words after which a reading is itself the subject.</summary>
    private static readonly Cues Pronouncing = new(
        "读 念 音 拼 读作 读成 读做 念作 念成 念做 拼成 拼作 声母 韵母 输入 打 键入 名为 叫 安装 运行 执行"
    );

    public static IEnumerable<Finding> In(Sentence sentence, Passage passage)
    {
        for (var at = sentence.Start; at < sentence.End; at++)
        {
            if (
                sentence.Ids[at] is not (Alphabet.Latin or Alphabet.Foreign)
                || StretchAt(sentence, at) is not { } stretch
            )
                continue;
            if (!IsGloss(sentence, stretch, passage.Model) && Judge(sentence, stretch, passage) is { } finding)
                yield return finding;
            at = stretch.End - 1;
        }
    }

    /// <summary>The reading that starts at a token, if that is one and it stands beside a Han character.</summary>
    private static Stretch? StretchAt(Sentence sentence, int at)
    {
        var (text, ids, offsets) = (sentence.Text, sentence.Ids, sentence.Offsets);
        var isZhuyin = Syllables.IsZhuyin(text[offsets[at]]);
        var first =
            isZhuyin && offsets[at] > 0 && text[offsets[at] - 1] == '˙' && offsets[at - 1] == offsets[at] - 1
                ? at - 1
                : at;
        var end = at + 1;
        while (isZhuyin && end < ids.Length - 2 && Syllables.IsZhuyin(text[offsets[end]]))
            end++;
        var written = text.AsSpan(offsets[first]..offsets[end]).TrimEnd();
        if (written.Length > Longest || !(Alphabet.IsHan(ids[first - 1]) || Alphabet.IsHan(ids[end])))
            return null;
        foreach (var character in written)
        {
            if (
                character is not (' ' or '\'')
                && !(isZhuyin ? Syllables.IsZhuyin(character) : Syllables.IsPinyin(character))
            )
                return null;
        }

        var syllables = isZhuyin ? Syllables.OfZhuyin(written.ToString()) : Syllables.OfPinyin(written.ToString());
        return syllables is [_, ..] ? new Stretch(first, end, written.ToString(), syllables, isZhuyin) : null;
    }

    /// <summary>
    /// Whether it gives the sound of the characters beside it, as in 行(háng), or is named as a sound.
    /// </summary>
    private static bool IsGloss(Sentence sentence, Stretch stretch, CheckingModel model)
    {
        var (ids, count) = (sentence.Ids, stretch.Syllables.Length);
        if (
            ids[stretch.Start - 1] is Alphabet.Opening or Alphabet.Symbol
            || ids[stretch.End] is Alphabet.Opening or Alphabet.Symbol
        )
            return true;
        var before = model.Alphabet.Spell(ids.AsSpan(..stretch.Start));
        return Pronouncing.End(before)
            || Pronouncing.End(before.TrimEnd('是', '为'))
            || IsSoundOf(stretch.Start - count)
            || IsSoundOf(stretch.End);

        bool IsSoundOf(int start) =>
            start > 0
            && start + count < ids.Length
            && stretch.Syllables.Index().All(syllable => Has(start + syllable.Index, syllable.Item));

        bool Has(int position, Reading syllable) =>
            Alphabet.IsHan(ids[position])
            && model
                .Characters.Readings(sentence.Written(position))
                .ToArray()
                .Any(own => own.Syllable == syllable.Syllable);
    }

    private static Finding? Judge(Sentence sentence, Stretch stretch, Passage passage)
    {
        var decoder = passage.Model.ReadingDecoder;
        var (before, after) = (sentence.Ids[..stretch.Start], sentence.Ids[stretch.End..]);
        if (decoder.Decode(before, stretch.Syllables, after) is not [var best, ..] decodings)
            return null;
        var gain = decoder.CostOf(before, Alphabet.Latin, after) - best.Cost;
        var word = passage.Model.Lexicon.WordAround([.. before, .. best.Ids, .. after], stretch.Start, best.Ids.Length);
        var logOdds = Math.Min(Surest, gain + Prior(sentence, stretch) + (word is null ? ForNoWord : 0));
        var share = Cascade.Probability(logOdds) / decodings.Sum(other => Math.Exp(best.Cost - other.Cost));
        var choices = decodings
            .Take(MostSuggestions)
            .Select(other => (other.Ids, Probability: share * Math.Exp(best.Cost - other.Cost)));
        return passage.Writer.Write(sentence, stretch.Start..stretch.End, stretch.Written, [.. choices], word);
    }

    /// <summary>The log-odds, by the letters and their setting alone, that they stand for characters.</summary>
    private static float Prior(Sentence sentence, Stretch stretch)
    {
        var (written, start) = (stretch.Written, sentence.Offsets[stretch.Start]);

        // A lone symbol, such as ㄟ, is Taiwan's way to write an interjection.
        if (stretch.IsZhuyin)
            return written.Length > 1 ? ForTones
                : Syllables.Unabridged(written) is null ? ForLoneSymbol
                : ForAbridged;
        var further = PerFurtherSyllable * Math.Min(2, stretch.Syllables.Length - 1);
        if (!written.All(char.IsAscii))
            return written.Length == 1 ? ForLoneSymbol : ForTones + further;
        var end = start + written.Length;
        var isSpaced =
            (start > 0 && sentence.Text[start - 1] == ' ') || (end < sentence.Text.Length && sentence.Text[end] == ' ');
        var isUnEnglish =
            written.Length > 2
            && (
                written[0] is 'x' or 'q' or 'z'
                || written.Contains("ao")
                || written.Contains("ua")
                || written.Contains("iang")
            );
        return ForPlainLetters
            + further
            + (isUnEnglish ? ForUnEnglishSpelling : 0)
            + (written.Length == 1 || English.Hold(written) ? ForEnglishWord - further : 0)
            + (isSpaced ? ForSpaces : 0)
            + (HasOtherLatinWords(sentence) ? ForOtherLatinWords : 0);
    }

    private static bool HasOtherLatinWords(Sentence sentence) =>
        Enumerable
            .Range(1, sentence.Length - 2)
            .Any(at => sentence.Ids[at] == Alphabet.Latin && StretchAt(sentence, at) is null);

    /// <summary>The tokens from <c>Start</c> up to <c>End</c>, as written and as sounds.</summary>
    private sealed record Stretch(int Start, int End, string Written, Reading[] Syllables, bool IsZhuyin);
}
