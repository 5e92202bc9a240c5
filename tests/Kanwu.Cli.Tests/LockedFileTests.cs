namespace Kanwu.Cli.Tests;

public sealed class LockedFileTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_file_that_is_open_as_Word_opens_one_is_checked()
    {
        var path = workspace.Write("作文.txt", "不怕措折");
        using var open = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        Assert.Single(workspace.Run("check", "--format", "json", "作文.txt").Objects);
    }

    [Fact]
    public void A_locked_file_is_named_and_left_whole_while_the_others_are_corrected()
    {
        var path = workspace.Write("a.txt", "不怕措折");
        workspace.Write("b.txt", "不怕措折");
        using (new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            workspace.Run("fix", "--write", ".").AssertFailure("a.txt", "another process");

        Assert.Equal(("不怕措折", "不怕挫折"), (workspace.Read("a.txt"), workspace.Read("b.txt")));
    }
}
