using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using Kanwu.Server.LanguageTool;
using static Kanwu.Server.Tests.Support.RunningServer;

namespace Kanwu.Server.Tests.Http;

public sealed class LanguageToolTests
{
    [Fact]
    public async Task It_lists_both_scripts()
    {
        await using var server = await StartAsync();
        Assert.Equal(
            ["zh-TW", "zh-CN"],
            (await server.Client.GetFromJsonAsync<JsonNode>("/v2/languages")).Each("longCode")
        );
    }

    [Fact]
    public async Task Offsets_count_UTF_16_code_units()
    {
        var match = Assert.Single(
            (await CheckAsync("text=好。😀𠮷不怕措折。好&language=zh-TW"))["matches"]!.AsArray()
        )!;
        Assert.Equal((8, 2), ((int)match["offset"]!, (int)match["length"]!));
        Assert.Equal(["挫折"], match["replacements"].Each("value"));
        JsonNodes.AssertEqual("""{"text":"😀𠮷不怕措折。","offset":6,"length":2}""", match["context"]);
    }

    [Theory]
    [InlineData("zh-TW", "不怕措折", "zh-TW", "TraditionalChinese")]
    [InlineData("zh-CN", "不怕措折", "zh-CN", "SimplifiedChinese")]
    [InlineData("zh-CN", "我們不怕措折", "zh-CN", "Auto")]
    [InlineData("auto&preferredVariants=en-GB,zh-CN", "不怕措折", "zh-CN", "SimplifiedChinese")]
    [InlineData("zh", "我们不怕措折", "zh-CN", "Auto")]
    [InlineData("auto", "我們不怕措折", "zh-TW", "Auto")]
    public async Task Reasons_follow_a_text_that_shows_its_script_or_else_the_request(
        string stated,
        string text,
        string code,
        string reasons
    )
    {
        var answer = await CheckAsync($"text={text}&language={stated}");
        Assert.Equal(code, (string?)answer["language"]!["code"]);
        Assert.Equal([$"措 → 挫 ({reasons})"], answer["matches"].Each("message"));
    }

    [Theory]
    [InlineData("", "KANWU_SOUND KANWU_PARTICLE")]
    [InlineData("disabledRules=WHITESPACE_RULE,KANWU_PARTICLE", "KANWU_SOUND")]
    [InlineData("enabledOnly=true&enabledRules=KANWU_PARTICLE", "KANWU_PARTICLE")]
    [InlineData("disabledCategories=TYPOS", "")]
    public async Task Rules_can_be_turned_off(string parameters, string rules)
    {
        var matches = (await CheckAsync($"text=措折，跑的快&language=zh&level=picky&{parameters}"))[
            "matches"
        ]!.AsArray();
        Assert.Equal(rules, string.Join(' ', matches.Select(match => match!["rule"]!["id"])));
    }

    [Fact]
    public async Task Markup_is_counted_but_neither_checked_nor_lost()
    {
        const string Data = """
            {"annotation":[{"markup":"<p title='措折'>"},{"text":"我因"},{"markup":"<b>"},{"text":"該去，自己"},
              {"markup":"<br>","interpretAs":"\n\n"},{"text":"經過"},{"markup":"<x>","interpretAs":"措"}]}
            """;
        var match = Assert.Single(
            (await CheckAsync($"data={Uri.EscapeDataString(Data)}&language=auto"))["matches"]!.AsArray()
        )!;
        Assert.Equal((15, 5), ((int)match["offset"]!, (int)match["length"]!));
        Assert.Equal(["應<b>該"], match["replacements"].Each("value"));
        var context = match["context"]!;
        Assert.Equal(
            "因<b>該",
            context["text"]!.ToString().Substring((int)context["offset"]!, (int)context["length"]!)
        );
    }

    [Theory]
    [InlineData("language=zh", "'text' or 'data'")]
    [InlineData("text=好", "'language'")]
    [InlineData("text=好&language=en-US", "en-US")]
    [InlineData("data=[]&language=zh", "'data' must be")]
    [InlineData("""data={"annotation":[{}]}&language=zh""", "either")]
    public async Task A_wrong_request_is_told_why(string body, string cause)
    {
        await using var server = await StartAsync();
        await AssertErrorAsync(HttpStatusCode.BadRequest, cause, await server.SendAsync("/v2/check", Encoded(body)));
    }

    [Fact]
    public void Replacing_every_match_corrects_the_prose_and_keeps_all_markup() =>
        Gen.OneOf("因", "該", "生態", "環", "😀", "<b>")
            .Array[0, 20]
            .Sample(
                pieces =>
                {
                    var checker = new TeacherMethod().Checker;
                    var annotation = pieces.Select(piece => new Dictionary<string, string>
                    {
                        [piece == "<b>" ? "markup" : "text"] = piece,
                    });
                    var text = AnnotatedText.Parse(JsonSerializer.Serialize(new { annotation }));
                    var source = checker
                        .Check(text.Prose)
                        .Reverse()
                        .Select(finding => text.Locate(finding)!.Value)
                        .Aggregate(string.Concat(pieces), (edited, match) =>
                            edited[..match.Span.Start] + match.Replacements.First() + edited[match.Span.End..]
                        );
                    Assert.Equal(checker.Fix(text.Prose), source.Replace("<b>", "", StringComparison.Ordinal));
                    Assert.Equal(pieces.Count(piece => piece == "<b>"), source.AsSpan().Count("<b>"));
                },
                seed: "0N0XIzNsQ0O2",
                iter: 300,
                threads: 1
            );

    [Fact]
    public void Damaged_data_is_read_or_refused()
    {
        const string Data = """{"annotation":[{"text":"我因"},{"markup":"<b>","interpretAs":" "},{"text":"該"}]}""";
        var random = new Random(6);
        string[] pieces = ["null", ",", "{}", "[", "\"", "\\ud800", "\ud800", "1", "\"text\":"];
        var failures = Enumerable
            .Range(0, Fuzzing.Rounds(2000))
            .Select(_ => Record.Exception(() => AnnotatedText.Parse(Fuzzing.Damage(Data, pieces, random))))
            .ToList();
        Assert.All(failures.OfType<Exception>(), failure => Assert.IsType<KanwuException>(failure));
        Assert.Contains(null, failures);
    }

    [SkippableFact]
    public async Task LibreOffice_gets_findings_with_no_plug_in()
    {
        var office = Programs.Find("soffice");
        Skip.If(office is null, "LibreOffice (soffice) is not on the PATH.");
        await using var server = await StartAsync();
        var profile = Programs.Fixture("libreoffice");
        foreach (var file in Directory.GetFiles(profile, "*", SearchOption.AllDirectories))
        {
            var content = File.ReadAllText(file)
                .Replace("SERVER/", server.Address.AbsoluteUri, StringComparison.Ordinal);
            server.Folder.Write(Path.Combine("user", Path.GetRelativePath(profile, file)), content);
        }

        using var program = Programs.Start(
            server.Folder.Path,
            [
                office,
                "--headless",
                $"-env:UserInstallation={new Uri(server.Folder.Path).AbsoluteUri}",
                "macro:///Standard.Proofread.Main",
            ],
            ("RESULT", server.Folder["result.txt"]),
            ("LC_ALL", "C.UTF-8"),
            ("no_proxy", "127.0.0.1")
        );
        await program.EndAsync();
        const string Client = "org.openoffice.lingu.LanguageToolGrammarChecker";
        Assert.Equal(
            [$"zh-TW {Client}", $"zh-CN {Client}", "6 2 挫折", "10 2 應該"],
            File.ReadAllLines(server.Folder["result.txt"])
        );
    }

    private static StringContent Encoded(string body) => new(body, null, "application/x-www-form-urlencoded");

    private static async Task<JsonNode> CheckAsync(string body)
    {
        await using var server = await StartAsync();
        return await server.PostAsync("/v2/check", Encoded(body));
    }
}
