using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Text;

namespace Kanwu.Guards;

/// <summary>Nobody can tell a misspelt name from another name. A title or a list shows where one stands.</summary>
internal static class PersonalNames
{
    /// <summary>
    /// The log-odds of being a name, by its characters, that a stretch needs with each amount of support.
    /// </summary>
    private const float WithOneCue = 2.5f;
    private const float WithTwoCues = -0.5f;
    private const float InPlainName = 5.5f;

    private const string Titles =
        "老师 教授 先生 小姐 女士 同学 医师 医生 律师 经理 主任 主席 委员 议员 立委 总监 总裁 博士 教练 导演 校长 院长 市长 县长 局长 "
        + "部长 处长 科长 课长 组长 队长 班长 会长 社长 所长 厂长 里长 村长 镇长 书记 理事 董事 监事 秘书 助理 专员 顾问 工程师 同志";

    private static readonly Cues Preceding = new(
        $"{Titles} 事长 书长 务长 行长 记者 作者 编辑 译者 讲师 讲者 选手 球员 演员 歌手 学生 被告 原告 代表 负责人 发言人 主持人 联系人 联络人 名叫 姓名"
    );

    private static readonly Cues Following = new($"{Titles} 表示 指出 等人 说 摄 著 报道 报导");

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        var around = Surroundings.Of(suspect, passage.Model.Alphabet).InLine();
        for (var length = 2; length <= 3; length++)
        {
            // The finding may also reach out of the name, as when a title takes the surname for its last character.
            for (var left = 0; left < length; left++)
            {
                var own = around with { Own = around.Own[..1], After = around.Own[1..] + around.After };
                if (own.Widened(left, length - left - 1) is { } name && IsName(name, suspect, passage.Model))
                    return Ceiling.Guess;
            }
        }

        return Ceiling.None;
    }

    private static bool IsName(Surroundings name, Suspect suspect, CheckingModel model)
    {
        var odds = OddsOf(name.Own, model);
        var (before, after) = (name.Before.TrimEnd(' ', '：', ':'), name.After.TrimStart(' '));
        var cues =
            (Preceding.End(before) ? 1 : 0)
            + (Following.Start(after) ? 1 : 0)
            + (before.EndsWith('、') && EndsWithName(before[..^1], model) ? 1 : 0)
            + (after.StartsWith('、') && StartsWithName(after[1..], model) ? 1 : 0);

        // The model of forms knows nothing of names, and families keep their own characters.
        if (suspect.Finding.Kind == FindingKind.Form)
            return odds >= (cues > 0 ? WithTwoCues : InPlainName);
        return cues > 0 && odds >= (cues > 1 ? WithTwoCues : WithOneCue);
    }

    private static bool EndsWithName(string text, CheckingModel model) =>
        Enumerable.Range(2, 2).Any(length => text.Length >= length && OddsOf(text[^length..], model) >= WithOneCue);

    private static bool StartsWithName(string text, CheckingModel model) =>
        Enumerable.Range(2, 2).Any(length => text.Length >= length && OddsOf(text[..length], model) >= WithOneCue);

    private static float OddsOf(string name, CheckingModel model)
    {
        var ids = model.Alphabet.Fold(name);
        var isHan = Array.TrueForAll(ids, id => Alphabet.IsHan(id) || id == Alphabet.Unknown);
        return isHan ? model.Names.AsWholeName(ids) : float.NegativeInfinity;
    }
}
