namespace Kanwu.Cli.Tests;

public sealed class FolderTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_walk_takes_known_formats_and_leaves_hidden_and_lock_files()
    {
        Faulty("b.TXT", "a/z.md", "a/main.c", ".hidden/a.txt", ".a.txt", "~$essay.docx");
        Assert.Equal(["a/z.md", "b.TXT"], Checked("."));
    }

    [Fact]
    public void Many_files_come_out_in_one_order_on_any_number_of_threads()
    {
        string[] names = [.. Enumerable.Range(100, 150).Select(n => $"{n}.txt")];
        foreach (var (i, name) in names.Index())
            workspace.Write(name, new string('好', i == 70 ? 400_000 : i % 7 * 3000) + "措折");
        Assert.Equal(names, Checked(".", "--threads", "1"));
        Assert.Equal(names, Checked(".", "--threads", "5"));
    }

    [Fact]
    public void Gitignore_holds_from_the_repository_root_but_not_for_a_named_file()
    {
        Faulty("docs/a.md", "docs/draft.md", "docs/build/b.md");
        workspace.Write(".git/HEAD", "");
        workspace.Write(".gitignore", "build/\r\n/docs/draft.md\r\n");
        Assert.Equal(["docs/a.md"], Checked("docs"));
        Assert.Equal(["docs/draft.md"], Checked("docs/draft.md"));
        Assert.Equal(["docs/build/b.md"], Checked("docs/build"));
    }

    [SkippableTheory]
    [InlineData("*.md\n!keep.md", "")]
    [InlineData("/a.txt\nb/c/", "!a.txt")]
    [InlineData("a.txt", "!a.txt")]
    [InlineData("b/*\n!b/c", "keep.md")]
    [InlineData("*\n!*/\n!*.md", "")]
    [InlineData("**/c/*.txt\n# keep.md", "/x y.md")]
    [InlineData("b/**/keep.md\n[a-b].txt  ", "")]
    [InlineData("c\n?.md", "")]
    [InlineData("*.md\n!b", "")]
    [InlineData("A.TXT\n\\#1.md\n作*", "c/a.txt")]
    [InlineData("b/**\n!b/a.txt\n[", "")]
    [InlineData("ep.md\na.tx\n[!k]*.md\n!\n/", "")]
    public void A_walk_ignores_what_git_ignores(string atRoot, string inB)
    {
        string[] folders = ["", "b/", "b/c/", "c/", "bc/b/"];
        string[] names = ["a.txt", "keep.md", "x y.md", "#1.md", "z.md", "作文.md"];
        Faulty([.. from folder in folders from name in names select folder + name]);
        workspace.Write(".gitignore", atRoot);
        workspace.Write("b/.gitignore", inB);
        Assert.Equal(ListedByGit(), Checked(".").Order(StringComparer.Ordinal));
    }

    [SkippableFact]
    public void Random_patterns_ignore_what_git_ignores()
    {
        string[] pieces =
        [
            "a",
            "b",
            "ab",
            "/",
            "/",
            "*",
            "*",
            "/**/",
            "?",
            "[a-b]",
            "[!a]",
            "[",
            "]",
            ".md",
            "\\",
            " ",
            "!",
            "\n",
            "\n",
            "\n!",
        ];
        var random = new Random(6);
        for (var round = 0; round < Fuzzing.Rounds(100); round++)
        {
            Faulty([
                .. new[] { "a.md", "ab.md", "a/b.md", "a/b/a.md", "b/a/b/b.md" }.Select(name => $"{round}/{name}"),
            ]);

            // Left out: what git's manual leaves open, such as ** beside a letter, and slashes or escapes within a set.
            var patterns = string.Concat(random.GetItems(pieces, 8));
            var isLeftOpen = System.Text.RegularExpressions.Regex.IsMatch(
                patterns,
                @"[^/]\*\*|\*\*[^/]|//|\\[/\\\]]|\[.*[/\\]"
            );
            workspace.Write($"{round}/.gitignore", isLeftOpen ? "" : patterns);
        }

        Assert.Equal(ListedByGit(), Checked(".").Order(StringComparer.Ordinal));
    }

    [SkippableFact]
    public void Links_and_pipes_neither_loop_nor_hang_nor_repeat_a_file()
    {
        Faulty("a.txt");
        Programs.Script(
            workspace,
            "ln -s . loop; ln -s a.txt b.txt; ln -s gone c.txt; ln -s d.txt d.txt; mkfifo e.txt",
            "mkfifo"
        );
        Assert.Equal(["a.txt"], Checked("."));
    }

    [Fact]
    public void Excludes_hold_for_named_files_only_when_forced()
    {
        Faulty("a.txt", "vendor/deep/b.txt", "c.json.md");
        workspace.Write("kanwu.toml", """exclude = ["vendor/", "*.json.md"]""");
        Assert.Equal(["a.txt"], Checked("."));
        Assert.Equal(["vendor/deep/b.txt"], Checked("vendor/deep/b.txt"));
        Assert.Equal(["a.txt"], Checked("vendor/deep/b.txt", "c.json.md", "a.txt", "--force-exclude"));
    }

    [Fact]
    public void A_folder_with_nothing_to_check_says_so()
    {
        var outcome = workspace.Run("check", ".");
        Assert.Equal((0, "kanwu: .: no files to check in this folder.\n"), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void A_folder_that_swallowed_the_arguments_after_it_is_explained()
    {
        Faulty("my essays/a.txt");
        workspace.Run("report", "my essays\" -o class.html").AssertFailure("'my essays\\'", "closing backslash");
    }

    private void Faulty(params string[] names) => Array.ForEach(names, name => workspace.Write(name, "措折"));

    private IEnumerable<string> ListedByGit() =>
        Programs
            .Script(
                workspace,
                "git init -q && git -c core.quotePath=false -c "
                    + "core.ignoreCase=false ls-files --others --exclude-standard",
                "git"
            )
            .Lines.Where(path => !path.EndsWith(".gitignore", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    private string[] Checked(params string[] arguments)
    {
        var outcome = workspace.Run(["check", "--format", "json", .. arguments]);
        Assert.NotEqual(2, outcome.ExitCode);
        return [.. outcome.Field("path").Select(path => path.Replace('\\', '/'))];
    }
}
