using System.Text;

namespace Kanwu.Documents.Tests.Encodings;

public class EncodingTests
{
    private const string Traditional = "Lesson 1\r\n上學的路上，我們不怕措折。\n因該沒問題。";
    private const string Simplified = "Lesson 1\r\n上学的路上，我们不怕措折。\n己经没问题了。";

    public static TheoryData<string, bool, string> Files { get; } = Collect();

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_encoding_gives_the_same_findings_and_is_kept(string name, bool marked, string text)
    {
        var document = Document.Open(Encode(name, marked, text), "a.txt");
        Assert.Equal(Positions(Document.FromText(text).Findings()), Positions(document.Findings()));
        Assert.Equal(Encode(name, marked, Proof.Fix(text)), document.Fix().Bytes);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_stream_of_lines_gives_the_same_however_it_arrives(string name, bool marked, string text)
    {
        // The first few bytes of 上學 in UTF-16 are, on their own, a line of ASCII.
        foreach (var bytesPerRead in text.StartsWith('上') ? [12, 4096] : new[] { 1, 7, 4096 })
        {
            var lines = Proof.Lines(new Pipe(Encode(name, marked, text), bytesPerRead)).ToList();
            Assert.Equal(
                Positions(Document.FromText(text).Findings()),
                Positions(lines.SelectMany(line => line.Findings()))
            );
            Assert.Equal(Encode(name, marked, Proof.Fix(text)), lines.SelectMany(line => line.Fix().Bytes));
        }
    }

    [Theory]
    [InlineData("utf-8", "不怕措折。\n")]
    [InlineData("utf-8", "\n")]
    [InlineData("big5", "我們都不怕措折。\n")]
    [InlineData("utf-16", "我們不怕措折。\n")]
    public void A_line_is_given_before_the_next_is_read(string name, string line)
    {
        var first = Encode(name, false, line);
        var pipe = new Pipe([.. first, .. first], first.Length);
        Assert.Equal(line, Proof.Lines(pipe).First().Text);
        Assert.Equal(first.Length, pipe.Position);
    }

    [Fact]
    public void A_damaged_line_of_a_stream_is_named() =>
        Proof.AssertRefused("line 2", () => Proof.Lines(new Pipe([.. "你好。\n"u8, 0xFF, 10], 1)).ToList());

    [Theory]
    [InlineData("big5", "天下文化")]
    [InlineData("big5", "謝謝老師")]
    [InlineData("gbk", "大家好")]
    [InlineData("gbk", "电话号码")]
    public void The_language_model_chooses_when_both_code_pages_decode(string name, string text) =>
        Assert.Equal(text, Document.Open(Encode(name, false, text), "a.txt").Text);

    [Fact]
    public void Text_that_is_as_likely_in_either_is_refused_with_the_way_out()
    {
        // Row B3 holds everyday characters in both code pages, and of the codes in it some must be too close to call.
        var refusals = Enumerable
            .Range(0xA1, 94)
            .Select(trail => Record.Exception(() => Document.Open([0xB3, (byte)trail, 10], "a.txt"))?.Message);
        Assert.Contains("the text could be big5 or gbk: say which with --encoding", refusals);
    }

    [Fact]
    public void A_named_encoding_is_obeyed_and_checked()
    {
        var bytes = Encode("gbk", false, "大家好");
        Assert.Equal("湮模疑", Document.Open(bytes, "a.txt", new() { Encoding = "CP950" }).Text);
        Proof.AssertRefused("not valid utf-8 at byte 0", () =>
            Document.Open(bytes, "a.txt", new() { Encoding = "utf8" })
        );
        Proof.AssertRefused("unknown encoding 'klingon'", () =>
            Document.Open(bytes, "a.txt", new() { Encoding = "klingon" })
        );
    }

    [Fact]
    public void Damaged_utf8_is_not_taken_for_another_encoding() =>
        Proof.AssertRefused("not valid utf-8 at byte 18", () =>
            Document.Open("我們不怕措折。"u8[..^1].ToArray(), "a.txt")
        );

    [Theory]
    [InlineData("iso-8859-1", "Un café, s'il vous plaît.")]
    [InlineData("shift_jis", "これは日本語の文章です。")]
    public void Another_encoding_is_refused(string name, string text) =>
        Proof.AssertRefused("--encoding", () => Document.Open(Encode(name, false, text), "a.txt"));

    [Theory]
    [InlineData("")]
    [InlineData("plain English\n")]
    [InlineData("\u001B[31m措折\u0007\u0001")]
    [InlineData("我們不怕措折，\0也不怕失敗。")]
    [InlineData("café 😀")]
    public void Utf8_may_hold_anything(string text) =>
        Assert.Equal(text, Document.Open(Encoding.UTF8.GetBytes(text), "a.txt").Text);

    [Fact]
    public void Big5_keeps_the_second_code_of_a_character_and_characters_of_the_users_own()
    {
        byte[] odd = [0xA2, 0xCC, 0xA2, 0xCE, 0xF9, 0xF9, 0xF9, 0xFA, 0xA2, 0xA4, 0xFA, 0x40];
        var document = Document.Open([.. odd, .. Encode("big5", false, Traditional), .. odd], "a.txt");
        Assert.StartsWith("十卅", document.Text);
        Assert.Equal([.. odd, .. Encode("big5", false, Proof.Fix(Traditional)), .. odd], document.Fix().Bytes);
    }

    [Fact]
    public void A_correction_that_the_encoding_cannot_hold_is_reported_and_the_rest_are_applied()
    {
        var document = Document.Open(Encode("big5", false, Traditional), "a.txt");
        var findings = document.Findings();
        var corrected = document.Apply([findings[0], findings[1].WithReplacement("应该")]);
        Assert.Equal(Encode("big5", false, Traditional.Replace('措', '挫')), corrected.Bytes);
        Assert.Equal("the file's encoding, big5, cannot hold 应该", Assert.Single(corrected.Skipped).Reason);
    }

    private static TheoryData<string, bool, string> Collect()
    {
        var files = new TheoryData<string, bool, string>
        {
            { "big5", false, Traditional },
            { "gbk", false, Simplified },
            { "gbk", false, Traditional },
            { "gb18030", false, Simplified + "𠮷😀" },
            { "gb18030", true, Simplified },
        };
        foreach (var name in new[] { "utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE" })
        {
            files.Add(name, true, Traditional + "😀");
            files.Add(name, false, Simplified);
            files.Add(name, false, "上學不怕措折。");
            files.Add(name, false, "上學不怕措折。\n因該吧。\n");
        }

        return files;
    }

    private static byte[] Encode(string name, bool marked, string text) =>
        Proof.EncodingNamed(name).GetBytes(marked ? '\uFEFF' + text : text);

    private static List<(int, int, int)> Positions(IEnumerable<DocumentFinding> findings) =>
        [.. findings.Select(finding => (finding.Offset, finding.Line, finding.Column))];
}
