namespace Kanwu.Documents.Tests.Formats;

public class NamedStringTests
{
    [Theory]
    [InlineData(
        FileFormat.Json,
        """{"厝折": "😀措折", /* 厝折 */ "list": ["\"措折\"\n", 1, {"a": "措\u6298"},], "\ud800": "厝\n折。"}"""
    )]
    [InlineData(
        FileFormat.Json,
        """["{厝折}措折", "{{ 厝折 }} ${厝折} %(厝折)s <a href='厝折'>措折</a>", "https://example.com/厝折", "厝%s折"]"""
    )]
    [InlineData(FileFormat.JsonLines, "{\"a\": \"措折\"}\r\n\r\n\"措折\"\r\n")]
    [InlineData(
        FileFormat.Resx,
        "<?xml version='1.0' encoding='utf-16'?>\r\n<root>\r\n<data name='厝折'>"
            + "<value>😀&lt;措折\r\n{厝折}措<![CDATA[折 & 措折]]></value><comment>厝折</comment></data>"
            + "<data name='b' type='System.Resources.ResXFileRef'><value>厝折.png</value></data>"
            + "<resheader name='c'><value>厝折</value></resheader></root>"
    )]
    [InlineData(
        FileFormat.Po,
        "msgid \"\"\nmsgstr \"Last-Translator: 厝折\\n\"\n\n# 厝折\nmsgctxt \"厝折\"\nmsgid \"厝折\"\nmsgid_plural "
            + "\"厝折\"\nmsgstr[0] \"\"\n\"\\\"措\"\n\"折 %(厝折)d 厝\"\nmsgstr[1] \"折\"\n#~ msgstr \"厝折\""
    )]
    public void Values_are_checked_but_not_keys_or_placeholders(FileFormat format, string marked) =>
        Proof.AssertFixes(marked, format);

    [Theory]
    [InlineData("""["\u63aa\u6298"]""", """["\u632b\u6298"]""")]
    [InlineData("""["\u63AA\u6298"]""", """["\u632B\u6298"]""")]
    [InlineData("""["\u751f\u614b\u74b0\u7684"]""", """["\u751f\u614b\u74b0\u5883\u7684"]""")]
    public void Escaped_json_stays_escaped(string written, string corrected) =>
        Assert.Equal(corrected, Proof.Fix(written, FileFormat.Json));

    [Theory]
    [InlineData(FileFormat.Json, "[\"措折\"]", "[\"\\\"<\\\\\"]")]
    [InlineData(
        FileFormat.Resx,
        "<r><data name='a'><value>措折</value></data></r>",
        "<r><data name='a'><value>&quot;&lt;\\</value></data></r>"
    )]
    public void A_replacement_stays_text(FileFormat format, string written, string corrected) =>
        Assert.Equal(corrected, Proof.Replace(written, format, "\"<\\").Text);

    [Theory]
    [InlineData(
        "text",
        """{"text": "措折", "context": "厝折", "a": {"text": ["措折", {"b": "措折"}, "措折"], "c": "厝折"}}"""
    )]
    [InlineData("a.text", """{"text": "厝折", "a": [{"text": "措折"}, "厝折"]}""")]
    public void A_field_is_picked_by_name_or_path(string field, string marked) =>
        Proof.AssertFixes(marked, FileFormat.Json, new() { Fields = [field] });

    [Fact]
    public void Findings_name_their_field() =>
        Assert.Equal(
            "menu.title",
            Assert.Single(Document.FromText("""{"menu": {"title": "措折"}}""", FileFormat.Json).Findings()).Place!.Part
        );

    [Theory]
    [InlineData(FileFormat.JsonLines, "{\"a\":\"甲\",\"b\":\"乙\"}\n{\"a\":\"丙\"}")]
    [InlineData(FileFormat.Json, "[{\"a\":\"甲\",\"b\":\"乙\"},{\"a\":\"丙\"}]")]
    public void Each_record_is_a_document(FileFormat format, string text) =>
        Assert.Equal(["甲\n乙", "丙"], Document.FromText(text, format).Passages());

    [Theory]
    [InlineData(FileFormat.JsonLines, "{}\n{\"a\": 措折}", "line 2 is not valid JSON")]
    [InlineData(FileFormat.Resx, "<root>\n<data></root>", "line 2 is not valid XML")]
    [InlineData(FileFormat.Resx, "<!DOCTYPE root [<!ENTITY a 'b'>]><root/>", "DOCTYPE")]
    [InlineData(FileFormat.Po, "msgid \"a\"\nmsgstr \"措折", "line 2")]
    public void Damage_is_refused_with_its_line(FileFormat format, string text, string cause) =>
        Proof.AssertRefused(cause, () => Document.FromText(text, format));

    [Fact]
    public void An_unknown_field_is_refused() =>
        Proof.AssertRefused("no field 'txet'", () =>
            Document.FromText("""{"text": "措折"}""", FileFormat.Json, new() { Fields = ["txet"] })
        );

    [Theory]
    [InlineData(FileFormat.Json, "[")]
    [InlineData(FileFormat.Resx, "<a>")]
    public void Nesting_past_the_limit_is_refused(FileFormat format, string opening) =>
        Proof.AssertRefused("nested", () =>
            Document.FromText(string.Concat(Enumerable.Repeat(opening, 100_000)), format)
        );
}
