using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Guards;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Mistakes;

/// <summary>Finds a word or a phrase typed twice: 需要需要, 介紹了介紹了.</summary>
internal static class RepeatedWords
{
    private const int Longest = 6;
    private const int InvitingReach = 4;

    /// <summary>
    /// Log-odds for a word that is never doubled, for one that grammar forbids to double here, and for any other.
    /// </summary>
    private const float Sure = 2.6f;
    private const float Likely = 1.3f;
    private const float Possible = 0;

    private static readonly Cues NeverDoubled = new(
        "需要 可以 应该 应当 能够 必须 可能 进行 成为 作为 包括 包含 具有 拥有 属于 位于 存在 导致 通过 使用 提供 支持 支援 实现 发生 出现 "
            + "表示 认为 开始 自动 没有 一个 一些 一种 这个 那个 这些 那些 已经 我们 你们 他们 因为 所以 如果 但是 或者 以及 并且 而且 虽然"
    );

    private static readonly Cues Stressed = new(
        "非常 真的 永远 特别 十分 许多 好多 很多 一点 一定 绝对 千万 实在 一直 赶快 赶紧 谢谢 恭喜 拜托 加油 哪里 什么 怎么 如此 这样"
    );
    private static readonly Cues Inviting = new(
        "好好 再 先 去 来 请 多 该 得 想 一起 出去 帮 让 给 也 随便 顺便 各位 大家 我们 你 把 需要 还要 就要"
    );
    private static readonly Cues Telling = new("告诉 告知 通知 提醒 问 给 教 知道");
    private static readonly Cues Factual = new("已经 已 正在 被 所 的 了 不 没 没有 未 将 可 均 并");

    /// <summary>The verdict on a repeat whose second copy starts at a token.</summary>
    public static Verdict? At(Sentence sentence, int at, CheckingModel model)
    {
        var ids = sentence.Ids;
        for (var length = 2; length <= Longest && length < at && at + length <= sentence.End; length++)
        {
            if (ids[at] != ids[at - length] || !IsTypedTwice(sentence, at - length, length))
                continue;
            if (MayBeMeant(ids, at - length, length, model) || MeetsByChance(ids, at - length, length, model))
                return null;
            var logOdds = LogOdds(ids, at - length, length, model);
            return Verdict.ByRule(sentence, new Edit(EditType.Delete, at, length), logOdds, (at - length, at));
        }

        return null;
    }

    /// <summary>Whether a phrase and its copy are a form of the language: 研究研究, 很久很久, 一步一步地.</summary>
    public static bool MayBeMeant(ushort[] ids, int start, int length, CheckingModel model)
    {
        var phrase = model.Alphabet.Spell(ids.AsSpan(start, length));
        var (before, after) = (ClauseBefore(ids, start, model), ids[start + (2 * length)]);
        var endsClause = !Alphabet.IsHan(after) || "吧啊呀嘛呢啦哦喔".Contains(model.Alphabet.Character(after));
        if (
            (before.Length == 0 && endsClause && after != Alphabet.Latin)
            || Stressed.Hold(phrase)
            || "很好太最超".Contains(phrase[0])
        )
            return true;
        if (model.Alphabet.Character(after) == '地')
            return true;

        // One by one, unless it counts an object: 買了一本一本新書.
        if (phrase[0] == '一' && length <= 3)
            return !(
                    before.EndsWith('了')
                    || before.EndsWith('有')
                    || phrase is "一些" or "一种" or "一下" or "一般"
                    || (phrase is "一个" && CountsNoun(ids, start, model))
                )
                || model.Alphabet.Character(after) == '的';
        if (length > 2 || NeverDoubled.Hold(phrase))
            return false;
        var word = model.Lexicon[model.Lexicon.Child(ids[start], ids[start + 1])];
        if (!word.IsWord || word.Class is WordClass.Adjective or WordClass.Other or WordClass.None)
            return true;
        var mayBeAct = word.Class is WordClass.Verb or WordClass.VerbalNoun;
        return IsInCorpus(ids, start, model)
            ? mayBeAct && !Factual.End(before)
            : IsInvited(ids, start, model) && (endsClause || mayBeAct);
    }

    /// <summary>Whether the words just before a token suggest or request an act, which may then be doubled.</summary>
    public static bool IsInvited(ushort[] ids, int start, CheckingModel model)
    {
        var before = ClauseBefore(ids, start, model);
        return Inviting.AreIn(before[Math.Max(0, before.Length - InvitingReach)..]) && !Factual.End(before);
    }

    private static bool CountsNoun(ushort[] ids, int start, CheckingModel model) =>
        model.Alphabet.Character(ids[start - 1]) is '是' or '为' or '成';

    /// <summary>Exactly twice, in Han characters with nothing between them. A third copy is a chant.</summary>
    private static bool IsTypedTwice(Sentence sentence, int start, int length)
    {
        var ids = sentence.Ids.AsSpan();
        var phrase = ids.Slice(start, length);
        var isWhole = sentence.Offsets[start + (2 * length) - 1] - sentence.Offsets[start] == (2 * length) - 1;
        return isWhole
            && ids[(start + length)..].StartsWith(phrase)
            && !phrase.ContainsAnyInRange((ushort)0, Alphabet.Nothing)
            && phrase.ContainsAnyExcept(phrase[0])
            && !ids[(start + (2 * length))..].StartsWith(phrase)
            && !ids[..start].EndsWith(phrase)
            && sentence.Written(start, start + length) == sentence.Written(start + length, start + (2 * length));
    }

    /// <summary>
    /// Whether either copy is part of a longer word, as in 學生學生證, or ends a phrase of its own: 告訴我們我們錯了.
    /// </summary>
    private static bool MeetsByChance(ushort[] ids, int start, int length, CheckingModel model)
    {
        if (Telling.End(ClauseBefore(ids, start, model)))
            return true;
        var (middle, end) = (start + length, start + (2 * length));
        var grows = Enumerable
            .Range(1, 3)
            .Where(more => end + more < ids.Length)
            .Any(more => IsWord(ids.AsSpan(middle..(end + more)), model));
        var ends = Enumerable
            .Range(1, 3)
            .Where(more => start - more > 0)
            .Any(more => IsWord(ids.AsSpan((start - more)..middle), model));
        return length == 2 && (grows || (ends && !NeverDoubled.Hold(model.Alphabet.Spell(ids.AsSpan(start, length)))));
    }

    private static bool IsWord(ReadOnlySpan<ushort> ids, CheckingModel model) =>
        model.Lexicon[model.Lexicon.Find(ids)].InDictionary;

    private static float LogOdds(ushort[] ids, int start, int length, CheckingModel model)
    {
        var phrase = model.Alphabet.Spell(ids.AsSpan(start, length));
        if (NeverDoubled.Hold(phrase))
            return Sure;
        if (length > 2)
        {
            // A word that opens its clause may be a heading, run into the text that starts with it.
            var isInnerWord = Alphabet.IsHan(ids[start - 1]) && IsWord(ids.AsSpan(start, length), model);
            return isInnerWord || phrase[^1] is '了' or '的' or '过' or '着' ? Likely : Possible;
        }

        if (phrase[0] == '一')
            return Likely;
        var wordClass = model.Lexicon[model.Lexicon.Child(ids[start], ids[start + 1])].Class;
        var next = model.Alphabet.Character(ids[start + 4]);

        // A noun may end one phrase and start the next: 確保安全安全地.
        return wordClass is WordClass.Pronoun or WordClass.Time or (>= WordClass.Adverb and <= WordClass.Particle)
                ? Sure
            : next is '了' or '过' or '着' or '的' || Factual.End(ClauseBefore(ids, start, model)) ? Likely
            : Possible;
    }

    /// <summary>Whether the character model has met the word doubled.</summary>
    private static bool IsInCorpus(ushort[] ids, int start, CheckingModel model)
    {
        NgramState state = default;
        foreach (var id in ids.AsSpan(start, 4))
            model.CharacterModel.Next(ref state, id);
        return state.Length >= 3;
    }

    private static string ClauseBefore(ushort[] ids, int start, CheckingModel model)
    {
        var before = ids.AsSpan(..start);
        return model.Alphabet.Spell(before[(before.LastIndexOfAnyInRange((ushort)0, Alphabet.Nothing) + 1)..]);
    }
}
