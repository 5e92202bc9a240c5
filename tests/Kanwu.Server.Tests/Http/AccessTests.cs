using System.Net;
using static Kanwu.Server.Tests.Support.RunningServer;

namespace Kanwu.Server.Tests.Http;

public sealed class AccessTests
{
    private const string Token = "correct-horse-battery";
    private static readonly object Request = new { text = "措折" };

    [Fact]
    public async Task It_listens_on_loopback_by_default()
    {
        await using var server = await StartAsync();
        Assert.Equal("127.0.0.1", server.Address.Host);
    }

    [Theory]
    [InlineData("0.0.0.0", null, "token is needed")]
    [InlineData("::", null, "token is needed")]
    [InlineData("0.0.0.0", "short", "at least 16")]
    [InlineData("classroom", Token, "IP address")]
    public void Options_that_would_let_strangers_in_are_refused(string host, string? token, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<KanwuException>(new ServerOptions { Host = host, Token = token }.Validate).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("*")]
    [InlineData("example.org")]
    [InlineData("https://example.org/page")]
    public void An_allowed_origin_must_be_an_origin(string origin) =>
        Assert.Throws<KanwuException>(new ServerOptions { AllowedOrigins = [origin] }.Validate);

    [Fact]
    public async Task A_port_in_use_is_named()
    {
        await using var first = await StartAsync();
        var failure = await Assert.ThrowsAsync<KanwuException>(() =>
            StartAsync(new ServerOptions { Port = (ushort)first.Address.Port })
        );
        Assert.Contains($":{first.Address.Port}: another program", failure.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("localhost:1", HttpStatusCode.OK)]
    [InlineData("[::1]:1", HttpStatusCode.OK)]
    [InlineData("school.test", HttpStatusCode.OK)]
    [InlineData("other.test", HttpStatusCode.Forbidden)]
    [InlineData("localhost.other.test", HttpStatusCode.Forbidden)]
    public async Task It_answers_only_to_its_own_names(string hostHeader, HttpStatusCode status)
    {
        await using var server = await StartAsync(new ServerOptions { AllowedHosts = ["school.test"] });
        server.Client.DefaultRequestHeaders.Host = hostHeader;
        Assert.Equal(status, (await server.Client.GetAsync("/")).StatusCode);
    }

    [Theory]
    [InlineData("https://other.test")]
    [InlineData("http://127.0.0.1:1")]
    [InlineData("null")]
    public async Task Another_origin_is_refused_before_any_work(string origin)
    {
        await using var server = await StartAsync();
        server.Client.DefaultRequestHeaders.Add("Origin", origin);
        await AssertProblemAsync(
            HttpStatusCode.Forbidden,
            "--allow-origin",
            await server.SendAsync("/api/fix", Form("a.txt", "措折"))
        );
        Assert.Empty(server.Method.Texts);
    }

    [Fact]
    public async Task An_allowed_origin_may_ask_first_and_read_even_a_refusal()
    {
        await using var server = await StartAsync(
            new ServerOptions { AllowedOrigins = ["app://obsidian.md"], Token = Token }
        );
        server.Client.DefaultRequestHeaders.Add("Origin", "app://obsidian.md");
        using var question = new HttpRequestMessage(HttpMethod.Options, "/api/check")
        {
            Headers = { { "Access-Control-Request-Method", "POST" } },
        };
        HttpResponseMessage[] answers =
        [
            await server.Client.SendAsync(question),
            await server.SendAsync("/api/check", Request),
        ];
        Assert.Equal(
            [HttpStatusCode.NoContent, HttpStatusCode.Unauthorized],
            answers.Select(answer => answer.StatusCode)
        );
        Assert.All(answers, answer =>
            Assert.Equal(["app://obsidian.md"], answer.Headers.GetValues("Access-Control-Allow-Origin"))
        );
    }

    [Fact]
    public async Task With_a_token_only_what_every_copy_shares_is_open()
    {
        await using var server = await StartAsync(new ServerOptions { Token = Token });
        foreach (var open in new[] { "/", "/healthz", "/v2/languages" })
            Assert.Equal(HttpStatusCode.OK, (await server.Client.GetAsync(open)).StatusCode);
        foreach (var closed in new[] { "/api/check", "/API/fix", "/api/report", "/page/gloss", "/page/reader" })
            await AssertProblemAsync(HttpStatusCode.Unauthorized, "token", await server.SendAsync(closed, Request));
        await AssertProblemAsync(HttpStatusCode.Unauthorized, "token", await server.Client.GetAsync("/page/setup"));

        await server.PostAsync(
            "/v2/check",
            new FormUrlEncodedContent([new("text", "措折"), new("language", "zh"), new("apiKey", Token)])
        );
        server.Client.DefaultRequestHeaders.Authorization = new("Bearer", Token + "x");
        await AssertProblemAsync(HttpStatusCode.Unauthorized, "token", await server.SendAsync("/api/check", Request));
        server.Client.DefaultRequestHeaders.Authorization = new("Bearer", Token);
        await server.PostAsync("/api/check", Request);
    }

    [Fact]
    public async Task The_page_may_load_and_run_only_its_own_files()
    {
        await using var server = await StartAsync();
        var policy = (await server.Client.GetAsync("/")).Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'", policy, StringComparison.Ordinal);
        Assert.All(policy.Split("; "), directive => Assert.Matches("^[a-z-]+ '(none|self)'$", directive));
    }
}
