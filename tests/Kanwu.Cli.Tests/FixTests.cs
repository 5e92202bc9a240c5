using System.Text;
using CsCheck;
using Kanwu.Checking;
using Kanwu.Cli.Fixing;

namespace Kanwu.Cli.Tests;

public sealed class FixTests : IDisposable
{
    private const string Faulty = "不怕措折。\n因該努力。\n己經好了。\n";
    private const string Corrected = "不怕挫折。\n應該努力。\n已經好了。\n";

    private readonly Workspace workspace = new();

    public FixTests() => workspace.Write("a.txt", Faulty);

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Prints_the_corrected_input_and_nothing_else()
    {
        var outcome = workspace.Run("fix", "a.txt");
        Assert.Equal(
            (0, Corrected, "", Faulty),
            (outcome.ExitCode, outcome.Output, outcome.Error, workspace.Read("a.txt"))
        );
    }

    [Theory]
    [InlineData("fix")]
    [InlineData("fix --each-line")]
    public void Keeps_the_encoding_its_mark_and_the_line_endings(string command) =>
        Assert.All([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Workspace.Big5], encoding =>
            Assert.Equal(
                [.. encoding.Preamble, .. encoding.GetBytes("我們不怕挫折，繼續學習。\r\n\r\n應該\n好")],
                workspace
                    .Pipe(
                        [.. encoding.Preamble, .. encoding.GetBytes("我們不怕措折，繼續學習。\r\n\r\n因該\n好")],
                        command.Split(' ')
                    )
                    .OutputBytes
            )
        );

    [Fact]
    public void Write_corrects_in_place_and_does_not_touch_a_clean_file()
    {
        var (clean, past) = (
            workspace.Write("clean.txt", Corrected),
            new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc)
        );
        File.SetLastWriteTimeUtc(clean, past);
        var outcome = workspace.Run("fix", "--write", ".");
        Assert.Equal(
            (0, "", Corrected, past),
            (outcome.ExitCode, outcome.Output, workspace.Read("a.txt"), File.GetLastWriteTimeUtc(clean))
        );
    }

    [Theory]
    [InlineData("--write")]
    [InlineData("-o a.txt")]
    public void A_file_that_changes_while_it_is_checked_is_not_overwritten(string destination)
    {
        workspace.Checker = workspace.Checker.With(new Meddler(() => workspace.Write("a.txt", "新的內容")));
        workspace.Run(["fix", "a.txt", .. destination.Split(' ')]).AssertFailure("a.txt", "changed");
        Assert.Equal("新的內容", workspace.Read("a.txt"));
    }

    [Fact]
    public void Output_goes_to_a_file_or_for_a_folder_to_a_copy_of_its_tree()
    {
        workspace.Write("class/seat/b.md", Faulty);
        workspace.Run("fix", "a.txt", "-o", "b.txt");
        workspace.Run("fix", "class", "-o", "class/marked");
        workspace.Run("fix", "class", "-o", "class/marked");
        Assert.Equal(
            [Corrected, Corrected, Faulty],
            new[] { "b.txt", "class/marked/seat/b.md", "class/seat/b.md" }.Select(workspace.Read)
        );
        Assert.False(Directory.Exists(workspace.Folder["class/marked/marked"]));
    }

    [Theory]
    [InlineData("a.txt --write --diff", "only one of")]
    [InlineData("- --write", "--write needs files")]
    [InlineData("- --interactive", "must be in a file")]
    [InlineData(".", "to fix a folder")]
    [InlineData("a.txt more/a.txt -o out", "would both be written")]
    [InlineData("a.txt -o a.docx", "keeps its format")]
    [InlineData("a.txt -o absent/a.txt", "no such folder")]
    public void Refuses_what_would_lose_or_mix_up_text(string arguments, string cause)
    {
        workspace.Write("more/a.txt", Faulty);
        workspace.Run(["fix", .. arguments.Split(' ')]).AssertFailure(cause);
        Assert.Equal(Faulty, workspace.Read("a.txt"));
    }

    [Fact]
    public void A_correction_that_the_encoding_cannot_hold_is_reported_and_the_rest_applied()
    {
        workspace.Checker = PairsMethod.Checker(("措折", "挫折"), ("學習", "学习"));
        var outcome = workspace.Pipe(Workspace.Big5.GetBytes("我們不怕措折，繼續學習。"), "fix");
        Assert.Equal(
            (0, "我們不怕挫折，繼續學習。"),
            (outcome.ExitCode, Workspace.Big5.GetString(outcome.OutputBytes))
        );
        Assert.Contains("1:10: 學習 → 学习 was not applied", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Field_picks_what_is_corrected_on_standard_input() =>
        Assert.Equal(
            "{\"id\":\"措折\",\"text\":\"挫折\"}\n",
            workspace.Pipe("{\"id\":\"措折\",\"text\":\"措折\"}\n", "fix", "--type", "jsonl", "--field", "text").Output
        );

    [Theory]
    [InlineData("y\nn\ny\n", "不怕挫折。\n因該努力。\n已經好了。\n")]
    [InlineData("n\na\n", "不怕措折。\n應該努力。\n已經好了。\n")]
    [InlineData("ｙ\nq\ny\n", "不怕挫折。\n因該努力。\n己經好了。\n")]
    [InlineData("\nwhat\n9\n困難\n1\n", "不怕困難。\n應該努力。\n己經好了。\n")]
    [InlineData("", Faulty)]
    public void Interactive_applies_only_what_the_user_accepts(string answers, string expected)
    {
        var outcome = workspace.Pipe(answers, "fix", "--interactive", "--write", "a.txt");
        Assert.Equal((0, "", expected), (outcome.ExitCode, outcome.Output, workspace.Read("a.txt")));
        Assert.Contains("a.txt:1:3: 措折 → 挫折", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_diff_shows_the_changed_lines_and_changes_nothing()
    {
        workspace.Write("a.txt", "一\n二\n三\n四\n措折");
        Assert.Equal(
            "--- a/a.txt\n+++ b/a.txt\n@@ -2,4 +2,4 @@\n 二\n 三\n 四\n-措折\n\\ No newline "
                + "at end of file\n+挫折\n\\ No newline at end of file\n",
            workspace.Run("fix", "--diff", "a.txt").Output
        );
        Assert.EndsWith("措折", workspace.Read("a.txt"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_diff_survives_a_change_in_the_number_of_lines() =>
        Assert.Equal("@@ -1,2 +1,1 @@\n-a\n-b\n+ab\n", UnifiedDiff.Hunks("a\nb\n", "ab\n"));

    [SkippableFact]
    public void Git_applies_a_diff_to_give_what_write_gives()
    {
        var random = new PCG(1, 5);
        for (var i = 0; i < 40; i++)
        {
            var lines = Enumerable
                .Range(0, 1 + (int)random.Next(30))
                .Select(n => random.Next(5) == 0 ? $"{n}我們不怕措折，繼續學習。" : $"{n}這一句沒有問題。");
            var encoding = i % 3 == 0 ? Workspace.Big5 : new UTF8Encoding(i % 3 == 1);
            byte[] bytes =
            [
                .. encoding.Preamble,
                .. encoding.GetBytes(string.Join(i % 2 == 0 ? "\n" : "\r\n", lines) + (i % 5 == 0 ? "" : "\n")),
            ];
            workspace.Folder.Write($"patched/作文 {i}.txt", bytes);
            workspace.Folder.Write($"written/作文 {i}.txt", bytes);
        }

        workspace.Folder.Write("all.diff", workspace.Run("fix", "--diff", "patched").OutputBytes);
        workspace.Run("fix", "--write", "written");
        Assert.Equal(1, Programs.Script(workspace, "diff -rq patched written", "diff").ExitCode);
        Assert.Equal(
            0,
            Programs.Script(workspace, "git init -q && git apply all.diff && diff -r patched written", "git").ExitCode
        );
    }

    private sealed class Meddler(Action meddle) : IMethod
    {
        public IReadOnlyList<Finding> Find(
            string text,
            CheckerOptions options,
            double? leastConfidence,
            CancellationToken cancellationToken
        )
        {
            meddle();
            return new PairsMethod(("措折", "挫折")).Find(text, options, leastConfidence, cancellationToken);
        }
    }
}
