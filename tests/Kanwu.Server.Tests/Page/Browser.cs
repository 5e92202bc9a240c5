using Microsoft.Playwright;

namespace Kanwu.Server.Tests.Page;

/// <summary>One Chromium for a class of tests: the program that KANWU_BROWSER names, or else one on the PATH.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? chromium;

    public async Task InitializeAsync()
    {
        if (
            (
                Environment.GetEnvironmentVariable("KANWU_BROWSER")
                ?? Programs.Find("chromium", "chromium-browser", "google-chrome")
            )
            is not { } path
        )
            return;
        playwright = await Playwright.CreateAsync();
        chromium = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
        Assertions.SetDefaultExpectTimeout((float)Waiting.Patience.TotalMilliseconds / 4);
    }

    public async Task DisposeAsync()
    {
        if (chromium is not null)
            await chromium.DisposeAsync();
        playwright?.Dispose();
    }

    /// <summary>Opens the page of a new server, in a new profile. Skips the test if there is no browser.</summary>
    internal async Task<Visit> VisitAsync(
        BrowserNewContextOptions? profile = null,
        ServerOptions? options = null,
        string fragment = ""
    )
    {
        Skip.If(chromium is null, "No Chromium is on the PATH; install it, or name one with KANWU_BROWSER.");
        var server = await RunningServer.StartAsync(options);
        var context = await chromium.NewContextAsync(profile ?? new() { Locale = "en" });
        var visit = new Visit(server, await context.NewPageAsync());
        await visit.Page.GotoAsync(server.Address + fragment);
        return visit;
    }
}
