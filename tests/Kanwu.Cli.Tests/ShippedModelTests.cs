namespace Kanwu.Cli.Tests;

/// <summary>The command with the shipped model.</summary>
public sealed class ShippedModelTests : IDisposable
{
    private readonly Workspace workspace = new() { Checker = Checker.CreateDefault() };

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Similar_shows_readings_and_a_confusion_set_with_reasons()
    {
        var lines = workspace.Run("similar", "徵").Lines;
        Assert.StartsWith("徵  zhēng ㄓㄥ", lines[0]);
        Assert.Contains(lines, line => line.Contains("Cangjie HOUGK"));
        Assert.Contains(lines, line =>
            line.StartsWith("    症  1 in ", StringComparison.Ordinal) && line.Contains("zhēng")
        );
        Assert.Contains(lines.SkipWhile(line => line != "  Near shape"), line =>
            line.StartsWith("    微", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("--type", "csv")]
    [InlineData("--each-line")]
    public void A_row_that_shows_no_script_is_corrected_in_the_files(params string[] flags) =>
        Assert.Equal(
            "这个产品我们都很喜欢\n我已经到了\n",
            workspace.Pipe("这个产品我们都很喜欢\n我已今到了\n", ["fix", "--mode", "balanced", .. flags]).Output
        );

    [Fact]
    public void Paths_and_wiki_links_are_not_corrected() =>
        Assert.Equal(
            "我已經寫好 [[己經完成]] 和 docs/己經完成.md。\n",
            workspace.Pipe("我己經寫好 [[己經完成]] 和 docs/己經完成.md。\n", "fix", "--type", "md").Output
        );

    [Fact]
    public void A_number_beside_a_listed_word_is_no_correction()
    {
        workspace.Write("roster.txt", "林書瑋\t12\n");
        Assert.Equal("林書瑋是班長。", workspace.Pipe("林書瑋是班長。", "fix", "--words", "roster.txt").Output);
    }

    [Fact]
    public void Similar_refuses_what_is_not_a_Chinese_character() => workspace.Run("similar", "a").AssertFailure("'a'");

    [Fact]
    public void Explain_shows_an_edit_with_each_models_say()
    {
        var edit = workspace
            .Run("explain", "我們不怕措折。")
            .Lines.First(line => line.Contains("措 → 挫"))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(["4", "措", "→", "挫", "3"], edit[..5]);
        Assert.Equal(11, edit.Length);
    }

    [Fact]
    public void Eval_names_the_stage_that_lost_each_mistake()
    {
        workspace.Write(
            "set.tsv",
            "我們不怕措折。\t我們不怕挫折。\n我喜歡貓。\t我喜歡書。\n你因該早點來。\t你因該早點來。\n"
        );
        var lines = workspace.Run("eval", "set.tsv", "--errors").Lines;
        Assert.Equal(["2\toutside-confusion-set\t我喜歡[貓→書]。", "3\tfalse-alarm\t你[因→應]該早點來。"], lines[..2]);
        Assert.Contains(lines, line => line.Contains("corrected") && line.Contains("50.0%"));
    }
}
