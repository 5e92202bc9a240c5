using System.IO.Compression;
using System.Text;
using Microsoft.Playwright;
using static Kanwu.Server.Tests.Page.Visit;

namespace Kanwu.Server.Tests.Page;

public sealed class MarkingTests(Browser browser) : IClassFixture<Browser>
{
    private const string Essay = "我們都不怕措折。明天我還要在來。他忘了帶行理。";

    [SkippableFact]
    public async Task A_class_of_thirty_gets_back_only_what_the_teacher_approved()
    {
        await using var visit = await browser.VisitAsync();
        var (page, keyboard) = (visit.Page, visit.Page.Keyboard);
        var files = Enumerable.Range(1, 30).Select(seat => ($"{seat}號.docx", WordFiles.Of(Essay))).ToArray();
        await visit.DropAsync(files[10..]);
        await Expect(Status(visit)).ToHaveTextAsync("20 files · 0 approved · 40 to decide");
        await visit.DropAsync(files[..12]);
        await Expect(Status(visit)).ToHaveTextAsync("30 files · 0 approved · 60 to decide");

        // One key a finding, on into the next essay.
        await page.Locator("#essays button").First.ClickAsync();
        await keyboard.PressAsync("Enter");
        await Expect(page.Locator("#essay-card")).ToContainTextAsync("A guess");
        await visit.AssertAccessibleAsync();
        await keyboard.PressAsync("2");
        await Expect(page.Locator("#essay-name")).ToHaveTextAsync("2號.docx");
        await keyboard.PressAsync("Shift+Enter");
        await keyboard.PressAsync("Delete");
        await Expect(Status(visit)).ToHaveTextAsync("30 files · 31 approved · 28 to decide");
        await CorrectAsync(visit, Essay.IndexOf('理', StringComparison.Ordinal), "行李");

        await page.GetByLabel("Hand back").CheckAsync();
        await Expect(page.Locator("#left-out")).ToContainTextAsync("28 findings");
        using var archive = new ZipArchive(new MemoryStream((await visit.DownloadAsync("Marked essays")).Content));
        Assert.Equal(files.Select(file => file.Item1), archive.Entries.Select(entry => entry.Name));
        Assert.Equal(["挫帶", "挫", "挫李", "挫"], archive.Entries.Take(4).Select(Insertions));

        var report = await DownloadTextAsync(visit, "Class report");
        Assert.Equal((32, 0), (report.AsSpan().Count("<ruby>"), report.AsSpan().Count("再來")));
        var practice = await DownloadTextAsync(visit, "Practice sheet");
        Assert.Contains("李", practice, StringComparison.Ordinal);
        Assert.DoesNotContain("docx", practice, StringComparison.Ordinal);
        Assert.Equal("Class report.xlsx", (await visit.DownloadAsync("Report for Excel")).Name);
    }

    [SkippableFact]
    public async Task Decisions_outlast_a_change_of_view_and_mode_and_a_reload_and_can_be_undone_and_cleared()
    {
        await using var visit = await browser.VisitAsync();
        await visit.DropAsync(("a.txt", "他跑的快，不怕措折。"u8.ToArray()));
        await Expect(Status(visit)).ToHaveTextAsync("1 file · 0 approved · 2 to decide");
        await visit.Page.Locator("#essays button").ClickAsync();
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.Page.Keyboard.PressAsync("Delete");
        await visit.Page.Keyboard.PressAsync("ControlOrMeta+z");
        await Expect(visit.Page.Locator("#essay-card")).ToContainTextAsync("措 → 挫");
        await visit.Page.Keyboard.PressAsync("Delete");

        await visit.Page.GetByLabel("Precise").CheckAsync();
        await visit.GoToAsync("write");
        await visit.Page.ReloadAsync();
        await visit.GoToAsync("files");
        await Expect(Status(visit)).ToHaveTextAsync("1 file · 1 approved · 0 to decide");
        await visit.Button("Clear the decisions").ClickAsync();
        await Expect(Status(visit)).ToHaveTextAsync("1 file · 0 approved · 1 to decide");
        await visit.Button("Undo").ClickAsync();
        await visit.Page.GetByLabel("Hand back").CheckAsync();
        Assert.Equal("他跑得快，不怕措折。", await DownloadTextAsync(visit, "Marked essays"));

        await visit.Button("Remove everything from this browser").ClickAsync();
        await Expect(visit.Page.Locator("#class")).ToBeHiddenAsync();
        Assert.DoesNotContain("跑的", await visit.Page.EvaluateAsync<string>("JSON.stringify(localStorage)"));
    }

    [SkippableFact]
    public async Task An_accepted_mistake_can_be_dropped_from_every_essay_and_from_later_ones()
    {
        await using var visit = await browser.VisitAsync();
        await visit.DropAsync(("1.txt", "別怕措折。"u8.ToArray()), ("2.txt", "小措折己經過去。"u8.ToArray()));
        await visit.Button("Accept the class’s 3 sure corrections").ClickAsync();
        await visit.Page.Locator("#essay-findings button").ClickAsync();
        await visit.Page.Keyboard.PressAsync("Shift+Delete");
        await visit.DropAsync(("3.txt", "又是措折。"u8.ToArray()));
        await Expect(Status(visit)).ToHaveTextAsync("3 files · 1 approved · 0 to decide");
    }

    [SkippableFact]
    public async Task A_file_on_which_the_server_fails_does_not_hold_up_the_class()
    {
        await using var visit = await browser.VisitAsync();
        visit.Server.Method.BeforeCheck = _ =>
            ArgumentOutOfRangeException.ThrowIfEqual(visit.Server.Method.Texts.Count, 1);
        await visit.DropAsync(("1.txt", "別怕措折。"u8.ToArray()), ("2.md", "用 `ls` 別怕措折。"u8.ToArray()));
        await Expect(visit.Page.Locator("#essays .badge")).ToHaveTextAsync(["Not checked", "1"]);
        await visit.Page.Locator("#essays button").Last.ClickAsync();
        await Expect(visit.Page.Locator("#essay-marks")).ToContainTextAsync("…");
    }

    [SkippableFact]
    public async Task The_profile_learns_decisions_and_nothing_from_a_finding_that_waits()
    {
        await using var visit = await browser.VisitAsync();
        await visit.DropAsync(("a.csv", "心得\n我們不怕措折。\n明天還要在來。\n他己經走了。\n"u8.ToArray()));
        await Expect(Status(visit)).ToContainTextAsync("3 to decide");
        await visit.Page.Locator("#essays button").ClickAsync();
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.Page.Keyboard.PressAsync("Delete");
        await visit.Page.GetByLabel("Hand back").CheckAsync();
        Assert.Equal(
            "心得\n我們不怕挫折。\n明天還要在來。\n他己經走了。\n",
            await DownloadTextAsync(visit, "Marked essays")
        );

        var profile = Profile.Parse(await DownloadTextAsync(visit, "Save as a profile"));
        Assert.Equal(["措"], profile.Habits.Keys.Select(habit => habit.Wrong).Distinct());
        Assert.Equal(["在來"], profile.Rejections.Select(rejection => rejection.Wrong).Distinct());
    }

    [SkippableFact]
    public async Task The_report_is_dark_in_the_dark_theme_and_names_a_refused_file_in_Chinese()
    {
        await using var visit = await browser.VisitAsync(new() { Locale = "zh-TW" });
        await visit.Button("深色主題").ClickAsync();
        await visit.DropAsync(("<b>甲.txt", "不怕措折。<script>1</script>"u8.ToArray()), ("乙.docx", []));
        await visit.Page.GetByLabel("下載發還").CheckAsync();
        var report = visit.Page.FrameLocator("iframe").Locator("body");
        await Expect(report).ToContainTextAsync("乙.docx: 檔案是空的。");
        await Expect(report).ToContainTextAsync("<script>1</script>");
        await Expect(report).ToHaveCSSAsync("background-color", "rgb(23, 21, 19)");
    }

    [SkippableFact]
    public async Task Once_the_reader_is_installed_deep_findings_follow_the_fast_ones_in_both_views()
    {
        await using var visit = await browser.VisitAsync();
        await visit.WriteAsync("行理。措折。", "措");
        await visit.Button("Find more mistakes").ClickAsync();
        await visit.Button("Download and install").ClickAsync();
        await Expect(visit.Page.Locator("#install-status")).ToHaveTextAsync("Downloading 25%");
        visit.Server.Reader.MayInstall.SetResult();
        await Expect(visit.Page.Locator("#writing .reading")).ToBeVisibleAsync();
        visit.Server.Reader.MayRead.SetResult();
        await Expect(visit.Marks).ToHaveTextAsync(["行理", "措"]);

        visit.Server.Reader.MayRead = new();
        await visit.WriteAsync("行理。措折。己經", "行理", "措", "己經");
        await visit.DropAsync(("a.txt", Encoding.UTF8.GetBytes(Essay)));
        await Expect(Status(visit)).ToContainTextAsync("2 to decide");
        visit.Server.Reader.MayRead.SetResult();
        await Expect(Status(visit)).ToContainTextAsync("3 to decide");
    }

    private static ILocator Status(Visit visit) => visit.Page.Locator("#class-status");

    private static async Task<string> DownloadTextAsync(Visit visit, string button) =>
        Encoding.UTF8.GetString((await visit.DownloadAsync(button)).Content);

    private static async Task CorrectAsync(Visit visit, int offset, string correction)
    {
        await visit.Page.Keyboard.PressAsync("Escape");
        await visit
            .Page.Locator("#essay-text")
            .EvaluateAsync("(area, at) => area.setSelectionRange(at, at + 1)", offset);
        await visit.Button("Correct the selection").ClickAsync();
        await visit.Page.Keyboard.InsertTextAsync(correction);
        await visit.Page.Keyboard.PressAsync("Enter");
    }

    private static string Insertions(ZipArchiveEntry entry)
    {
        using var bytes = new MemoryStream();
        entry.Open().CopyTo(bytes);
        return string.Concat(WordFiles.Insertions(bytes.ToArray()));
    }
}
