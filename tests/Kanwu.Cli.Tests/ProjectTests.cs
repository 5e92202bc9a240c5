using System.Text;

namespace Kanwu.Cli.Tests;

/// <summary>A maintainer's first runs over a project.</summary>
public sealed class ProjectTests : IDisposable
{
    private const string Faulty = "不怕措折。\n";
    private const string Corrected = "不怕挫折。\n";

    private readonly Workspace workspace = new() { Checker = PairsMethod.Checker(("措", "挫"), ("因該", "應該")) };

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_heading_shows_the_word_and_an_excerpt_the_code()
    {
        workspace.Write("a.md", "用 `a()` 不怕措折。");
        var lines = workspace.Run("check", "a.md").Lines;
        Assert.Equal(["a.md:1:11: 措折 → 挫折  [sound, 95%]", "  用 `a()` 不怕措折。"], lines[..2]);
        Assert.Equal(
            ["a.md:1:11: 措折 → 挫折 [sound, 95%] 措 → 挫"],
            workspace.Run("check", "a.md", "--format", "short").Lines
        );
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("sarif")]
    public void Findings_can_be_saved_and_are_not_then_checked(string format)
    {
        workspace.Write("a.md", Faulty);
        var printed = workspace.Run("check", ".", "--format", format).Output;
        for (var run = 0; run < 2; run++)
        {
            var outcome = workspace.Run("check", ".", "--format", format, "-o", "found.txt");
            Assert.Equal((1, "", printed), (outcome.ExitCode, outcome.Output, workspace.Read("found.txt")));
        }

        workspace.Run("check", "a.md", "-o", "a.md").AssertFailure("overwrite");
    }

    [Fact]
    public void The_baseline_of_the_settings_holds_for_check_and_fix()
    {
        workspace.Write("kanwu.toml", "baseline = \"old.json\"");
        workspace.Write("a.md", Faulty);
        workspace.Run("check", ".").AssertFailure("old.json", "--update-baseline");
        Assert.Equal(["Wrote old.json: 1 finding."], workspace.Run("check", ".", "--update-baseline").Lines);
        Assert.Equal(0, workspace.Run("check", ".").ExitCode);
        workspace.Write("a.md", $"{Faulty}\n因該吧。");
        workspace.Run("fix", "-w", ".");
        Assert.Equal($"{Faulty}\n應該吧。", workspace.Read("a.md"));
    }

    [Fact]
    public void A_baseline_that_nothing_names_is_still_not_prose()
    {
        workspace.Write("a.md", Faulty);
        workspace.Run("check", ".", "--baseline", "old.json", "--update-baseline");
        Assert.Equal(["a.md"], workspace.Run("check", ".", "--format", "json").Field("path"));
    }

    [Fact]
    public void An_entry_made_when_a_tag_was_read_as_prose_still_holds()
    {
        workspace.Write("a.md", "{{ a }}不怕措折");
        workspace.Write(
            "old.json",
            """{"version": 1, "findings": [{"path": "a.md", "before": "不怕", "original": "措", "after": "折"}]}"""
        );
        Assert.Equal(0, workspace.Run("check", "a.md", "--baseline", "old.json").ExitCode);
    }

    [Fact]
    public void A_word_list_is_never_corrected()
    {
        workspace.Write("docs/kanwu.toml", "words = [\"../list.txt\"]");
        workspace.Write("list.txt", "# 不怕措折\n");
        workspace.Write("docs/a.txt", Faulty);
        Assert.Contains("word list", workspace.Run("fix", "-w", "list.txt", "docs/a.txt").Error);
        Assert.Empty(workspace.Run("fix", "-w", ".").Error);
        Assert.Equal(("# 不怕措折\n", Corrected), (workspace.Read("list.txt"), workspace.Read("docs/a.txt")));
    }

    [Fact]
    public void A_doubtful_line_of_a_word_list_is_named_once()
    {
        workspace.Write("list.txt", "\n帳號 戶頭\n");
        workspace.Write("sub/kanwu.toml", "");
        workspace.Write("sub/a.txt", Corrected);
        Assert.Contains(
            "list.txt: line 2",
            Assert.Single(workspace.Run("check", ".", "--words", "list.txt").Error.TrimEnd().Split('\n'))
        );
    }

    [Fact]
    public void A_type_that_is_passed_over_is_named_until_it_is_given_a_format()
    {
        workspace.Write("a.wiki", $"`措折`{Faulty}");
        workspace.Write("b.c", "int main;");
        workspace.Write("c.txt", Corrected);
        var error = workspace.Run("check", ".").Error;
        Assert.Contains("*.wiki (a.wiki)", error);
        Assert.DoesNotContain("b.c", error);

        workspace.Write("kanwu.toml", "[types]\n\"*.wiki\" = \"md\"");
        Assert.Empty(workspace.Run("fix", "-w", ".").Error);
        Assert.Equal($"`措折`{Corrected}", workspace.Read("a.wiki"));
    }

    [Fact]
    public void A_heading_that_another_file_links_to_is_left()
    {
        workspace.Write("a/a.md", "# 不怕措折\n");
        workspace.Write("b.md", "[那裡](a/a.md#不怕措折)");
        Assert.Contains("a link in b.md", workspace.Run("fix", "-w", ".").Error);
        Assert.Equal("# 不怕措折\n", workspace.Read("a/a.md"));
    }

    [Fact]
    public void A_bare_check_of_nothing_fails()
    {
        workspace.Run("check").AssertFailure("nothing was checked");
        Assert.Equal(0, workspace.Run("check", "-").ExitCode);
    }

    [Fact]
    public void Text_that_a_shell_turned_into_question_marks_is_named() =>
        Assert.Contains("name the file", workspace.Pipe("???????\r\n", "check").Error);

    [Theory]
    [InlineData("docs/*", "docs/a.md docs/one/b.md")]
    [InlineData("d*/*/*.md", "docs/one/b.md")]
    [InlineData("docs/*.md", "docs/a.md")]
    public void Wildcards_match_at_every_level_and_pass_over_lock_files(string pattern, string paths)
    {
        foreach (var name in new[] { "docs/a.md", "docs/one/b.md", "docs/~$a.md" })
            workspace.Write(name, Faulty);
        var found = workspace.Run("check", pattern, "--format", "json").Field("path");
        Assert.Equal(paths.Split(' '), found.Select(path => path.Replace('\\', '/')));
    }

    [Fact]
    public void A_folder_that_swallowed_the_other_arguments_is_explained()
    {
        workspace.Write("my essays/a.txt", Faulty);
        workspace.Run("report", "my essays\" -o class.html").AssertFailure("closing backslash");
    }

    [SkippableTheory]
    [InlineData("./docs")]
    [InlineData("docs/../docs/a.md")]
    [InlineData("\"$(pwd -P)/docs\"")]
    public void Git_applies_the_patch_however_the_path_is_written(string path)
    {
        workspace.Write("docs/a.md", Faulty);
        workspace.Write("list", "措折 → 挫折");
        var outcome = Programs.Script(
            workspace,
            $"git init -q . && kanwu fix --words list --diff {path} | git apply",
            "git"
        );
        Assert.Equal((0, Corrected), (outcome.ExitCode, workspace.Read("docs/a.md")));
    }

    [SkippableFact]
    public void An_office_file_needs_no_temporary_folder()
    {
        workspace.Write("a.txt", Faulty);
        workspace.Run("report", "a.txt", "-o", "a.xlsx");
        Assert.Empty(Programs.Script(workspace, "TMPDIR=/nonexistent kanwu check a.xlsx").Error);
    }

    [Theory]
    [InlineData("錯句\t正句\n不怕措折\t不怕挫折\n")]
    [InlineData("source\ttarget\t\r\t\r  \r不怕措折\t不怕挫折\t\r")]
    public void Headings_and_empty_rows_are_no_sentences(string table)
    {
        workspace.Write("a.tsv", table);
        Assert.Contains("from 1 sentence", workspace.Run("learn", "a.tsv").Output);
    }

    [Fact]
    public void What_is_typed_at_a_Windows_console_ends_at_Ctrl_Z()
    {
        using var typed = new TypedLines(new StringReader("挫\r\nｙ\r\n\u001A\r\n多餘"));
        using var read = new MemoryStream();
        typed.CopyTo(read, bufferSize: 2);
        Assert.Equal("挫\nｙ\n", Encoding.UTF8.GetString(read.ToArray()));
    }
}
