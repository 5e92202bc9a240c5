using CsCheck;

namespace Kanwu.Evaluation.Tests;

public class AlignmentTests
{
    [Theory]
    [InlineData("你因該來", "你應該來", 2, "應")]
    [InlineData("𠮷野因該來", "𠮷野應該來", 3, "應")]
    [InlineData("保護環很重要", "保護環境很重要", 3, "環境")]
    [InlineData("護環境", "保護環境", 1, "保護")]
    [InlineData("我們們來了", "我們來了", 3, "")]
    public void Names_the_one_character_that_changed(string written, string corrected, int position, string text) =>
        Assert.Equal([new Correction(position, text)], Alignment.Between(written, corrected));

    [Fact]
    public void A_missing_character_does_not_shift_a_later_mistake() =>
        Assert.Equal(
            [new Correction(3, "環境"), new Correction(6, "應")],
            Alignment.Between("保護環是我因該做的", "保護環境是我應該做的")
        );

    [Fact]
    public void Applying_the_corrections_gives_the_changed_sentence()
    {
        var text = Gen.String[Gen.Char["天地人𠮷 "], 0, 12];
        Gen.Select(text, text)
            .Sample(
                (written, changed) => Alignment.Apply(written, Alignment.Between(written, changed)) == changed,
                seed: "0000000000a1",
                iter: 2000,
                threads: 1
            );
    }

    [Fact]
    public void Very_long_sentences_that_differ_throughout_still_round_trip()
    {
        var (written, changed) = (new string('天', 100_000), new string('地', 100_001));
        Assert.Equal(changed, Alignment.Apply(written, Alignment.Between(written, changed)));
    }
}
