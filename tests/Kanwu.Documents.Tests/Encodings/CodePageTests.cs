using System.Text;

namespace Kanwu.Documents.Tests.Encodings;

public class CodePageTests
{
    [Theory]
    [InlineData(null)]
    [InlineData("big5-hkscs")]
    public void Hong_Kong_characters_are_read_and_keep_their_bytes(string? encoding)
    {
        // 哋, 喺 and 𨋢, which is outside the basic plane.
        byte[] cantonese = [0x92, 0x5D, 0x9D, 0xF6, 0x9D, 0xF2];
        var big5 = Proof.EncodingNamed("big5");
        byte[] File(string word) =>
            [.. big5.GetBytes("今天天氣很好。我"), .. cantonese, .. big5.GetBytes($"，我們不怕{word}。")];
        var document = Document.Open(File("措折"), "a.txt", new() { Encoding = encoding });
        Assert.Equal("今天天氣很好。我哋喺𨋢，我們不怕措折。", document.Text);
        Assert.Equal(File("挫折"), document.Fix().Bytes);
    }

    [Theory]
    [InlineData("오늘은 날씨가 좋아서 친구와 공원에 갑니다.")]
    [InlineData("안녕하세요")]
    [InlineData("이 프로그램은 자유 소프트웨어입니다. 설치 방법은 README를 보세요.")]
    public void Korean_is_not_taken_for_Gbk(string text) =>
        Proof.AssertRefused("Korean", () => Document.Open(Proof.EncodingNamed("euc-kr").GetBytes(text), "a.txt"));

    [Theory]
    [InlineData("它令您快乐。")]
    [InlineData("啊，都是几年的老店了。")]
    public void Gbk_whose_codes_are_all_Hangul_is_still_Gbk(string text) =>
        Assert.Equal(text, Document.Open(Proof.EncodingNamed("gbk").GetBytes(text), "a.txt").Text);

    [Theory]
    [InlineData("a.html", "big5", "<meta charset=\"big5\"><p>@")]
    [InlineData("a.html", "gbk", "<meta http-equiv=Content-Type content='text/html; charset=GB2312'><p>@")]
    [InlineData(
        "a.po",
        "big5",
        "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=BIG5\\n\"\nmsgid \"a\"\nmsgstr \"@\""
    )]
    public void A_declared_charset_settles_a_text_too_short_to_tell(string name, string encoding, string frame)
    {
        foreach (var character in "首頁回到目錄新聞搜尋登入說明返回下一篇")
        {
            var text = frame.Replace('@', character);
            var bytes = Proof.EncodingNamed(encoding).GetBytes(text);
            if (!System.Text.Unicode.Utf8.IsValid(bytes))
                Assert.Equal(text, Document.Open(bytes, name).Text);
        }
    }

    [Fact]
    public void A_stale_declaration_does_not_overrule_the_content() =>
        Assert.Equal("utf-8", Document.Open(Encoding.UTF8.GetBytes("<meta charset=big5>我們"), "a.html").Encoding);

    [Fact]
    public void A_line_just_past_the_limit_is_refused()
    {
        var bytes = new byte[Limits.StreamedLineBytes + 2];
        Array.Fill(bytes, (byte)'a');
        (bytes[0], bytes[^1]) = ((byte)'\n', (byte)'b');
        Proof.AssertRefused("limit of 64 MB", () => Proof.Lines(new MemoryStream([.. bytes, (byte)'\n'])).ToList());
    }
}
