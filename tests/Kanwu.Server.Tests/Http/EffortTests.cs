using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using static Kanwu.Server.Tests.Support.RunningServer;

namespace Kanwu.Server.Tests.Http;

public sealed class EffortTests
{
    private const string Text = "他己經拿了行理。";

    [Fact]
    public async Task Deep_needs_the_reader_and_is_the_default_once_that_is_installed()
    {
        await using var server = await StartAsync();
        server.Reader.MayRead.SetResult();
        var refused = await server.SendAsync("/api/check", new { text = Text, effort = "deep" });
        await AssertProblemAsync(HttpStatusCode.BadRequest, "kanwu reader install", refused);

        server.Reader.IsInstalled = true;
        Assert.Equal("他已經拿了行李。", (string?)(await server.PostAsync("/api/fix", new { text = Text }))["text"]);
        var fast = await server.PostAsync("/api/check", Form("a.txt", Text, ("effort", "fast")));
        Assert.Equal(["己經"], fast["findings"].Each("original"));
    }

    [Fact]
    public async Task Deep_work_takes_neither_every_worker_nor_every_place()
    {
        await using var server = await StartAsync(new ServerOptions { QueuePlaces = 4 });
        server.Reader.IsInstalled = true;
        var deep = Enumerable.Range(0, 3).Select(_ => server.SendAsync("/api/check", new { text = Text })).ToList();
        await AssertProblemAsync(HttpStatusCode.TooManyRequests, "queue", await await Task.WhenAny(deep));

        var fast = await server.PostAsync("/api/check", new { text = Text, effort = "fast" });
        Assert.Equal(["己經"], fast["findings"].Each("original"));
        server.Reader.MayRead.SetResult();
        Assert.Equal(2, (await Task.WhenAll(deep)).Count(response => response.IsSuccessStatusCode));
    }

    [Theory]
    [InlineData("X-Forwarded-For", "192.0.2.7")]
    [InlineData("Host", "school.test")]
    [InlineData("Origin", "app://obsidian.md")]
    public async Task Only_a_user_on_this_machine_may_install_the_reader(string header, string value)
    {
        var options = new ServerOptions { AllowedHosts = ["school.test"], AllowedOrigins = ["app://obsidian.md"] };
        await using var server = await StartAsync(options);
        Assert.True((bool)(await server.Client.GetFromJsonAsync<JsonNode>("/page/reader"))!["canInstall"]!);
        server.Client.DefaultRequestHeaders.Add(header, value);
        Assert.False((bool)(await server.Client.GetFromJsonAsync<JsonNode>("/page/reader"))!["canInstall"]!);
        var refused = await server.SendAsync("/page/reader", new { });
        await AssertProblemAsync(HttpStatusCode.Forbidden, "own machine", refused);
    }
}
