namespace Kanwu.Tests.Personal;

public class UrlTests
{
    private static readonly Checker Pairs = PairsMethod.Checker(("措折", "挫折"));

    [Theory]
    [InlineData("https://zh.wikipedia.org/wiki/措折")]
    [InlineData("見www.example.com/search?q=不怕措折&page=2#措折。")]
    public void Nothing_inside_a_URL_is_reported(string text) => Assert.Empty(Pairs.Check(text));

    [Theory]
    [InlineData("措折https://example.com措折", "挫折https://example.com挫折")]
    [InlineData("https://example.com/a.html不怕措折", "https://example.com/a.html不怕挫折")]
    [InlineData("https://example.com/措折，措折", "https://example.com/措折，挫折")]
    [InlineData("https://example.com/ 措折", "https://example.com/ 挫折")]
    public void Prose_beside_a_URL_is_checked(string text, string expected) => Assert.Equal(expected, Pairs.Fix(text));

    [Fact]
    public void The_main_method_leaves_URLs_alone() =>
        Assert.Equal(
            "見https://example.com/我們不怕措折。我們不怕挫折。",
            Checker.CreateDefault().Fix("見https://example.com/我們不怕措折。我們不怕措折。")
        );

    [Fact]
    public void A_profile_leaves_URLs_alone()
    {
        var profile = Profile.Parse("kanwu-profile\t1\nhabit\t練\t鍊\t_\t500\t0\n");
        var checker = Pairs.With(new CheckerOptions { Profile = profile, Mode = Mode.Thorough });
        Assert.Equal("一條項鍊：https://example.com/一條項練", checker.Fix("一條項練：https://example.com/一條項練"));
    }
}
