using System.Text;
using Kanwu.Server.Lsp;

namespace Kanwu.Server.Tests.Lsp;

public sealed class LanguageServerTests
{
    [Theory]
    [InlineData("utf-8", "utf-8", "1:7-10")]
    [InlineData("utf-32", "utf-32", "1:2-3")]
    [InlineData("latin-1", "utf-16", "1:3-4")]
    public async Task Columns_count_the_encoding_that_was_agreed(string offered, string agreed, string place)
    {
        await using var editor = new FakeEditor();
        Assert.Equal(agreed, (string?)(await editor.InitializeAsync(offered))!["capabilities"]!["positionEncoding"]);
        Assert.Equal([place], await editor.OpenAsync("a.txt", "好。\r\n😀怕措折"));
    }

    [Theory]
    [InlineData("markdown", "`措折` 措折", "0:5-6")]
    [InlineData("latex", "\\label{措折}措折", "0:10-11")]
    [InlineData("html", "<code>措折</code>措折", "0:15-16")]
    public async Task Only_the_prose_of_markup_is_checked(string languageId, string text, string place)
    {
        await using var editor = await FakeEditor.StartAsync();
        Assert.Equal([place], await editor.OpenAsync("untitled", text, languageId));
    }

    [Fact]
    public async Task Diagnostics_follow_incremental_and_whole_edits_and_end_on_closing()
    {
        await using var editor = await FakeEditor.StartAsync();
        await editor.OpenAsync("a.txt", "怕措折。");
        object[] edits =
        [
            new { range = FakeEditor.Range(0, 0, 0), text = "因該。\n" },
            new { range = FakeEditor.Range(1, 0, 0), text = "😀" },
        ];
        Assert.Equal(["0:0-2", "1:3-4"], await editor.EditAsync(edits));
        Assert.Equal(["0:1-3"], await editor.EditAsync(new { text = "他己經走了" }));
        await editor.NotifyAsync("textDocument/didClose", new { textDocument = new { uri = editor.FileUri } });
        Assert.Empty(await editor.NextDiagnosticsAsync());
    }

    [Fact]
    public async Task An_edit_rechecks_only_its_neighbourhood_and_saving_rechecks_all()
    {
        await using var editor = await FakeEditor.StartAsync();
        var text = string.Concat(Enumerable.Repeat("今天天氣很好，我們去爬山。\n", 1000)) + "不怕措折。";
        await editor.OpenAsync("a.txt", text);
        editor.Method.Texts.Clear();
        Assert.Equal(
            ["500:0-2", "1000:2-3"],
            await editor.EditAsync(new { range = FakeEditor.Range(500, 0, 2), text = "因該" })
        );
        Assert.InRange(Assert.Single(editor.Method.Texts).Length, 1, 700);

        await editor.NotifyAsync("textDocument/didSave", new { textDocument = new { uri = editor.FileUri } });
        await editor.NextDiagnosticsAsync();
        Assert.Equal(text.Length, editor.Method.Texts.Last().Length);
    }

    [Fact]
    public async Task Each_suggestion_is_a_quick_fix_that_keeps_markup()
    {
        await using var editor = await FakeEditor.StartAsync();
        await editor.OpenAsync("a.md", "我們**在**來，不怕措折。", "markdown");
        var actions = await editor.ActionsAsync(0, 4, ["quickfix"]);
        Assert.Equal(["在來 → 再來", "在來 → 帶來", "把「在來」加入詞表", "忽略這裡的「在來」"], actions.Each("title"));
        JsonNodes.AssertEqual(
            """[{"range":{"start":{"line":0,"character":4},"end":{"line":0,"character":5}},"newText":"帶"}]""",
            actions[1]!["edit"]!["changes"]![editor.FileUri]
        );
    }

    [Fact]
    public async Task Fix_all_applies_only_the_sure_corrections()
    {
        await using var editor = await FakeEditor.StartAsync();
        await editor.OpenAsync("a.txt", "在來，措折，因該。");
        var action = Assert.Single(await editor.ActionsAsync(0, 0, ["source.fixAll"]))!;
        Assert.Equal(["挫", "應"], action["edit"]!["changes"]![editor.FileUri].Each("newText"));
    }

    [Fact]
    public async Task An_ignored_finding_stays_ignored_as_the_text_moves()
    {
        await using var editor = await FakeEditor.StartAsync();
        await editor.OpenAsync("a.txt", "措折，措折。");
        await editor.RunAsync(ActionMenu.IgnoreCommand, 0, 0);
        Assert.Equal(["0:3-4"], await editor.NextDiagnosticsAsync());
        Assert.Equal(["0:5-6"], await editor.EditAsync(new { range = FakeEditor.Range(0, 0, 0), text = "不怕" }));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("mode = \"balanced\"")]
    public async Task Adding_a_word_gives_the_project_a_list_if_it_has_none(string? settings)
    {
        await using var editor = await FakeEditor.StartAsync();
        if (settings is not null)
            editor.Folder.Write("kanwu.toml", settings);
        await editor.OpenAsync("作文/a.txt", "不怕措折。");
        await editor.RunAsync(ActionMenu.AddWordCommand, 0, 2);
        Assert.Empty(await editor.NextDiagnosticsAsync());
        Assert.Equal("措折\n", File.ReadAllText(editor.Folder["kanwu-words.txt"]));
        Assert.StartsWith(
            settings ?? "version = 1",
            File.ReadAllText(editor.Folder["kanwu.toml"]),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Adding_a_word_keeps_the_lists_encoding_and_line_endings()
    {
        await using var editor = await FakeEditor.StartAsync();
        editor.Folder.Write("kanwu.toml", "words = [\"mine.txt\"]");
        var list = editor.Folder.Write("mine.txt", Encoding.Unicode.GetBytes("\uFEFF林書瑋\r\n王小明"));
        await editor.OpenAsync("a.txt", "不怕措折。");
        await editor.RunAsync(ActionMenu.AddWordCommand, 0, 2);
        Assert.Equal(Encoding.Unicode.GetBytes("\uFEFF林書瑋\r\n王小明\r\n措折\r\n"), File.ReadAllBytes(list));
    }

    [Fact]
    public async Task Settings_that_cannot_take_a_list_are_left_alone()
    {
        await using var editor = await FakeEditor.StartAsync();
        var settings = editor.Folder.Write("kanwu.toml", "words = []");
        await editor.OpenAsync("a.txt", "不怕措折。");
        await editor.RunAsync(ActionMenu.AddWordCommand, 0, 2);
        Assert.Contains("names no word list", await editor.NextMessageAsync(), StringComparison.Ordinal);
        Assert.Equal("words = []", File.ReadAllText(settings));
    }

    [Fact]
    public async Task A_broken_configuration_is_reported_and_a_mended_one_applies_at_once()
    {
        await using var editor = await FakeEditor.StartAsync();
        editor.Folder.Write("kanwu.toml", "mood = 1");
        Assert.Equal(["0:0-1"], await editor.OpenAsync("a.txt", "措折，跑的快。"));
        Assert.Contains("mood", await editor.NextMessageAsync(), StringComparison.Ordinal);
        File.Move(editor.Folder.Write("new.toml", "mode = \"thorough\""), editor.Folder["kanwu.toml"], overwrite: true);
        Assert.Equal(["0:0-1", "0:3-5"], await editor.NextDiagnosticsAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Exit_is_orderly_only_after_shutdown(bool shutDown)
    {
        await using var editor = await FakeEditor.StartAsync();
        if (shutDown)
            await editor.RequestAsync("shutdown");
        await editor.NotifyAsync("exit");
        Assert.Equal(shutDown, await editor.Server.WaitAsync(Waiting.Patience));
    }

    [SkippableFact]
    public async Task Neovim_shows_follows_and_fixes_a_mistake_after_an_emoji()
    {
        var neovim = Programs.Find("nvim", "nvim.exe");
        Skip.If(neovim is null, "Neovim (nvim) is not on the PATH.");
        using var folder = new TemporaryFolder();
        folder.Write("kanwu.toml", "words = [\"words.txt\"]");
        folder.Write("words.txt", "措折 → 挫折");
        var essay = folder.Write("作文.md", "`措折`\n\n😀我們不怕措折。\n");
        using var program = Programs.Start(
            folder.Path,
            [neovim, "--headless", "--clean", "-n", essay, "-S", Programs.Fixture("neovim.lua")],
            ("KANWU_COMMAND", string.Join('\n', Programs.Kanwu)),
            ("XDG_CACHE_HOME", folder.Path),
            ("XDG_STATE_HOME", folder.Path)
        );
        var (exitCode, output, error) = await program.EndAsync();
        Assert.True(exitCode == 0, error);
        Assert.Equal(["opened: 2 16 措折", "edited: 2 20 措折", "fixed: 0 left"], output.TrimEnd().Split('\n'));
        Assert.Equal("`措折`\n\n🎉😀我們不怕挫折。\n", File.ReadAllText(essay));
    }
}
