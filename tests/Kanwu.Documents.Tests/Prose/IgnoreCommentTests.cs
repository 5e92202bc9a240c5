namespace Kanwu.Documents.Tests.Prose;

public class IgnoreCommentTests
{
    [Theory]
    [InlineData(FileFormat.Text, "厝折 # kanwu:ignore\n措折")]
    [InlineData(FileFormat.Text, "// kanwu:ignore-next-line\n厝折。\n措折。")]
    [InlineData(FileFormat.Text, "措折\n# kanwu:off\n厝折\n# kanwu:on\n措折\n# kanwu:off\n厝折")]
    [InlineData(FileFormat.Markdown, "厝折 <!-- kanwu:ignore -->\n\n措折")]
    [InlineData(FileFormat.Markdown, "<!-- kanwu:ignore-next-line -->\n\n厝折。\n措折。")]
    [InlineData(FileFormat.Markdown, "措折<!--kanwu:off-->厝折<!--kanwu:on-->措折")]
    [InlineData(FileFormat.Markdown, "---\ntitle: 厝折 # kanwu:ignore\n---\n措折")]
    [InlineData(FileFormat.Html, "<!-- kanwu:off -->\n<p title='厝折'>厝折</p>\n<!--\n  kanwu:on\n--><p>措折</p>")]
    [InlineData(FileFormat.Json, "{\n// kanwu:ignore-next-line\n\"a\": \"厝折\",\n\"b\": \"措折\"}")]
    [InlineData(
        FileFormat.Po,
        "# kanwu:ignore-next-line\nmsgid \"a\"\nmsgstr \"厝折\"\n\nmsgid \"b\"\nmsgstr \"措折\""
    )]
    [InlineData(
        FileFormat.WebVtt,
        "WEBVTT\n\nNOTE kanwu:ignore-next-line\n\n00:01.000 --> 00:02.000\n厝折\n\n00:03.000 --> 00:04.000\n措折"
    )]
    [InlineData(
        FileFormat.Resx,
        "<root><!-- kanwu:ignore-next-line -->\n<data name='a'>\n<value>厝折</value>"
            + "</data>\n<data name='b'><value>措折</value></data></root>"
    )]
    public void A_comment_exempts_what_it_names(FileFormat format, string marked) => Proof.AssertFixes(marked, format);

    [Theory]
    [InlineData(FileFormat.Text, "寫 kanwu:off 就不會檢查措折。")]
    [InlineData(FileFormat.Text, "措折 # kanwu:ignored")]
    [InlineData(FileFormat.Markdown, "寫 `<!-- kanwu:off -->` 就不會檢查措折。")]
    [InlineData(FileFormat.Markdown, "```\n# kanwu:off\n```\n措折")]
    [InlineData(FileFormat.Markdown, "# kanwu:off\n措折")]
    [InlineData(FileFormat.Json, "[\"// kanwu:off\", \"措折\"]")]
    public void A_mention_of_a_comment_exempts_nothing(FileFormat format, string marked) =>
        Proof.AssertFixes(marked, format);

    [Fact]
    public void A_comment_stays_on_its_line_when_each_line_stands_alone() =>
        Proof.AssertFixes(
            "# kanwu:off 厝折\n措折 # kanwu:ignore-next-line\n措折",
            FileFormat.Text,
            new() { EachLine = true }
        );
}
