namespace Kanwu.Tests;

/// <summary>What the shipped model finds.</summary>
public class CorrectionTests
{
    private static readonly Checker Balanced = Checker.CreateDefault();
    private static readonly Checker Thorough = Balanced.With(new CheckerOptions { Mode = Mode.Thorough });

    [Theory]
    [InlineData("我們不怕措折。", "我們不怕挫折。", FindingKind.Sound)]
    [InlineData("你因该早点来。", "你应该早点来。", FindingKind.Sound)]
    [InlineData("我們明天在見。", "我們明天再見。", FindingKind.Sound)]
    [InlineData("我们己经到了。", "我们已经到了。", FindingKind.Shape)]
    [InlineData("他跑的很快。", "他跑得很快。", FindingKind.Particle)]
    [InlineData("那個福物生很親切。", "那個服務生很親切。", FindingKind.Word)]
    [InlineData("他迫不急待地打開禮物。", "他迫不及待地打開禮物。", FindingKind.Idiom)]
    [InlineData("這部電影很恐佈。", "這部電影很恐怖。", FindingKind.Sound)]
    [InlineData("我要復習功課。", "我要複習功課。", FindingKind.Form)]
    [InlineData("她的頭發很長。", "她的頭髮很長。", FindingKind.Form)]
    [InlineData("以后我們再說。", "以後我們再說。", FindingKind.Form)]
    public void Corrects_in_the_writers_script(string text, string right, FindingKind kind)
    {
        Assert.Equal(right, Balanced.Fix(text));
        Assert.Equal(kind, Assert.Single(Balanced.Check(text)).Kind);
        Assert.Empty(Balanced.With(new CheckerOptions { IgnoredKinds = [kind] }).Check(text));
        Assert.Empty(Thorough.Check(right));
    }

    [Theory]
    [InlineData("我每天六天起床。", "我每天六點起床。", FindingKind.Sound)]
    [InlineData("她高興的跳了起來。", "她高興地跳了起來。", FindingKind.Particle)]
    [InlineData("我們們明天去公園。", "我們明天去公園。", FindingKind.Extra)]
    [InlineData("我們要保護生態環，不要亂丟垃圾。", "我們要保護生態環境，不要亂丟垃圾。", FindingKind.Missing)]
    [InlineData("这个题问很难回答。", "这个问题很难回答。", FindingKind.Swap)]
    [InlineData("我們今天去学校上課，老師很親切。", "我們今天去學校上課，老師很親切。", FindingKind.Form)]
    [InlineData("我哥哥很高，她喜歡打籃球。", "我哥哥很高，他喜歡打籃球。", FindingKind.Pronoun)]
    [InlineData("我妹妹很可愛。他喜歡唱歌。", "我妹妹很可愛。她喜歡唱歌。", FindingKind.Pronoun)]
    public void Thorough_mode_finds_subtler_mistakes(string text, string right, FindingKind kind)
    {
        Assert.Equal(right, Thorough.Fix(text));
        Assert.Equal(kind, Assert.Single(Thorough.Check(text)).Kind);
    }

    [Fact]
    public void Corrects_several_mistakes_in_one_sentence() =>
        Assert.Equal("遇到挫折的時候，我們應該已經學會堅強。", Balanced.Fix("遇到措折的時候，我們因該己經學會堅強。"));

    [Fact]
    public void The_particle_after_an_adverb_is_a_mistake_in_Simplified_text_and_only_a_guess_in_Traditional()
    {
        Assert.Equal("孩子们飞快地跑出教室。", Balanced.Fix("孩子们飞快的跑出教室。"));
        Assert.Empty(Balanced.Check("孩子們飛快的跑出教室。"));
        Assert.Equal("孩子們飛快地跑出教室。", Thorough.Fix("孩子們飛快的跑出教室。"));
    }

    [Theory]
    [InlineData("我住在這裏，他住在那理。", "裏")]
    [InlineData("我住在這裡，他住在那理。", "裡")]
    public void A_suggestion_follows_the_documents_regional_form(string text, string form) =>
        Assert.Equal(form, Assert.Single(Thorough.Check(text)).Suggestions[0].Text);

    [Theory]
    [InlineData("心是很重要的。")]
    [InlineData("這項計畫需要確認身分，並且留下紀錄。")]
    [InlineData("這項計劃需要確認身份，並且留下記錄。")]
    [InlineData("他在臺北看着書，我在台中聽著歌，家裏和學校裡都很安靜。")]
    [InlineData("這兩個詞的寫法不同：\n后台\t面包")]
    [InlineData("香港的温度很高，住户都開着冷氣。")]
    [InlineData("皇后住在后里，離這裡有十公里。")]
    [InlineData("陳怡君和克里斯多福昨天去了烏茲別克。")]
    [InlineData("學而不思則罔，思而不學則殆。")]
    [InlineData("佢哋今日唔得閒，聽日先嚟。")]
    [InlineData("私は毎日図書館で日本語を勉強しています。")]
    [InlineData("大韓民國은 民主共和國이다.")]
    public void Leaves_right_text_alone(string text) => Assert.Empty(Thorough.Check(text));

    [Fact]
    public void Words_doubled_on_purpose_are_not_extra()
    {
        const string Text = "你先看看，我們再研究研究，然後高高興興地回家。";
        Assert.Empty(Balanced.Check(Text));
        Assert.DoesNotContain(Thorough.Check(Text), finding => finding.Kind == FindingKind.Extra);
    }

    [Theory]
    [InlineData(MessageLanguage.Auto, "我們不怕措折。", "「措」和「挫」都讀 ㄘㄨㄛˋ，「挫折」要寫「挫」。")]
    [InlineData(MessageLanguage.Auto, "我们不怕措折。", "“措”和“挫”都读 cuò，“挫折”要写“挫”。")]
    [InlineData(MessageLanguage.English, "我們不怕措折。", "措 and 挫 are both read cuò; 挫折 is written with 挫.")]
    public void Gives_a_reason_in_the_language_asked_for(MessageLanguage language, string text, string reason) =>
        Assert.Equal(
            reason,
            Assert.Single(Balanced.With(new CheckerOptions { Language = language }).Check(text)).Message
        );

    [Fact]
    public void The_same_mistake_is_found_however_often_it_is_pasted() =>
        Assert.Equal(300, Balanced.Check(string.Concat(Enumerable.Repeat("我們不怕措折。", 300))).Count);

    [Fact]
    public void A_clean_document_raises_the_bar_and_a_faulty_one_lowers_it()
    {
        const string Doubtful = "我每天六天起床。";
        double Confidence(string before) =>
            Thorough.Check(string.Concat(Enumerable.Repeat(before, 20)) + Doubtful)[^1].Suggestions[0].Confidence;
        Assert.True(Confidence("今天的天氣很好，我們一起去公園散步。") < Confidence(""));
        Assert.True(Confidence("今天的天氣很好，我們因該去公園散步。") > Confidence(""));
    }
}
