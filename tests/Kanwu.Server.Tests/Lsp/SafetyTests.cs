using System.Text;
using Kanwu.Server.Lsp;
using StreamJsonRpc;

namespace Kanwu.Server.Tests.Lsp;

/// <summary>The editor edits only what the command would, at the right place, and never waits for the reader.</summary>
public sealed class SafetyTests
{
    [Theory]
    [InlineData("mine.txt")]
    [InlineData("kanwu-words.txt")]
    [InlineData("vendor/a.txt")]
    public async Task Word_lists_and_excluded_files_are_neither_marked_nor_fixed(string name)
    {
        await using var editor = await FakeEditor.StartAsync();
        editor.Folder.Write("mine.txt", "");
        editor.Folder.Write("kanwu.toml", "words = ['mine.txt']\nexclude = ['vendor/']");
        Assert.Empty(await editor.OpenAsync(name, "措折 → 挫折"));
        Assert.Empty(await editor.ActionsAsync(0, 0));
    }

    [Theory]
    [InlineData("a.md", "你的**的**筆", "的的 → 的")]
    [InlineData("a.csv", "丙丁,好\n", "丙丁 → 丙,丁")]
    public async Task No_action_makes_an_edit_that_fix_refuses(string name, string text, string entry)
    {
        await using var editor = await FakeEditor.StartAsync();
        editor.Folder.Write("mine.txt", entry);
        editor.Folder.Write("kanwu.toml", "words = ['mine.txt']");
        Assert.Single(await editor.OpenAsync(name, text));
        Assert.All(await editor.ActionsAsync(0, 1), action => Assert.Null(action!["edit"]));
    }

    [Fact]
    public async Task A_row_that_shows_no_script_takes_the_files()
    {
        await using var editor = new FakeEditor(Checker.CreateDefault());
        await editor.InitializeAsync();
        await editor.OpenAsync("a.csv", "心得\n这个学期我们读了很多书。\n他是一名服物生。\n");
        Assert.Contains("务", (await editor.ActionsAsync(2, 5)).Each("title")[0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Half_a_surrogate_pair_keeps_the_server_in_step()
    {
        await using var editor = await FakeEditor.StartAsync();
        await editor.OpenAsync("a.txt", "措折");
        Assert.Equal(["0:2-3"], await editor.EditRawAsync(Insertion(0, "\"\\ud83d好\"")));
        Assert.Equal(["0:3-4"], await editor.EditRawAsync(Insertion(1, "\"\\ude00\"")));
        Assert.Equal(["0:4-5"], await editor.EditRawAsync(Insertion(1, "\"a\"")));
        Assert.Equal(["0:5-6"], await editor.EditRawAsync([.. Insertion(0, "\"~\"").Select(AsStrayByte)]));

        static byte AsStrayByte(byte value) => value == '~' ? (byte)0xFF : value;
    }

    [Fact]
    public async Task After_a_change_that_cannot_be_read_nothing_is_offered_until_the_whole_text_comes()
    {
        await using var editor = await FakeEditor.StartAsync();
        await editor.OpenAsync("a.txt", "措折");
        Assert.Empty(await editor.EditRawAsync(Insertion(0, "7")));
        Assert.Contains("could not be read", await editor.NextMessageAsync(), StringComparison.Ordinal);
        Assert.Empty(await editor.ActionsAsync(0, 0));
        Assert.Equal(["0:1-2"], await editor.EditAsync(new { text = "好措折" }));
    }

    [Theory]
    [InlineData(false, "two/deep/kanwu.toml")]
    [InlineData(true, "two/kanwu.toml")]
    public async Task A_new_word_list_goes_to_the_files_root_or_else_beside_the_file(bool hasRoots, string settings)
    {
        await using var editor = new FakeEditor();
        var roots = new[] { "one", "two" }.Select(name => new { uri = new Uri(editor.Folder[name]).AbsoluteUri });
        await editor.RequestAsync("initialize", new { workspaceFolders = hasRoots ? roots : null });
        await editor.OpenAsync("two/deep/a.txt", "措折");
        await editor.RunAsync(ActionMenu.AddWordCommand, 0, 0);
        var made = Directory.GetFiles(editor.Folder.Path, "kanwu.toml", SearchOption.AllDirectories);
        Assert.Equal([Path.GetFullPath(editor.Folder[settings])], made);
    }

    [Fact]
    public async Task Requests_are_refused_before_initialize_and_after_shutdown()
    {
        await using var editor = new FakeEditor();
        Assert.Equal(-32002, await CodeAsync());
        await editor.InitializeAsync();
        await editor.RequestAsync("shutdown");
        Assert.Equal(-32600, await CodeAsync());

        async Task<int> CodeAsync() =>
            (await Assert.ThrowsAsync<RemoteInvocationException>(() => editor.ActionsAsync(0, 0))).ErrorCode;
    }

    [Fact]
    public async Task An_editor_without_action_literals_gets_commands_that_ask_it_to_edit()
    {
        await using var editor = new FakeEditor();
        await editor.RequestAsync("initialize", new { capabilities = new { workspace = new { applyEdit = true } } });
        await editor.OpenAsync("a.txt", "措折");
        var command = (await editor.ActionsAsync(0, 0))[0]!;
        Assert.Null(command["edit"]);
        await editor.RequestAsync("workspace/executeCommand", command.AsObject().ToDictionary());
        var asked = await editor.AskedEdit.Task.WaitAsync(Waiting.Patience);
        Assert.Equal(["挫"], asked["edit"]!["changes"]![editor.FileUri].Each("newText"));
    }

    [Fact]
    public async Task Fast_findings_come_at_once_and_deep_ones_follow_and_stay()
    {
        await using var editor = await FakeEditor.StartAsync();
        editor.Reader.IsInstalled = true;
        Assert.Equal(["1:0-1"], await editor.OpenAsync("a.txt", "行理。\n措折。"));
        editor.Reader.MayRead.SetResult();
        Assert.Equal(["0:0-2", "1:0-1"], await editor.NextDiagnosticsAsync());

        editor.Reader.MayRead = new();
        foreach (var column in new[] { 1, 2 })
        {
            var shown = await editor.EditAsync(new { range = FakeEditor.Range(1, 0, 0), text = "好" });
            Assert.Equal(["0:0-2", $"1:{column}-{column + 1}"], shown);
            await Waiting.UntilAsync(() => editor.Reader.Readings > column);
            Assert.Equal("行理 → 行李", (await editor.ActionsAsync(0, 0)).Each("title")[0]);
        }
    }

    private static byte[] Insertion(int column, string json)
    {
        var position = $$"""{"line":0,"character":{{column}}}""";
        return Encoding.UTF8.GetBytes($$"""{"range":{"start":{{position}},"end":{{position}} },"text":{{json}} }""");
    }
}
