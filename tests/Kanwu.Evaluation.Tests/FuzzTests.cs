namespace Kanwu.Evaluation.Tests;

public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        "<",
        ">",
        "\"",
        "\n",
        "\t",
        ",",
        "0",
        "2147483647",
        "-1",
        "\uD800",
        "𠮷",
        "<MISTAKE id=A-1 location=1>",
        "<WRONG>",
        "<P>",
        "</DOC>",
        "(NID=",
    ];

    [Theory]
    [InlineData(SetReadingTests.Documents, null)]
    [InlineData(SetReadingTests.Essay, null)]
    [InlineData(SetReadingTests.Input, SetReadingTests.Truth)]
    [InlineData("因該\t應該\n我們們\t我們\n", null)]
    public void A_damaged_set_is_scored_or_refused_in_one_line(string text, string? truth)
    {
        var random = new Random(7);
        var (read, refused) = (0, 0);
        for (var round = 0; round < Fuzzing.Rounds(1500); round++)
        {
            try
            {
                var set = SetReadingTests.Parse(
                    Fuzzing.Damage(text, Pieces, random),
                    truth is null ? null : Fuzzing.Damage(truth, Pieces, random)
                );
                Assert.Equal(set.Truth.Count, set.Sentences.Count());
                var result = string.Join('\n', ResultFile.Lines(set, set.Truth, (ResultFormat)random.Next(3)));
                var answers = set.ParseResult(new SetFile("result", Fuzzing.Damage(result, Pieces, random)));
                Assert.Equal(set.Truth.Count, Scores.Of(set.Truth, answers).Corrected.Sentences);
                read++;
            }
            catch (KanwuException e)
            {
                Assert.DoesNotContain('\n', e.Message);
                refused++;
            }
        }

        Assert.True(read > 0 && refused > 0, $"{read} read, {refused} refused");
    }
}
