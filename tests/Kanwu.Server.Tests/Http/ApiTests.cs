using System.Net;
using System.Text;
using Kanwu.Documents;
using static Kanwu.Server.Tests.Support.RunningServer;

namespace Kanwu.Server.Tests.Http;

public sealed class ApiTests
{
    private const string Essay = "我們不怕措折，以後在來，跑的快。";

    [Fact]
    public async Task A_finding_has_the_fields_of_the_command()
    {
        await using var server = await StartAsync();
        JsonNodes.AssertEqual(
            """
            {"script":"zh-Hant","findings":[{"line":2,"column":6,"offset":9,"length":1,"original":"措",
              "suggestions":[{"text":"挫","confidence":0.9999}],"kind":"sound","message":"措 → 挫 (English)"}]}
            """,
            await server.PostAsync("/api/check", new { text = "你好\n😀我們不怕措折。", lang = "en" })
        );
    }

    [Fact]
    public async Task A_batch_gets_a_result_for_each_text_in_order()
    {
        await using var server = await StartAsync();
        var results = (
            await server.PostAsync("/api/check", new { texts = new[] { "他己經走了", "", "我们不怕措折" } })
        )["results"]!.AsArray();
        Assert.Equal(["己經", "", "措"], results.Select(result => string.Concat(result!["findings"].Each("original"))));
        Assert.Equal("zh-Hans", (string?)results[2]!["script"]);
    }

    [Fact]
    public async Task A_request_sets_the_mode_the_kinds_and_the_words_for_itself_alone()
    {
        await using var server = await StartAsync();
        async Task<string[]> FoundAsync(object request) =>
            (await server.PostAsync("/api/check", request))["findings"].Each("original");
        Assert.Equal(["措", "在來", "跑的"], await FoundAsync(new { text = Essay, mode = "thorough" }));
        Assert.Equal(
            ["措", "在來"],
            await FoundAsync(
                new
                {
                    text = Essay,
                    mode = "thorough",
                    ignoreKinds = new[] { "particle" },
                }
            )
        );
        Assert.Equal(["在來"], await FoundAsync(new { text = Essay, words = new[] { "措折" } }));
        Assert.Equal(["措", "在來"], await FoundAsync(new { text = Essay }));
    }

    [Fact]
    public async Task Fixing_makes_only_sure_corrections_unless_asked()
    {
        await using var server = await StartAsync();
        Assert.Equal(
            "我們不怕挫折，以後在來，跑的快。",
            (string?)(await server.PostAsync("/api/fix", new { text = Essay }))["text"]
        );
        Assert.Equal(
            "我們不怕挫折，以後再來，跑得快。",
            (string?)(await server.PostAsync("/api/fix", new { text = Essay, mode = "thorough" }))["text"]
        );
    }

    [Fact]
    public async Task Fixing_Markdown_leaves_its_code_and_markup_alone()
    {
        await using var server = await StartAsync();
        var answer = await server.PostAsync("/api/fix", new { text = "`措折` 我**因**該去", format = "markdown" });
        Assert.Equal("`措折` 我**應**該去", (string?)answer["text"]);
    }

    [Fact]
    public async Task A_file_comes_back_in_its_own_encoding_less_the_skipped_findings()
    {
        await using var server = await StartAsync();
        var big5 = CodePagesEncodingProvider.Instance.GetEncoding(950)!;
        using var response = await server.SendAsync(
            "/api/fix",
            Form([("作文.txt", big5.GetBytes("他己經知道，我們不怕措折。\r\n"))], ("skip", "0"), ("encoding", "big5"))
        );
        Assert.Equal(big5.GetBytes("他己經知道，我們不怕挫折。\r\n"), await response.Content.ReadAsByteArrayAsync());
        Assert.Equal("作文.txt", response.Content.Headers.ContentDisposition?.FileNameStar);
        Assert.Equal(["1"], response.Headers.GetValues("Kanwu-Applied"));
    }

    [Theory]
    [InlineData("true", 1)]
    [InlineData("false", 0)]
    public async Task A_Word_file_gets_tracked_changes_unless_asked(string track, int insertions)
    {
        await using var server = await StartAsync();
        using var response = await server.SendAsync(
            "/api/fix",
            Form([("a.docx", WordFiles.Of("不怕措折。"))], ("track", track))
        );
        var bytes = await response.Content.ReadAsByteArrayAsync();
        Assert.Equal(insertions, WordFiles.Insertions(bytes).Length);
        Assert.Contains("不怕挫折", Document.Open(bytes, "a.docx").Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_uploaded_page_comes_back_only_as_a_download()
    {
        await using var server = await StartAsync();
        using var response = await server.SendAsync(
            "/api/fix",
            Form("<img src=x>.html", "<script>alert(1)</script><p>措折</p>")
        );
        Assert.Equal("application/octet-stream", response.Content.Headers.ContentType?.MediaType);
        Assert.Equal("attachment", response.Content.Headers.ContentDisposition?.DispositionType);
    }

    [Fact]
    public async Task A_report_names_each_essay_and_each_file_that_could_not_be_read()
    {
        await using var server = await StartAsync();
        (string, byte[])[] files =
        [
            ("<script>甲.txt", "不怕措折。"u8.ToArray()),
            ("乙.docx", WordFiles.Of("他己經走了。")),
            ("壞.docx", [1, 0, 2, 0, 0, 0]),
        ];
        using var page = await server.SendAsync("/api/report", Form(files));
        var html = await page.Content.ReadAsStringAsync();
        Assert.All(["&lt;script&gt;甲", "乙", "壞.docx", "挫"], part =>
            Assert.Contains(part, html, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("<script", html, StringComparison.Ordinal);

        using var table = await server.SendAsync("/api/report", Form(files, ("format", "xlsx")));
        Assert.Contains(
            "己經",
            Document.Open(await table.Content.ReadAsByteArrayAsync(), "class.xlsx").Text,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_report_names_the_files_and_rows_that_hold_no_essay()
    {
        await using var server = await StartAsync();
        (string, byte[])[] files = [("empty.txt", []), ("form.csv", "id,essay\n1,我們因該努力。\n2,\n"u8.ToArray())];
        using var page = await server.SendAsync("/api/report", Form(files));
        var html = await page.Content.ReadAsStringAsync();
        Assert.All(["empty.txt", "form.csv #3"], name =>
            Assert.Contains($"<li>{name}: ", html, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("{", "malformed")]
    [InlineData("null", "JSON object")]
    [InlineData("{}", "either")]
    [InlineData("""{"text":"","texts":[]}""", "either")]
    [InlineData("""{"texts":[null]}""", "null")]
    [InlineData("""{"text":3}""", "$.text")]
    [InlineData("""{"text":"","mood":"precise"}""", "$.mood")]
    [InlineData("""{"text":"","mode":"fast"}""", "precise, balanced, thorough")]
    [InlineData("""{"text":"","method":"none"}""", "unknown method")]
    [InlineData("""{"text":"","format":"pdf"}""", "markdown")]
    [InlineData("""{"text":"","words":["錯 →"]}""", "words, line 1")]
    public async Task Bad_JSON_gets_problem_details_that_name_the_cause(string body, string cause)
    {
        await using var server = await StartAsync();
        await AssertProblemAsync(
            HttpStatusCode.BadRequest,
            cause,
            await server.SendAsync("/api/check", new StringContent(body, null, "application/json"))
        );
    }

    [Fact]
    public async Task Other_mistakes_get_problem_details_too()
    {
        await using var server = await StartAsync();
        await AssertProblemAsync(
            HttpStatusCode.UnsupportedMediaType,
            "Content-Type",
            await server.SendAsync("/api/check", new StringContent("措折"))
        );
        await AssertProblemAsync(HttpStatusCode.NotFound, "route", await server.SendAsync("/api/nothing", new { }));
        await AssertProblemAsync(HttpStatusCode.MethodNotAllowed, "method", await server.Client.GetAsync("/api/check"));
        await AssertProblemAsync(
            HttpStatusCode.BadRequest,
            "no file",
            await server.SendAsync("/api/fix", Form([], ("mode", "precise")))
        );
        await AssertProblemAsync(
            HttpStatusCode.BadRequest,
            "mood",
            await server.SendAsync("/api/fix", Form("a.txt", "好", ("mood", "x")))
        );
        await AssertProblemAsync(
            HttpStatusCode.BadRequest,
            "numbers",
            await server.SendAsync("/api/fix", Form("a.txt", "好", ("skip", "-1")))
        );
        var cut = new StringContent("--b\r\nContent-Disposition: form-data; name=file; filename=a.txt\r\n\r\nab");
        cut.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "b") } };
        await AssertProblemAsync(
            HttpStatusCode.BadRequest,
            "form cannot be read",
            await server.SendAsync("/api/fix", cut)
        );
    }

    [Fact]
    public async Task A_fault_is_reported_without_the_users_text()
    {
        await using var server = await StartAsync();
        server.Method.BeforeCheck = _ => throw new InvalidOperationException("秘密");
        await AssertProblemAsync(
            HttpStatusCode.InternalServerError,
            "InvalidOperationException",
            await server.SendAsync("/api/check", new { text = "秘密" })
        );
        Assert.DoesNotContain("秘密", Assert.Single(server.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_changed_configuration_applies_without_a_restart_and_a_broken_one_does_not()
    {
        await using var server = await StartAsync();
        async Task<int> CountAsync() =>
            (await server.PostAsync("/api/check", new { text = Essay }))["findings"]!.AsArray().Count;
        server.Folder.Write("kanwu.toml", "mode = \"thorough\"");
        await Waiting.UntilAsync(async () => await CountAsync() == 3);
        File.AppendAllText(server.Folder["kanwu.toml"], "\nmood = 1");
        await Waiting.UntilAsync(() =>
            server.Warnings.Any(warning => warning.Contains("mood", StringComparison.Ordinal))
        );
        Assert.Equal(3, await CountAsync());
    }
}
