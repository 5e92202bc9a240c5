namespace Kanwu.Documents.Tests.Prose;

public class ReflowTests
{
    [Theory]
    [InlineData("我們不怕措\n折。", "我們不怕措折。")]
    [InlineData("我們不怕措  \r\n折。", "我們不怕措折。")]
    [InlineData("我們從來\n都不怕措\n折也不怕\n失敗。", "我們從來都不怕措折也不怕失敗。")]
    [InlineData("　　我們不怕措\n折，也不怕失敗。", "　　我們不怕措折，也不怕失敗。")]
    [InlineData("我們不怕措\n折已經有了\n30年。", "我們不怕措折已經有了\n30年。")]
    [InlineData("- 我們不怕措\n  折。", "- 我們不怕措折。")]
    [InlineData(
        "遇到困難的時候，我們不怕措\n折，一定會堅持到底，直到最後成功為止。",
        "遇到困難的時候，我們不怕措折，一定會堅持到底，直到最後成功為止。"
    )]
    [InlineData("我 們 不 怕 措 折", "我們不怕措折")]
    [InlineData("我　們　不　怕　措　折　。", "我們不怕措折。")]
    [InlineData("我們去學 校。", "我們去學校。")]
    [InlineData("我們 不怕 措折 。", "我們不怕措折。")]
    [InlineData("不怕措\u200B折", "不怕措折")]
    public void Joins_what_only_the_layout_divides(string text, string prose)
    {
        Assert.Equal([prose], Document.FromText(text).Passages());
        Proof.AssertFixes(text, FileFormat.Text);
    }

    [Theory]
    [InlineData("我的家人\n我家有四個人，大家感情很好。")]
    [InlineData("再見，童年\n那一年的夏天，我們搬了家。")]
    [InlineData("我最難忘的一次旅行\n　　那天下雨。")]
    [InlineData("山前一片雲\n雲下有人家\n門外三棵樹\n年年開白花")]
    [InlineData("蘋果\n香蕉\n葡萄\n\n這些都要買。")]
    [InlineData("一、準備好材料\n二、開始動手。")]
    [InlineData("今天天氣很好，我們去公園散步\n明天要考試，我有一點緊張")]
    [InlineData("今天天氣很好 我們去公園")]
    [InlineData("今天天氣很好 我們去公園。")]
    [InlineData("姓名 班級 座號")]
    [InlineData("第一章　開始，以及結束")]
    public void Keeps_the_breaks_and_spaces_that_mean_something(string text) =>
        Assert.Equal([text], Document.FromText(text).Passages());

    [Fact]
    public void Each_line_stands_alone_when_asked() =>
        Assert.Equal(
            ["我們不怕措", "折。"],
            Document.FromText("我們不怕措\n\n折。\n", options: new() { EachLine = true }).Passages()
        );

    [Fact]
    public void A_wrapped_finding_spans_both_lines()
    {
        var finding = Assert.Single(Document.FromText("我們不怕措\r\n折。").Findings());
        Assert.Equal(
            (1, 5, 2, 2, 4),
            (finding.Line, finding.Column, finding.EndLine, finding.EndColumn, finding.Length)
        );
    }
}
