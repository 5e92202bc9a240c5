using Kanwu.Papers;
using Microsoft.Playwright;
using static Kanwu.Server.Tests.Page.Visit;

namespace Kanwu.Server.Tests.Page;

public sealed class ViewTests(Browser browser) : IClassFixture<Browser>
{
    [SkippableFact]
    public async Task The_comparison_shows_what_each_method_finds()
    {
        const string Text = "遇到措折的時候，我們因該勇敢面對。";
        await using var visit = await browser.VisitAsync();
        await visit.Text.FillAsync(Text);
        await visit.GoToAsync("compare");
        string[] methods = [PaperMethods.Main, .. PaperMethods.Names];
        await Expect(visit.Page.Locator("article h2")).ToHaveTextAsync(methods);
        foreach (var (index, method) in methods.Index())
        {
            var found = PaperMethods
                .Create(method, Checker.CreateDefault())
                .Check(Text)
                .Select(finding => finding.Original);
            Assert.Equal(found, await visit.Page.Locator("article").Nth(index).Locator("del").AllTextContentsAsync());
        }

        await Expect(visit.Page.Locator("tbody")).ToContainTextAsync("挫");
        await visit.AssertAccessibleAsync();
    }

    [SkippableTheory]
    [InlineData("zh-TW", "zh-Hant", "勘誤自己的方法。")]
    [InlineData("zh-CN", "zh-Hans", "勘误自己的方法。")]
    [InlineData("en", "en", "Kanwu's own method.")]
    public async Task The_comparison_sums_up_every_method_in_the_pages_language(
        string locale,
        string lang,
        string first
    )
    {
        await using var visit = await browser.VisitAsync(new() { Locale = locale }, fragment: "#compare");
        var summaries = visit.Page.Locator($"article .hint[lang='{lang}']");
        await Expect(summaries).ToHaveCountAsync(PaperMethods.Names.Count + 1);
        await Expect(summaries.First).ToHaveTextAsync(first);
    }

    [SkippableTheory]
    [InlineData("zh-TW", "zh-Hant", "ㄘㄨㄛˋ", ColorScheme.Light, 1280)]
    [InlineData("zh-CN", "zh-Hans", "cuò", ColorScheme.Dark, 360)]
    [InlineData("fr", "en", "cuò", ColorScheme.Light, 320)]
    public async Task Each_language_theme_and_width_is_whole_and_accessible(
        string locale,
        string lang,
        string reading,
        ColorScheme scheme,
        int width
    )
    {
        await using var visit = await browser.VisitAsync(
            new()
            {
                Locale = locale,
                ColorScheme = scheme,
                ViewportSize = new() { Width = width, Height = 720 },
            }
        );
        await visit.WriteAsync("我们不怕措折，以后还会在來。", "措", "在來");
        await Expect(visit.Page.Locator("html")).ToHaveAttributeAsync("lang", lang);
        await Expect(visit.Text).ToHaveAttributeAsync("lang", "zh-Hans");
        await visit.OpenCardAsync(0);
        await Expect(visit.Card.Locator("rt").First).ToHaveTextAsync(reading);
        await Expect(visit.Card.Locator(".meaning")).ToBeVisibleAsync(new() { Visible = lang == "en" });
        await Expect(visit.Card).ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.Equal(width, await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.DoesNotContain("undefined", await visit.Page.ContentAsync(), StringComparison.Ordinal);
        await visit.AssertAccessibleAsync();
    }

    [SkippableFact]
    public async Task The_page_asks_for_the_token_until_it_is_right()
    {
        const string Token = "correct-horse-battery";
        await using var visit = await browser.VisitAsync(
            options: new ServerOptions { Token = Token },
            fragment: "#token=a-token-that-is-out-of-date"
        );
        await visit.Page.Locator("#token").FillAsync(Token);
        await visit.Button("Continue").ClickAsync();
        await visit.WriteAsync("措折", "措");
        Assert.DoesNotContain("token", visit.Page.Url, StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task A_link_may_carry_a_token_with_a_percent_sign()
    {
        const string Token = "100%-correct-horse";
        await using var visit = await browser.VisitAsync(
            options: new ServerOptions { Token = Token },
            fragment: $"#token={Token}"
        );
        await visit.WriteAsync("措折", "措");
    }

    [SkippableFact]
    public async Task A_browser_that_blocks_storage_is_asked_for_the_token_once()
    {
        const string Token = "correct-horse-battery";
        await using var visit = await browser.VisitAsync(options: new ServerOptions { Token = Token });
        await visit.Page.AddInitScriptAsync(
            "Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('blocked'); } })"
        );
        await visit.Page.ReloadAsync();
        await visit.Page.Locator("#token").FillAsync(Token);
        await visit.Button("Continue").ClickAsync();
        await visit.WriteAsync("措折", "措");
    }
}
