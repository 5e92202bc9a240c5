namespace Kanwu.Evaluation.Tests;

public class ResultTests
{
    private static readonly LabelledSet Set = SetReadingTests.Parse(
        "你因該來\t你應該來\n很好\t很好\n我們們走\t我們走\n"
    );
    private static readonly Checker Checker = PairsMethod.Checker(("因該", "應該"), ("們們", "們"));

    [Theory]
    [InlineData("Corrections", "1, 2, 應|2, 0|3, 3, ?")]
    [InlineData("Positions", "1, 2|2, 0|3, 3")]
    [InlineData("Text", "你應該來|很好|我們走")]
    public void Writes_each_format_and_reads_the_same_positions_back(string format, string expected)
    {
        var lines = ResultFile.Lines(Set, Set.Run(Checker), Enum.Parse<ResultFormat>(format)).ToList();
        Assert.Equal(expected.Split('|'), lines);
        Assert.Equal(
            new Ratio(3, 3),
            Scores.Of(Set.Truth, Set.ParseResult(new SetFile("result", string.Join('\n', lines)))).Located.Accuracy
        );
    }

    [Fact]
    public void Threads_do_not_change_the_answers() =>
        Assert.Equal(
            Set.Run(Checker).Select(answer => answer.Corrections),
            Set.Run(Checker.With(new CheckerOptions { Threads = 3 })).Select(answer => answer.Corrections)
        );

    [Theory]
    [InlineData("你應該來\n", "result: the set has 3 sentences, but this file has 1 lines.")]
    [InlineData("9, 0\n", "result: the set has no sentence 9.")]
    public void Refuses_the_result_of_another_set(string result, string message) =>
        Assert.Equal(
            message,
            Assert.Throws<KanwuException>(() => Set.ParseResult(new SetFile("result", result))).Message
        );
}
