namespace Kanwu.Documents.Tests.Formats;

public class SubtitleTests
{
    [Theory]
    [InlineData(
        FileFormat.Srt,
        "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}不怕<i>措</i>折\r\n\r\n2\r\n00:00:03,000 "
            + "--> 00:00:04,000\r\n<font face=\"厝折\">不怕措\r\n折。</font>\r\n"
    )]
    [InlineData(FileFormat.Srt, "1\n00:00:01,000 --> 00:00:02,000\n不怕厝\n\n2\n00:00:03,000 --> 00:00:04,000\n折。\n")]
    [InlineData(
        FileFormat.WebVtt,
        "WEBVTT 厝折\n\nNOTE 厝折\n\n厝折\n00:01.000 --> 00:02.000 line:0\n<v "
            + "厝折>措<00:01.500>折 &amp; <ruby>措<rt>厝折</rt></ruby>折\n\nNOTE\n厝折\n"
    )]
    public void Only_the_text_of_cues_is_checked(FileFormat format, string marked) => Proof.AssertFixes(marked, format);

    [Fact]
    public void Text_without_a_cue_is_refused_instead_of_passed() =>
        Proof.AssertRefused("no cue", () => Document.FromText("不怕措折。", FileFormat.Srt));
}
