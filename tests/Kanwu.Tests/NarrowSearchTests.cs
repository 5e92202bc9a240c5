using Kanwu.Deciding;
using Kanwu.Proposing;

namespace Kanwu.Tests;

/// <summary>Balanced and precise modes search edited text narrowly.</summary>
public class NarrowSearchTests
{
    private const string Edited =
        "市政府今天召開記者會，說明明年度的交通建設計畫。局長表示，新的捷運路線預計在三年後完工，屆時可以縮短通勤時間。"
        + "工程期間，部分道路將會封閉，請民眾提早改道。相關資訊都會公布在網站上，歡迎大家查詢。";

    [Theory]
    [InlineData("他己經到學校了。", "他已經到學校了。")]
    [InlineData("我們因該準時出發。", "我們應該準時出發。")]
    [InlineData("這是我們的的計畫。", "這是我們的計畫。")]
    [InlineData("遇到措折不要放棄。", "遇到挫折不要放棄。")]
    public void A_plain_mistake_after_edited_text_is_found(string written, string right) =>
        Assert.Equal(Edited + right, Checker.CreateDefault().Fix(Edited + written));

    [Fact]
    public void The_search_is_wide_at_first_and_again_after_a_mistake()
    {
        var vigilance = new Vigilance();
        Assert.False(vigilance.MayRelax);
        vigilance.Note(100, []);
        Assert.True(vigilance.MayRelax);
        Assert.Equal(0, vigilance.Overlooked);

        vigilance.Note(20, [Verdict.ByRule(default!, new Edit(EditType.Delete, 1, 1), logOdds: 2, (1, 2))]);
        Assert.False(vigilance.MayRelax);
        Assert.True(vigilance.Overlooked > 0);
    }
}
