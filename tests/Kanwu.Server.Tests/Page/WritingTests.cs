using System.Text;
using Microsoft.Playwright;
using static Kanwu.Server.Tests.Page.Visit;

namespace Kanwu.Server.Tests.Page;

public sealed class WritingTests(Browser browser) : IClassFixture<Browser>
{
    private const string Essay = "😀我們不怕措折。\n你因該在來，跑的快。";
    private static readonly string[] Marked = ["措", "因該", "在來"];

    [SkippableFact]
    public async Task A_click_opens_a_card_and_accepting_can_be_undone()
    {
        await using var visit = await browser.VisitAsync();
        await visit.WriteAsync(Essay, Marked);
        await visit.OpenCardAsync(0);
        await Expect(visit.Text).ToBeFocusedAsync();
        await Expect(visit.Card.Locator("ruby")).ToHaveTextAsync(["措cuò", "折zhé", "挫cuò", "折zhé"]);
        await Expect(visit.Card).ToContainTextAsync("措 → 挫 (English)");
        await Expect(visit.Card).ToContainTextAsync("setback");

        await visit.Button("Accept").ClickAsync();
        await Expect(visit.Text).ToHaveValueAsync(Essay.Replace('措', '挫'));
        await visit.Page.Keyboard.PressAsync("ControlOrMeta+z");
        await Expect(visit.Text).ToHaveValueAsync(Essay);
        await Expect(visit.Marks).ToHaveTextAsync(Marked);
    }

    [SkippableFact]
    public async Task Composing_is_neither_checked_nor_disturbed()
    {
        await using var visit = await browser.VisitAsync();
        await visit.Page.Clock.InstallAsync();
        await visit.WriteAsync("你因該知道", "因該");
        await visit.Page.Keyboard.PressAsync("Home");
        await visit.Text.EvaluateAsync(
            "area => { window.compositions = 0; area.addEventListener('compositionstart', () => compositions++); }"
        );
        visit.Server.Method.Texts.Clear();

        // The pause after the comma ends in mid-composition.
        var inputMethod = await visit.Page.Context.NewCDPSessionAsync(visit.Page);
        await visit.Page.Clock.PauseAtAsync(DateTime.UtcNow.AddHours(1));
        await visit.Page.Keyboard.InsertTextAsync("，");
        foreach (var draft in new[] { "ㄘㄨㄛ", "措", "措ㄓㄜ" })
        {
            await inputMethod.SendAsync(
                "Input.imeSetComposition",
                new()
                {
                    ["text"] = draft,
                    ["selectionStart"] = draft.Length,
                    ["selectionEnd"] = draft.Length,
                }
            );
            await visit.Page.Clock.RunForAsync(5000);
            await Expect(visit.Text).ToHaveValueAsync($"，{draft}你因該知道");
            await Expect(visit.Marks).ToHaveTextAsync(["因該"]);
        }

        await inputMethod.SendAsync("Input.insertText", new() { ["text"] = "措折" });
        await visit.Page.Clock.ResumeAsync();
        await Expect(visit.Marks).ToHaveTextAsync(["措", "因該"]);
        Assert.Equal(["，措折你因該知道"], visit.Server.Method.Texts);
        Assert.Equal((1, 3), (await visit.Page.EvaluateAsync<int>("compositions"), await visit.CaretAsync()));
    }

    [SkippableFact]
    public async Task Accept_all_applies_only_the_sure_ones_in_one_step_and_keeps_the_caret()
    {
        await using var visit = await browser.VisitAsync();
        await visit.WriteAsync($"生態環。{Essay}", ["生態環", .. Marked]);
        await visit.Page.Keyboard.PressAsync("ArrowLeft");
        await visit.Button("Accept 3 sure corrections").ClickAsync();
        const string Corrected = "生態環境。😀我們不怕挫折。\n你應該在來，跑的快。";
        await Expect(visit.Text).ToHaveValueAsync(Corrected);
        Assert.Equal(Corrected.Length - 1, await visit.CaretAsync());
        await visit.Page.Keyboard.PressAsync("ControlOrMeta+z");
        await Expect(visit.Text).ToHaveValueAsync($"生態環。{Essay}");
    }

    [SkippableFact]
    public async Task The_keyboard_alone_reaches_accepts_and_ignores()
    {
        await using var visit = await browser.VisitAsync();
        var keyboard = visit.Page.Keyboard;
        await visit.WriteAsync(Essay, Marked);
        await keyboard.PressAsync("F8");
        await Expect(visit.Button("Accept")).ToBeFocusedAsync();
        await keyboard.PressAsync("Tab");
        await keyboard.PressAsync("Enter");
        await Expect(visit.Marks).ToHaveTextAsync(["因該", "在來"]);

        // Each decision opens the next card.
        await keyboard.PressAsync("Enter");
        await Expect(visit.Marks).ToHaveTextAsync(["在來"]);
        await Expect(visit.Button("帶來")).ToBeVisibleAsync();
        await keyboard.PressAsync("Escape");
        await keyboard.PressAsync("Alt+Enter");
        await Expect(visit.Button("帶來")).ToBeVisibleAsync();
        await keyboard.PressAsync("Escape");
        await Expect(visit.Text).ToBeFocusedAsync();

        // What was ignored stays so when the text before it changes.
        await keyboard.PressAsync("ControlOrMeta+Home");
        await keyboard.InsertTextAsync("己經");
        await Expect(visit.Marks).ToHaveTextAsync(["己經", "在來"]);
    }

    [SkippableFact]
    public async Task My_words_and_the_draft_survive_a_reload_and_the_words_export()
    {
        await using var visit = await browser.VisitAsync();
        await visit.WriteAsync(Essay, Marked);
        await visit.OpenCardAsync(0);
        await visit.Button("Add to my words").ClickAsync();
        await visit.Page.Keyboard.PressAsync("Enter");
        await Expect(visit.Marks).ToHaveTextAsync(["因該", "在來"]);

        await visit.Page.ReloadAsync();
        await Expect(visit.Marks).ToHaveTextAsync(["因該", "在來"]);
        await visit.Page.Locator("#open-words").ClickAsync();
        var (name, content) = await visit.DownloadAsync("Export as a word list");
        Assert.Equal(("kanwu-words.txt", "措折\n"), (name, Encoding.UTF8.GetString(content)));
        await visit.Button("Remove 措折").ClickAsync();
        await Expect(visit.Marks).ToHaveTextAsync(Marked);
    }

    [SkippableFact]
    public async Task Preferences_as_stored_today_are_read_and_the_mode_switch_rechecks()
    {
        await using var visit = await browser.VisitAsync();
        const string Stored = """{"words":["因該"],"language":"zh-Hans","theme":"dark","mode":"precise"}""";
        await visit.Page.EvaluateAsync("stored => localStorage.setItem('kanwu.preferences', stored)", Stored);
        await visit.Page.ReloadAsync();
        await visit.WriteAsync(Essay, "措");
        await Expect(visit.Button("深色主题")).ToHaveAttributeAsync("aria-pressed", "true");
        await visit.Page.GetByLabel("详尽").CheckAsync();
        await Expect(visit.Marks).ToHaveTextAsync(["措", "在來", "跑的"]);
    }

    [SkippableFact]
    public async Task Practice_shows_where_but_not_what_and_takes_an_answer()
    {
        await using var visit = await browser.VisitAsync(fragment: "#practice");
        await visit.WriteAsync("我們不怕措折。", "措");
        await visit.OpenCardAsync(0);
        Assert.DoesNotContain('挫', await visit.Page.ContentAsync());

        var answer = visit.Page.GetByPlaceholder("What should it be?");
        await answer.FillAsync("錯");
        await answer.PressAsync("Enter");
        await Expect(visit.Card).ToContainTextAsync("Try again");
        await answer.FillAsync("挫折");
        await answer.PressAsync("Enter");
        await Expect(visit.Text).ToHaveValueAsync("我們不怕挫折。");
        await Expect(visit.Page.Locator("#margin-hint")).ToContainTextAsync("1 solved");
    }

    [SkippableFact]
    public async Task In_50000_characters_the_marks_stay_under_their_text_and_a_key_redraws_one_paragraph()
    {
        await using var visit = await browser.VisitAsync();
        var paragraph =
            string.Concat(Enumerable.Repeat("今天，「天氣」很好（fine 25°C）。", 12))
            + "我們不怕措折，一起去。😀😀😀\n";
        var text = string.Concat(Enumerable.Repeat(paragraph, 200));
        Assert.True(text.Length >= 50_000);
        await visit.Text.EvaluateAsync(
            "(area, text) => { area.value = text; area.dispatchEvent(new Event('input')); }",
            text
        );
        await Expect(visit.Marks).ToHaveCountAsync(200);

        await visit.Marks.Last.ScrollIntoViewIfNeededAsync();
        await visit.OpenCardAsync(199);
        Assert.InRange(await visit.CaretAsync() - text.LastIndexOf('措'), 0, 1);

        await visit.Page.Keyboard.PressAsync("Escape");
        await visit.Page.Keyboard.PressAsync("End");
        await visit.Page.EvaluateAsync(
            """
            window.added = 0;
            new MutationObserver(all => all.forEach(one => added += one.addedNodes.length))
              .observe(document.getElementById('marks'), { childList: true })
            """
        );
        await visit.Page.Keyboard.InsertTextAsync("好");
        Assert.Equal(1, await visit.Page.EvaluateAsync<int>("added"));
    }

    [SkippableFact]
    public async Task Ignoring_can_be_undone_and_outlasts_a_reload()
    {
        await using var visit = await browser.VisitAsync();
        await visit.WriteAsync(Essay, Marked);
        foreach (var key in new[] { "F8", "Delete", "Delete", "ControlOrMeta+z" })
            await visit.Page.Keyboard.PressAsync(key);
        await visit.Page.ReloadAsync();
        await Expect(visit.Marks).ToHaveTextAsync(["因該", "在來"]);
        await visit.Button("Show 1 ignored").ClickAsync();
        await Expect(visit.Marks).ToHaveTextAsync(Marked);
    }

    [SkippableFact]
    public async Task On_a_phone_the_tally_is_above_the_text_and_tells_of_a_first_check()
    {
        await using var visit = await browser.VisitAsync(
            new()
            {
                Locale = "en",
                ViewportSize = new() { Width = 360, Height = 640 },
            }
        );
        using var gate = new ManualResetEventSlim();
        visit.Server.Method.BeforeCheck = gate.Wait;
        await visit.Text.FillAsync(string.Concat(Enumerable.Repeat(Essay, 20)));
        await Expect(visit.Page.Locator("#tally")).ToHaveTextAsync("Checking…");
        gate.Set();
        await visit.Page.EvaluateAsync("scrollTo(0, 0)");
        await Expect(visit.Page.Locator("#accept-all")).ToBeInViewportAsync();
    }

    [SkippableFact]
    public async Task The_list_reaches_every_finding_and_accepting_them_all_is_one_edit()
    {
        await using var visit = await browser.VisitAsync();
        var text = string.Concat(Enumerable.Repeat("不怕措折  <b>&amp;\n\n", 150));
        await visit.Text.EvaluateAsync(
            "(area, text) => { area.value = text; area.dispatchEvent(new Event('input')); }",
            text
        );
        await visit.Page.Locator("#findings li").Nth(99).EvaluateAsync("item => item.scrollIntoView()");
        await Expect(visit.Page.Locator("#findings li")).ToHaveCountAsync(150);

        await visit.Text.EvaluateAsync("area => { window.edits = 0; area.addEventListener('input', () => edits++); }");
        await visit.Page.Locator("#accept-all").ClickAsync();
        await Expect(visit.Text).ToHaveValueAsync(text.Replace('措', '挫'));
        Assert.Equal(1, await visit.Page.EvaluateAsync<int>("edits"));
        await visit.Page.Keyboard.PressAsync("ControlOrMeta+z");
        await Expect(visit.Text).ToHaveValueAsync(text);
    }

    [SkippableFact]
    public async Task Markup_in_an_essay_stays_text()
    {
        await using var visit = await browser.VisitAsync();
        await visit.WriteAsync("<script>alert(1)</script><u>措折</u><img src=x>", "措");
        await visit.OpenCardAsync(0);
        await Expect(visit.Page.Locator("#findings")).ToContainTextAsync("<u>");
        await Expect(visit.Page.Locator("main :is(script, u, img)")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task A_stopped_server_is_reported_and_the_text_is_not_called_clean()
    {
        await using var visit = await browser.VisitAsync();
        await visit.WriteAsync("措折", "措");
        await visit.Server.StopAsync();
        await visit.Text.FillAsync("你因該知道");
        await Expect(visit.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("does not answer");
        await Expect(visit.Page.Locator("#tally")).ToHaveTextAsync("Not checked");
    }
}
