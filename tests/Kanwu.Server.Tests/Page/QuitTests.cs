using System.Net;
using static Kanwu.Server.Tests.Page.Visit;

namespace Kanwu.Server.Tests.Page;

public sealed class QuitTests(Browser browser) : IClassFixture<Browser>
{
    [SkippableFact]
    public async Task The_page_quits_a_server_that_allows_it()
    {
        await using var visit = await browser.VisitAsync(options: new() { PageMayQuit = true });
        await visit.Button("Quit").ClickAsync();

        await Expect(visit.Page.Locator("#stopped")).ToBeVisibleAsync();
        await visit.Server.Ended.WaitAsync(Waiting.Patience);
        await visit.AssertAccessibleAsync();
    }

    [SkippableFact]
    public async Task Any_other_server_shows_no_button()
    {
        await using var visit = await browser.VisitAsync();
        await visit.WriteAsync("不怕措折", "措");

        await Expect(visit.Page.Locator("#quit")).ToBeHiddenAsync();
    }

    [Theory]
    [InlineData(false, "Accept", "*/*")]
    [InlineData(true, "Origin", "https://stranger.example")]
    [InlineData(true, "Origin", "https://allowed.example")]
    [InlineData(true, "Sec-Fetch-Site", "cross-site")]
    [InlineData(true, "X-Forwarded-For", "192.0.2.1")]
    public async Task Nobody_else_can_quit_it(bool pageMayQuit, string header, string value)
    {
        var options = new ServerOptions { PageMayQuit = pageMayQuit, AllowedOrigins = ["https://allowed.example"] };
        await using var server = await RunningServer.StartAsync(options);
        server.Client.DefaultRequestHeaders.Add(header, value);
        using var response = await server.SendAsync("page/quit", new { });

        Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode);
    }
}
