using Kanwu.Papers;

namespace Kanwu.Cli.Tests;

public sealed class MethodTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Methods_lists_every_method_with_its_settings()
    {
        var lines = workspace.Run("methods").Lines;
        Assert.Equal(
            PaperMethods.Names.Prepend("kanwu"),
            lines.Where(line => line[0] != ' ').Select(line => line.Split(':')[0])
        );
        Assert.Contains(workspace.Run("methods", "wu2013").Lines, line =>
            line.StartsWith("  detector=DICT+WEB ", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_printed_rules_can_be_edited_and_used()
    {
        workspace.Write(
            "rules.txt",
            workspace.Run("methods", "--rules").Output + "rule: Hours.\npattern: 六 [天→點] 起床\n"
        );
        Assert.Equal(
            "我六點起床，跑得很快。",
            workspace
                .Pipe("我六天起床，跑的很快。", "fix", "-", "--method", "chang2015", "--set", "rule-file=rules.txt")
                .Output
        );
    }

    [Theory]
    [InlineData("--method wu", "the methods are kanwu, wu2010")]
    [InlineData("--method wu2010 --set top", "KEY=VALUE")]
    [InlineData("--method wu2010 --set depth=1", "its settings are top")]
    [InlineData("--method wu2013 --confusion .", "SimilarPronunciation")]
    [InlineData("--confusion .", "takes no confusion files")]
    public void Refuses_in_one_line(string arguments, string message) =>
        workspace.Pipe("好", ["check", "-", .. arguments.Split(' ')]).AssertFailure(message);
}
