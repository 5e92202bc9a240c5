using System.Text;
using Kanwu.Checking;

namespace Kanwu.Cli.Tests;

public sealed class SettingsTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("", "check", "Balanced Auto")]
    [InlineData("", "fix --diff", "Precise Auto")]
    [InlineData("mode = 'thorough'\nlang = 'en'", "check", "Thorough English")]
    [InlineData("mode = 'thorough'", "fix --diff", "Thorough Auto")]
    [InlineData("mode = 'thorough'\nfix-mode = 'balanced'", "fix --diff", "Balanced Auto")]
    [InlineData("fix-mode = 'precise'", "check", "Balanced Auto")]
    [InlineData(
        "fix-mode = 'precise'\nlang = 'en'",
        "fix --diff --mode thorough --lang zh-CN",
        "Thorough SimplifiedChinese"
    )]
    [InlineData("mode = 'thorough'", "check --no-config", "Balanced Auto")]
    [InlineData("ignore-kinds = ['particle']", "check --ignore-kind swap,form", "Balanced Auto Particle Swap Form")]
    public void Flags_win_over_the_file_and_the_file_over_the_defaults(string settings, string command, string expected)
    {
        workspace.Write("kanwu.toml", settings);
        workspace.Write("deep/down/a.txt", "文字");
        var spy = new OptionsSpy();
        workspace.Checker = workspace.Checker.With(spy);
        workspace.Run([.. command.Split(' '), "deep/down/a.txt"]);
        Assert.Equal(expected, spy.Seen);
    }

    [Fact]
    public void Each_file_follows_the_nearest_settings_and_word_lists_are_left_alone()
    {
        workspace.Write("a.txt", "措折和帳號");
        workspace.Write("sub/a.txt", "措折和帳號");
        workspace.Write("sub/kanwu.toml", "words = ['mine.txt']");
        workspace.Write("sub/mine.txt", "措折\n帳號 → 賬號\n");
        workspace.Run("fix", "--write", ".");
        Assert.Equal(
            ["挫折和帳號", "措折和賬號", "措折\n帳號 → 賬號\n"],
            new[] { "a.txt", "sub/a.txt", "sub/mine.txt" }.Select(workspace.Read)
        );
    }

    [Fact]
    public void A_word_list_may_be_in_any_encoding() => Assert.All([Workspace.Big5, Encoding.Unicode], encoding =>
        {
            workspace.Folder.Write("words.txt", encoding.GetBytes("# 我們學校的用詞\r\n登陸帳號\t登入帳號\r\n"));
            Assert.Equal("請登入帳號", workspace.Pipe("請登陸帳號", "fix", "--words", "words.txt").Output);
        });

    [Theory]
    [InlineData(
        "github → GitHub",
        "見 https://github.com/a/github，在github上",
        "見 https://github.com/a/github，在GitHub上"
    )]
    [InlineData(
        "帳號 → 賬號",
        "見www.example.com/帳號，和www.example.com的帳號",
        "見www.example.com/帳號，和www.example.com的賬號"
    )]
    [InlineData("林書瑋", "這是林書偉的作文：http://a.tw/林書偉的作文", "這是林書瑋的作文：http://a.tw/林書偉的作文")]
    [InlineData("http://a.tw → http://b.tw", "見http://a.tw和http://a.tw/c", "見http://b.tw和http://a.tw/c")]
    public void A_word_list_changes_no_part_of_a_URL(string list, string text, string corrected)
    {
        workspace.Write("words.txt", list);
        Assert.Equal(corrected, workspace.Pipe(text, "fix", "--words", "words.txt").Output);
    }

    [Fact]
    public void A_wrong_setting_stops_the_run_before_any_file_is_changed()
    {
        workspace.Write("a.txt", "措折");
        workspace.Write("z/kanwu.toml", "# mine\nmoed = 'precise'");
        workspace.Run("fix", "--write", ".").AssertFailure("kanwu.toml", "line 2", "unknown key 'moed'");
        Assert.Equal("措折", workspace.Read("a.txt"));
    }

    [Fact]
    public void Init_writes_settings_that_change_nothing_and_never_overwrites()
    {
        var spy = new OptionsSpy();
        workspace.Checker = workspace.Checker.With(spy);
        Assert.Equal(0, workspace.Run("init").ExitCode);
        Assert.Equal(0, workspace.Pipe("文字", "fix").ExitCode);
        Assert.Equal("Precise Auto", spy.Seen);
        workspace.Run("init").AssertFailure("already exists");
    }

    private sealed class OptionsSpy : IMethod
    {
        public string? Seen { get; private set; }

        public IReadOnlyList<Finding> Find(
            string text,
            CheckerOptions options,
            double? leastConfidence,
            CancellationToken cancellationToken
        )
        {
            Seen = $"{options.Mode} {options.Language} {string.Join(' ', options.IgnoredKinds)}".Trim();
            return [];
        }
    }
}
