using Kanwu.Documents.Formats;
using Kanwu.Reports;
using static Kanwu.Server.Tests.Support.RunningServer;

namespace Kanwu.Server.Tests.Http;

public sealed class FormatTests
{
    private const string Table = "姓名,\"心得,感想\"\n王措,他己經走了\n";
    private const string Record = """{"name":"王措","body":"他己經走了"}""";

    [Fact]
    public async Task Column_and_field_choose_what_is_checked()
    {
        await using var server = await StartAsync();
        object[] requests =
        [
            Form("a.csv", Table, ("column", "心得,感想")),
            Form("a.json", Record, ("field", "body")),
            new
            {
                text = Table,
                format = "csv",
                column = new[] { "B" },
            },
            new
            {
                text = Record,
                format = "json",
                field = "body",
            },
        ];
        foreach (var request in requests)
            Assert.Equal(["己經"], (await server.PostAsync("/api/check", request))["findings"].Each("original"));
    }

    [Fact]
    public void Every_text_format_is_known_by_its_name_and_its_extensions()
    {
        foreach (var entry in FileFormats.All.Where(entry => !FileFormats.IsBinary(entry.Format)))
        {
            var names = entry.Extensions.Select(extension => extension[1..]).Append(entry.Format.ToString());
            Assert.All(names, name => Assert.Equal(entry.Format, FormatNames.Parse(name)));
        }
    }

    [Theory]
    [InlineData("a.docx", "", "檔案是空的")]
    [InlineData("a.docx", "PK\u0003\u0004", "損毀")]
    [InlineData("a.txt", "{\\rtf1", "另存為")]
    [InlineData("a.txt", "\0\u0001\0\0\0\u0002\u0003", "不是文字檔")]
    [InlineData("a.txt", "English", "沒有中文")]
    [InlineData("a.json", "{\n[", "第 2 行")]
    [InlineData("a.pdf", "%PDF-1", "損毀")]
    [InlineData("a.srt", "你好", "時間軸")]
    public async Task A_Chinese_page_and_report_say_in_Chinese_why_a_file_was_refused(
        string name,
        string content,
        string cause
    )
    {
        await using var server = await StartAsync();
        var form = Form(name, content);
        form.Add(new StringContent("我們不怕措折。"), "file", "b.txt");
        var report = await (await server.SendAsync("/api/report", form)).Content.ReadAsStringAsync();
        Assert.Matches($"<li>{name}: [^<]*{cause}", report);

        server.Client.DefaultRequestHeaders.Add("Kanwu-Page-Language", "zh-Hant");
        var review = await server.PostAsync("/page/review", Form(name, content));
        Assert.Contains(cause, (string?)review["refusal"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("header", "頁首 第 2 段")]
    [InlineData("text box", "文字方塊 第 2 段")]
    [InlineData("notes of slide 3", "第 3 張投影片的備忘稿 第 2 段")]
    [InlineData("something new", "其他部分 第 2 段")]
    public void Parts_of_a_file_are_named_in_Chinese(string part, string name)
    {
        var wording = new PlaceWording(MessageLanguage.TraditionalChinese);
        Assert.Equal(name, wording.Of(new Documents.Place { Part = part, Paragraph = 2 }));
    }
}
