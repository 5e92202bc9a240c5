namespace Kanwu.Documents.Tests.Formats;

public class MarkupTests
{
    [Theory]
    [InlineData("# 措折\n\n措折\n===\n\n> 措折\n> > 措折\n\n- [ ] 措折\n\t- 措折\n1.\t措折")]
    [InlineData("| 措折 | b |\r\n|---|---|\r\n| `厝折` | 甲\\|措折 |\r\n")]
    [InlineData("不怕**措**折，*措*折，[措](a)折，<b>措</b>折。")]
    [InlineData("`厝折`\n\n```厝折\n厝折\n```\n\n    厝折\n\n$厝折$ 和 <code>厝折</code>措折")]
    [InlineData(
        "[措折](厝折.md \"措折\") ![措折](厝折.png) <https://example.com/厝折> 見https://example.com/厝折，措折"
    )]
    [InlineData("見https://example.com不怕措折")]
    [InlineData("[措折][厝折] 和 [厝折] 和 [厝折][]\n\n[厝折]: /厝折")]
    [InlineData("---\n厝折: 措折\ntitle: \"措折\"\nslug: 厝折\npoints:\n  - 措折\nmap: {厝折: 措折}\n---\n措折")]
    [InlineData("+++\n\"厝折\" = \"措折\"\n+++\n措折")]
    [InlineData("---\n措折。\n\n---\n措折")]
    [InlineData("<div title=\"措折\">\n措折<script>厝折</script>\n</div>\n\n<!-- 厝折 -->\n措折")]
    [InlineData("正文[^厝折]\n\n[^厝折]: 措折\n    措折")]
    [InlineData("> 不怕措\n> 折。\n\n厝  \n折。\n\n- 厝\n- 折。\n\n厝`a`折")]
    [InlineData("\\*措折\\* &amp; 措&#25240; ~~厝折~~ \0措折 [措折 ![措折")]
    public void Markdown_is_checked_as_it_reads(string marked) => Proof.AssertFixes(marked, FileFormat.Markdown);

    [Theory]
    [InlineData("<!DOCTYPE html><title>措折<b></title><p>措折<p>措<b>折</b>")]
    [InlineData("<img alt=\"措折\" src=\"厝折.png\" title = '措折'><a title=措折 href=厝折>措折</a>")]
    [InlineData("<p>\r\n\r\n😀<i\r\n class=a\r\n title=\"甲\r\n措折\">措</i>\r\n折。</p>\r\n措折")]
    [InlineData(
        "<script>if (a<b) '<p>厝折'</script><style>/*厝折*/</style><pre><code>厝折</code>厝折</pre><!-- 厝折 -->措折"
    )]
    [InlineData("<ruby>措<rp>(</rp><rt>厝折</rt><rp>)</rp>折<rt>ㄓㄜˊ</ruby>")]
    [InlineData("<td>厝</td><td>折。</td>厝<br>折。")]
    [InlineData("<p>\n    不怕措\n    折。\n</p>")]
    [InlineData("a < b &c &lt;措折&gt; 措&#x6298; <SCRIPT>厝折</SCRIPT>措折<script>厝折")]
    [InlineData("<?xml version='1.0'?><script src='a'/><p>措<del>施</del>折</p>")]
    public void Html_is_checked_as_it_reads(string marked) => Proof.AssertFixes(marked, FileFormat.Html);

    [Theory]
    [InlineData("&#25514;&#25240;", "&#25387;&#25240;")]
    [InlineData("&#x63AA;折", "&#x632B;折")]
    public void A_character_reference_is_corrected_to_a_reference(string written, string corrected)
    {
        Assert.Equal(corrected, Proof.Fix(written, FileFormat.Html));
        Assert.Equal(corrected, Proof.Fix(written, FileFormat.Markdown));
    }

    [Theory]
    [InlineData(FileFormat.Html, "<p title=\"措折\">", "\"><b>&", "<p title=\"&quot;&gt;&lt;b&gt;&amp;\">")]
    [InlineData(FileFormat.Markdown, "措折", "*甲*", "&#42;甲&#42;")]
    public void A_replacement_stays_text(FileFormat format, string written, string replacement, string corrected) =>
        Assert.Equal(corrected, Proof.Replace(written, format, replacement).Text);

    [Fact]
    public void A_deletion_never_leaves_empty_emphasis() =>
        Assert.Contains(
            "emphasis",
            Assert.Single(Document.FromText("我們**們**好", FileFormat.Markdown).Fix().Skipped).Reason
        );

    [Fact]
    public void Findings_in_attributes_come_in_the_order_of_the_source() =>
        Assert.Equal(
            [(1, 11), (2, 4), (2, 16), (3, 1)],
            Document
                .FromText("<img alt='措折'>\n<p>措折<a title='措折'>\n措折", FileFormat.Html)
                .Findings()
                .Select(finding => (finding.Line, finding.Column))
        );

    [Fact]
    public void Html_may_nest_to_any_depth() =>
        Proof.AssertFixes(string.Concat(Enumerable.Repeat("<div>", 50_000)) + "措折", FileFormat.Html);

    [Theory]
    [InlineData("> ")]
    [InlineData("- ")]
    [InlineData("[a](")]
    public void Markdown_nested_too_deeply_is_refused(string opening) =>
        Proof.AssertRefused("nested", () =>
            Document.FromText(string.Concat(Enumerable.Repeat(opening, 20_000)) + "措折", FileFormat.Markdown)
        );
}
