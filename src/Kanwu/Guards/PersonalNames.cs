using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Ranking;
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
        $"{Titles} 事长 书长 务长 行长 记者 作者 编辑 译者 讲师 讲者 选手 球员 演员 歌手 学生 被告 原告 代表 负责人 发言人 主持人 联系人 联络人 名叫 姓名 "
            + "村民 居民 市民 邻居 朋友 好友 网友 同事 患者 病人 乘客 司机 护士 士长 民警 警员 队员 店长 老板 感谢 谢谢 儿子 女儿 妻子 丈夫"
    );

    private static readonly Cues Following = new(
        $"{Titles} 表示 指出 等人 说 摄 著 报道 报导 叔叔 阿姨 伯伯 爷爷 奶奶 哥哥 姐姐 师傅"
    );

    /// <summary>What stands between the names of a list: one character each.</summary>
    private static readonly Cues Joining = new("、 和 与 跟 及");

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        var (model, ceiling) = (passage.Model, Ceiling.None);
        var around = Surroundings.Of(suspect, model.Alphabet).InLine();

        // The finding may also reach out of the name, as when a title takes the surname for its last character.
        var first = around with { Own = around.Own[..1], After = around.Own[1..] + around.After };
        for (var length = 2; length <= 3; length++)
        {
            for (var left = 0; left < length; left++)
            {
                if (first.Widened(left, length - left - 1) is { } name)
                    ceiling = Math.Min(ceiling, CeilingIn(name, left, suspect, model));
            }
        }

        return ceiling;
    }

    /// <summary>For a stretch that may be a name, with the finding <paramref name="at"/> a place in it.</summary>
    private static double CeilingIn(Surroundings name, int at, Suspect suspect, CheckingModel model)
    {
        var cues = CuesAround(name, model);
        var odds = Math.Max(OddsOf(name.Own, model), OddsOf(Corrected(name.Own, at, suspect.Finding), model));

        // The model of forms knows nothing of names, and families keep their own characters.
        var isName =
            suspect.Finding.Kind == FindingKind.Form
                ? odds >= (cues > 0 ? WithTwoCues : InPlainName)
                : cues > 0 && odds >= (cues > 1 ? WithTwoCues : WithOneCue);

        // Some surnames, such as 常, are too common as words to count for much.
        var mayBeName =
            cues > 0 && name.Own.Length == 3 && at > 0 && suspect.Verdict?[Feature.WrittenName] >= WithOneCue;
        return isName || mayBeName ? Ceiling.Guess : Ceiling.None;
    }

    /// <summary>A given name one character from a common word looks less like a name than that word does.</summary>
    private static string Corrected(string name, int at, Finding finding) =>
        name.Length == 3 && at > 0 && finding.Suggestions[0].Text is [var right]
            ? name[..at] + right + name[(at + 1)..]
            : name;

    private static int CuesAround(Surroundings name, CheckingModel model)
    {
        var (before, after) = (name.Before.TrimEnd(' ', '：', ':'), name.After.TrimStart(' '));
        return (Preceding.End(before) ? 1 : 0)
            + (Following.Start(after) ? 1 : 0)
            + (Joining.End(before) && EndsWithName(before[..^1], model) ? 1 : 0)
            + (Joining.Start(after) && StartsWithName(after[1..], model) ? 1 : 0);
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
