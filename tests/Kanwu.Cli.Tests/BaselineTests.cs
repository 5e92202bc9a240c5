using Kanwu.Settings;

namespace Kanwu.Cli.Tests;

public sealed class BaselineTests : IDisposable
{
    private static readonly string Version1 = File.ReadAllText(
        Path.Combine(AppContext.BaseDirectory, "Fixtures", "baseline-1.json")
    );

    private readonly Workspace workspace = new();

    public BaselineTests()
    {
        workspace.Write("docs/a.txt", "我們不怕措折。\n");
        workspace.Write("old.json", Version1);
    }

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Updating_writes_version_1()
    {
        Assert.Equal(0, workspace.Run("check", "docs", "--baseline", "new.json", "--update-baseline").ExitCode);
        Assert.Equal(Version1, workspace.Read("new.json"));
    }

    [Fact]
    public void An_old_finding_stays_quiet_when_its_line_moves_and_the_baseline_itself_is_not_checked()
    {
        workspace.Write("docs/a.txt", "新的一行。\n老實說，我們不怕措折，真的。\n");
        Assert.Equal(0, workspace.Run("check", ".", "--baseline", "old.json").ExitCode);
        Assert.Equal(0, workspace.Run("check", workspace.Folder["docs/a.txt"], "--baseline", "old.json").ExitCode);
    }

    [Fact]
    public void Standard_input_has_the_entries_of_the_file_that_it_stands_for() =>
        Assert.All(["docs/a.txt", "./docs/a.txt", workspace.Folder["docs/a.txt"]], name =>
            Assert.Equal(
                0,
                workspace.Pipe("我們不怕措折。", "check", "--stdin-name", name, "--baseline", "old.json").ExitCode
            )
        );

    [Fact]
    public void Another_copy_of_an_old_mistake_is_new()
    {
        workspace.Write("docs/a.txt", "遇到措折。\n我們不怕措折。\n我們不怕措折。\n");
        workspace.Write("docs/b.txt", "我們不怕措折。\n");
        Assert.Equal(
            ["1", "3", "1"],
            workspace.Run("check", "docs", "--baseline", "old.json", "--format", "json").Field("line")
        );
    }

    [Fact]
    public void Updating_some_files_keeps_the_entries_of_the_others()
    {
        workspace.Write("b.txt", "因該");
        workspace.Run("check", "b.txt", "--baseline", "old.json", "--update-baseline");
        Assert.Equal(0, workspace.Run("check", ".", "--baseline", "old.json").ExitCode);

        File.Delete(workspace.Folder["docs/a.txt"]);
        workspace.Run("check", "b.txt", "--baseline", "old.json", "--update-baseline");
        Assert.DoesNotContain("措折", workspace.Read("old.json"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{"version": 2}""", "version 2")]
    [InlineData("我的作文", "not a baseline")]
    public void A_file_that_is_not_a_baseline_of_this_version_is_refused_and_kept(string content, string cause)
    {
        workspace.Write("old.json", content);
        workspace.Run("check", "docs", "--baseline", "old.json", "--update-baseline").AssertFailure("old.json", cause);
        Assert.Equal(content, workspace.Read("old.json"));
    }

    [Fact]
    public void A_damaged_baseline_is_read_or_refused()
    {
        var random = new Random(1);
        for (var round = 0; round < Fuzzing.Rounds(500); round++)
        {
            var text = Fuzzing.Damage(Version1, ["null", "1e99", "[", "{}", "\"", "\\ud800", "\ud800"], random);
            Assert.True(
                Record.Exception(() => Baseline.Parse(text, workspace.Folder["old.json"])) is null or KanwuException,
                text
            );
        }
    }
}
