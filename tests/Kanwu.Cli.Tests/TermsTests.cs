namespace Kanwu.Cli.Tests;

public sealed class TermsTests : IDisposable
{
    private readonly Workspace workspace = new()
    {
        Checker = PairsMethod.Checker(("措", "挫"), ("己", "已"), ("嵐", "藍")),
    };

    public TermsTests()
    {
        workspace.Write("a.md", "不怕措折。\n\n嵐汐開會，去嵐汐吧。\n");
        workspace.Write("b.txt", "又是措折，己經來了。\n措折真多。\n");
    }

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Words_that_recur_come_commonest_first_with_a_count_and_an_example() =>
        Assert.Equal(
            [
                "# 3 times in 2 files, as at a.md:1:3: 不怕措折。",
                "=措折",
                "# 2 times in 1 file, as at a.md:3:1: 嵐汐開會，去嵐汐吧。",
                "=嵐汐",
            ],
            workspace.Run("terms", ".").Lines
        );

    [Fact]
    public void The_output_is_a_word_list_that_silences_those_words()
    {
        workspace.Write("words.txt", workspace.Run("terms", ".").Output);
        Assert.Equal(["己"], workspace.Run("check", ".", "--words", "words.txt", "--format", "json").Field("original"));
    }
}
