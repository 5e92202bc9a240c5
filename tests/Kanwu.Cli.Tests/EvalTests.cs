using System.Text.Json.Nodes;

namespace Kanwu.Cli.Tests;

public sealed class EvalTests : IDisposable
{
    private readonly Workspace workspace = new();

    public EvalTests()
    {
        workspace.Write(
            "set.tsv",
            "你因該來。\t你應該來。\n明天在見。\t明天再見。\n天氣很好。\t天氣很好。\n自己經營。\t自己經營。\n"
        );
        workspace.Write("input.txt", "(pid=A-1)\t你因該來。\n(pid=A-2)\t天氣很好。\n");
        workspace.Write("truth.txt", "A-1, 2, 應\nA-2, 0\n");
    }

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Prints_each_measure_with_its_counts()
    {
        var outcome = workspace.Run("eval", "set.tsv");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal("Sentences: 4, of which faulty: 2. Wrong characters: 2.", outcome.Lines[0]);
        Assert.Contains("  false alarms          0.5000  1/2", outcome.Lines);
    }

    [Fact]
    public void Scores_another_systems_text_line_for_line()
    {
        workspace.Write("theirs.txt", "你應該來。\n明天再見。\n天氣很好。\n自己經營。\n");
        Assert.Equal(1, (double)Json("set.tsv", "--result", "theirs.txt")["strict"]!["correction_f1"]!);
    }

    [Fact]
    public void A_written_result_scores_as_the_run_did_without_the_input()
    {
        Assert.Equal("", workspace.Run("eval", "input.txt", "-o", "result.txt").Output);
        Assert.Equal("A-1, 2, 應\nA-2, 0\n", workspace.Read("result.txt"));
        Assert.Equal(
            Json("input.txt", "--truth", "truth.txt").ToJsonString(),
            Json("--truth", "truth.txt", "--result", "result.txt").ToJsonString()
        );
    }

    [Fact]
    public void A_result_replaces_the_earlier_file_and_never_writes_into_it()
    {
        var path = workspace.Write("result.txt", "earlier");
        using var earlier = new StreamReader(
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        );
        workspace.Run("eval", "input.txt", "-o", "result.txt");
        Assert.Equal(("earlier", "A-1, 2, 應\nA-2, 0\n"), (earlier.ReadToEnd(), workspace.Read("result.txt")));
    }

    [Fact]
    public void Listing_the_errors_leaves_the_figures_as_they_are()
    {
        workspace.Checker = Checker.CreateDefault();
        var figures = workspace.Run("eval", "set.tsv").Output;
        Assert.StartsWith("Sentences: 4", figures, StringComparison.Ordinal);
        Assert.EndsWith(
            $"\n\n{figures}",
            workspace.Run("eval", "set.tsv", "--errors", "--threads", "2").Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("", "name a labelled set")]
    [InlineData("absent.tsv", "absent.tsv: no such file.")]
    [InlineData("input.txt", "this input has no answers")]
    [InlineData("truth.txt", "truth.txt:1: expected two columns")]
    [InlineData("set.tsv -o set.tsv", "would overwrite an input")]
    [InlineData("set.tsv -o no/such.txt", "a folder that exists")]
    [InlineData("set.tsv -o out.txt --output-format xml", "corrections, positions or text")]
    [InlineData("set.tsv --format xml", "text or json")]
    [InlineData("set.tsv --errors --method wu2013", "--errors follows Kanwu's own method")]
    public void Refuses_in_one_line(string arguments, string message) =>
        workspace.Run(["eval", .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).AssertFailure(message);

    private JsonNode Json(params string[] arguments) =>
        JsonNode.Parse(workspace.Run(["eval", "--format", "json", .. arguments]).Output)!;
}
