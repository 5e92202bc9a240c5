using Kanwu.Deciding;

namespace Kanwu.Guards;

/// <summary>A short phrase in quotation marks is often a name or a pun, spelt as its owner likes.</summary>
internal static class QuotedNames
{
    private const int LongestName = 14;

    /// <summary>How far after the phrase a word may say what it names.</summary>
    private const int Reach = 5;

    private static readonly Cues Naming = new(
        "叫 叫做 叫作 名为 名叫 名是 名 名称 名字是 称为 称作 称 品牌 招牌 招牌写着 主题 主题为 主题是 口号 口号是 标语 广告语 广告词 "
            + "推出 推出了 推出的 开了 开的 那家 这家 一家 那间 这间 一间 店 馆 产品 新品 活动 节目 社团 乐团"
    );

    private static readonly Cues Named = new(
        "店 馆 厅 坊 屋 铺 廊 摊 社 公司 品牌 系列 活动 计划 计画 专案 项目 方案 节目 市集 为名 为题 为主题 招牌 名字 谐音"
    );

    /// <summary>Words that make names the subject, wherever in the sentence they stand.</summary>
    private static readonly Cues AboutNames = new("店名 品名 名字 名称 招牌 商标 谐音 取名 命名 起名 网名 昵称");
    private static readonly Cues Speaking = new("说 道 问 喊 答 讲 ： :");

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        if (Surroundings.Of(suspect, passage.Model.Alphabet).InSentence().Quoted(LongestName) is not { } quoted)
            return Ceiling.None;
        var before = quoted.Before.TrimEnd();
        var after = string.Concat(quoted.After.Take(Reach).TakeWhile(char.IsLetter));
        return Naming.End(before.TrimEnd('：', ':')) || Named.AreIn(after) ? Ceiling.Never
            : Speaking.End(before) ? Ceiling.None
            : AboutNames.AreIn($"{before} {quoted.After}") ? Ceiling.Guess
            : Ceiling.NeedsReading;
    }
}
