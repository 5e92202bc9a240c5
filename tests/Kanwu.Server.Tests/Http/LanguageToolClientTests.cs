using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Kanwu.Server.Http;
using static Kanwu.Server.Tests.Support.RunningServer;

namespace Kanwu.Server.Tests.Http;

/// <summary>Requests as LanguageTool's clients make them, and the guards that each kind must pass.</summary>
public sealed class LanguageToolClientTests
{
    private const string Query = "language=zh-TW&text=不怕措折";

    [Theory]
    [InlineData("GET")]
    [InlineData("text/json")]
    [InlineData("application/json")]
    [InlineData(null)]
    public async Task Every_kind_of_request_is_served_and_needs_the_token(string? kind)
    {
        const string Token = "aaaaaaaa+bb&bb%41b";
        await using var server = await StartAsync(new ServerOptions { Token = Token });
        foreach (var wrong in new[] { "", $"&apiKey={Token}x", $"&apiKey={Token[..^1]}" })
            await AssertErrorAsync(HttpStatusCode.Unauthorized, "token", await SendAsync(server, kind, Query + wrong));
        Assert.Empty(server.Method.Texts);

        // LibreOffice does not escape the key.
        var key = kind == "GET" ? Uri.EscapeDataString(Token) : Token;
        var answer = await SendAsync(server, kind, $"apiKey={key}&{Query}");
        Assert.Equal(["2"], (await answer.Content.ReadFromJsonAsync<JsonNode>())!["matches"].Each("offset"));
    }

    [Theory]
    [InlineData("GET")]
    [InlineData("text/json")]
    public async Task Every_kind_of_request_needs_a_place_in_the_queue(string kind)
    {
        await using var server = await StartAsync(new ServerOptions { QueuePlaces = 1 });
        using var gate = new ManualResetEventSlim();
        server.Method.BeforeCheck = gate.Wait;
        Task<HttpResponseMessage>[] requests = [SendAsync(server, kind, Query), SendAsync(server, kind, Query)];
        await AssertErrorAsync(HttpStatusCode.TooManyRequests, "queue", await await Task.WhenAny(requests));
        gate.Set();
        await Task.WhenAll(requests);
    }

    [Fact]
    public async Task A_long_text_fits_in_a_GET_and_a_mislabelled_form_is_held_to_the_limit()
    {
        await using var server = await StartAsync();
        Assert.True((await SendAsync(server, "GET", Query + new string('好', 5000))).IsSuccessStatusCode);
        server.Client.DefaultRequestHeaders.ExpectContinue = true;
        var tooLong = await SendAsync(server, "text/json", new string('a', BodyLimits.Text + 1));
        await AssertErrorAsync(HttpStatusCode.RequestEntityTooLarge, "4 MB", tooLong);
    }

    [Theory]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    [InlineData("Referer", "https://other.test/page")]
    [InlineData("User-Agent", "Mozilla/5.0")]
    public async Task Another_sites_GET_is_refused_though_it_has_no_origin(string header, string value)
    {
        await using var server = await StartAsync();
        server.Client.DefaultRequestHeaders.Add(header, value);
        await AssertErrorAsync(HttpStatusCode.Forbidden, "another site", await SendAsync(server, "GET", Query));
        Assert.Empty(server.Method.Texts);
        Assert.True((await server.Client.GetAsync("/")).IsSuccessStatusCode);
    }

    [Fact]
    public async Task The_terminal_names_a_refused_origin_once()
    {
        await using var server = await StartAsync();
        server.Client.DefaultRequestHeaders.Add("Origin", "app://obsidian.md");
        await SendAsync(server, null, Query);
        await SendAsync(server, "GET", Query);
        Assert.Contains("--allow-origin app://obsidian.md", Assert.Single(server.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_error_is_problem_details_for_a_caller_who_asks_for_them()
    {
        await using var server = await StartAsync();
        server.Client.DefaultRequestHeaders.Add("Accept", "application/problem+json");
        await AssertProblemAsync(HttpStatusCode.BadRequest, "'text'", await SendAsync(server, "GET", "language=zh"));
    }

    [Theory]
    [InlineData("/v2/words", """{"words":[]}""")]
    [InlineData("/v2/info", "\"name\":\"Kanwu\"")]
    [InlineData("/v2/maxtextlength", "458752")]
    public async Task The_small_routes_answer(string route, string answer)
    {
        await using var server = await StartAsync();
        Assert.Contains(answer, await server.Client.GetStringAsync(route), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("老師們們都來了", "師們們", "師們", "TYPOS")]
    [InlineData("再見，措。", "措", "挫", "CONFUSED_WORDS")]
    public async Task A_match_is_neither_a_typo_of_one_character_nor_without_a_replacement(
        string text,
        string marked,
        string replacement,
        string category
    )
    {
        await using var server = await StartAsync();
        var answer = await SendAsync(server, "GET", $"language=auto&text={text}");
        var match = Assert.Single((await answer.Content.ReadFromJsonAsync<JsonNode>())!["matches"]!.AsArray())!;
        var corrected = text.Remove((int)match["offset"]!, (int)match["length"]!)
            .Insert((int)match["offset"]!, match["replacements"].Each("value")[0]);
        Assert.Equal(text.Replace(marked, replacement, StringComparison.Ordinal), corrected);
        Assert.NotEmpty(match["replacements"].Each("value")[0]);
        Assert.Equal(category, (string?)match["rule"]!["category"]!["id"]);
    }

    [Fact]
    public async Task The_browser_add_on_gets_its_fields_and_the_usual_mode()
    {
        await using var server = await StartAsync();
        const string Common = "language=auto&level=picky&useragent=webextension-chrome-ng";
        var chinese = await server.Client.GetFromJsonAsync<JsonNode>(
            $"/v2/check?{Common}&text=他跑的快。 「措折！」好"
        );
        JsonNodes.AssertEqual("[[0,5],[6,11],[11,12]]", chinese!["sentenceRanges"]);
        Assert.Equal(["0"], chinese["matches"].Each("contextForSureMatch"));
        var english = await server.Client.GetFromJsonAsync<JsonNode>($"/v2/check?{Common}&text=Hello");
        JsonNodes.AssertEqual(
            """{"name":"NoopLanguage","code":"zz","confidence":1}""",
            english!["language"]!["detectedLanguage"]
        );
    }

    private static Task<HttpResponseMessage> SendAsync(RunningServer server, string? kind, string parameters)
    {
        if (kind == "GET")
            return server.Client.GetAsync($"/v2/check?{parameters}");
        var body = new StringContent(parameters) { Headers = { ContentType = kind is null ? null : new(kind) } };
        return server.SendAsync("/v2/check", body);
    }
}
