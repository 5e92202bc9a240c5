using Kanwu.Characters;

namespace Kanwu.Deciding;

/// <summary>Says in one line, for a pupil, why a correction is suggested.</summary>
/// <param name="characters">Gives shapes.</param>
/// <param name="pronunciation">Gives readings.</param>
/// <param name="language">Any but <see cref="MessageLanguage.Auto"/>.</param>
internal sealed class Reasons(CharacterTable characters, Pronunciation pronunciation, MessageLanguage language)
{
    /// <summary>
    /// The reason for putting <paramref name="right"/> in place of <paramref name="wrong"/>, which gives
    /// <paramref name="word"/>.
    /// </summary>
    public string For(FindingKind kind, string wrong, string right, string word) =>
        kind switch
        {
            FindingKind.Sound => Sound(wrong[0], right[0], word) + Advice(right, word),
            FindingKind.Shape => Shape(wrong[0], right[0]) + Advice(right, word),
            FindingKind.Word when SoundAlike(wrong, right) => Say(
                $"「{wrong}」和「{right}」讀音相近，",
                $"“{wrong}”和“{right}”读音相近，",
                $"{wrong} sounds like {right}; "
            ) + Advice(word, word),
            FindingKind.Missing => Say($"少了「{right}」字，", $"少了“{right}”字，", $"{right} is missing; ")
                + Advice(word, word),
            FindingKind.Extra => Say(
                $"多了「{wrong}」，可以刪去。",
                $"多了“{wrong}”，可以删去。",
                $"{wrong} is extra here; remove it."
            ),
            FindingKind.Swap => Say(
                "兩個字的順序顛倒了，",
                "两个字的顺序颠倒了，",
                "These two are the wrong way round; "
            ) + Advice(right, right),
            FindingKind.Idiom => Say(
                $"「{word}」是固定的說法，要寫「{right}」，不寫「{wrong}」。",
                $"“{word}”是固定的说法，要写“{right}”，不写“{wrong}”。",
                $"The set phrase {word} has {right}, not {wrong}."
            ),
            FindingKind.Reading => Say(
                $"「{wrong}」是讀音，不是字，",
                $"“{wrong}”是读音，不是字，",
                $"{wrong} only gives the sound; "
            ) + Advice(right, word),
            FindingKind.Pronoun => Pronoun(right),
            FindingKind.Particle when word.Length > right.Length => Advice(right, word),
            FindingKind.Particle => Particle(right),
            FindingKind.Form => Say(
                $"「{wrong}」和「{right}」的用法不同，",
                $"“{wrong}”和“{right}”的用法不同，",
                $"{wrong} and {right} are used differently; "
            ) + Advice(right, word),
            _ => Say($"「{wrong}」和上下文不合，", $"“{wrong}”和上下文不合，", $"{wrong} does not fit the context; ")
                + Advice(right, word),
        };

    public string Astray(string wrong, string right) =>
        Say(
            $"「{wrong}」是簡體字，繁體要寫「{right}」。",
            $"“{wrong}”是简体字，繁体要写“{right}”。",
            $"{wrong} is Simplified; Traditional text has {right}."
        );

    private string Say(string traditional, string simplified, string english) =>
        language switch
        {
            MessageLanguage.SimplifiedChinese => simplified,
            MessageLanguage.English => english,
            _ => traditional,
        };

    private string Advice(string right, string word) =>
        word.Length > right.Length
            ? Say($"「{word}」要寫「{right}」。", $"“{word}”要写“{right}”。", $"{word} is written with {right}.")
            : Say($"這裡要寫「{right}」。", $"这里要写“{right}”。", $"write {right} here.");

    private bool SoundAlike(string wrong, string right) =>
        wrong.Zip(right).All(pair => characters.Sound(pair.First, pair.Second).Relation <= SoundRelation.Near);

    private string Sound(char wrong, char right, string word)
    {
        if (pronunciation.Of(wrong, right, word) is not var (a, b))
            return "";
        return a == b
            ? Say(
                $"「{wrong}」和「{right}」都讀 {a.Zhuyin}，",
                $"“{wrong}”和“{right}”都读 {a.Pinyin}，",
                $"{wrong} and {right} are both read {a.Pinyin}; "
            )
            : Say(
                $"「{wrong}」讀 {a.Zhuyin}，「{right}」讀 {b.Zhuyin}，",
                $"“{wrong}”读 {a.Pinyin}，“{right}”读 {b.Pinyin}，",
                $"{wrong} is read {a.Pinyin} and {right} is read {b.Pinyin}; "
            );
    }

    private string Shape(char wrong, char right) =>
        Shapes.SharedPart(characters, wrong, right) is { Code: var part, Strokes: > 2 }
        && part != wrong
        && part != right
            ? Say(
                $"「{wrong}」和「{right}」都有「{part}」，字形相近，",
                $"“{wrong}”和“{right}”都有“{part}”，字形相近，",
                $"{wrong} and {right} look alike, sharing {part}; "
            )
            : Say(
                $"「{wrong}」和「{right}」字形相近，",
                $"“{wrong}”和“{right}”字形相近，",
                $"{wrong} and {right} look alike; "
            );

    private string Pronoun(string right) =>
        right switch
        {
            "她" => Say(
                "這裡指的是女性，要用「她」。",
                "这里指的是女性，要用“她”。",
                "This refers to a woman or girl, so write 她."
            ),
            "他" or "祂" => Say(
                $"這裡指男性或不分性別的人，要用「{right}」。",
                $"这里指男性或不分性别的人，要用“{right}”。",
                $"This refers to a man, or to people in general, so write {right}."
            ),
            _ => Say(
                $"這裡指的不是人，要用「{right}」。",
                $"这里指的不是人，要用“{right}”。",
                $"This refers to a thing or an animal, so write {right}."
            ),
        };

    private string Particle(string right) =>
        right switch
        {
            "地" => Say(
                "後面接動作時要用「地」，如「慢慢地走」。",
                "后面接动作时要用“地”，如“慢慢地走”。",
                "Before a verb write 地, as in 慢慢地走."
            ),
            "得" => Say(
                "後面補充程度或結果時要用「得」，如「跑得很快」。",
                "后面补充程度或结果时要用“得”，如“跑得很快”。",
                "Before a degree or a result write 得, as in 跑得很快."
            ),
            _ => Say(
                "後面接名詞或在句末時要用「的」，如「我的朋友」。",
                "后面接名词或在句末时要用“的”，如“我的朋友”。",
                "Before a noun, or at the end of a phrase, write 的, as in 我的朋友."
            ),
        };
}
