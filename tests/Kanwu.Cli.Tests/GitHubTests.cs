using System.Text.Json.Nodes;
using Kanwu.Cli.Findings;

namespace Kanwu.Cli.Tests;

/// <summary>Annotations and SARIF, as GitHub reads them.</summary>
public sealed class GitHubTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Every_line_of_the_log_has_its_place_and_a_total_follows()
    {
        workspace.Write("a.txt", string.Concat(Enumerable.Repeat("別怕措折。\n", 12)));
        var outcome = workspace.Run("check", "--format", "github", "a.txt");
        Assert.Contains("::a.txt:12:3: 措折", outcome.Lines[^1], StringComparison.Ordinal);
        Assert.Equal("kanwu: 12 findings in 1 file.\n", outcome.Error);
    }

    [Fact]
    public void Paths_start_at_the_repositorys_root()
    {
        workspace.Write("repo/.git/HEAD", "");
        workspace.Write("repo/docs/a.md", "別怕措折。");
        workspace.WorkingFolder = "repo/docs";
        Assert.Equal("docs/a.md", (string?)Location(Results(".")[0])["artifactLocation"]!["uri"]);
        var annotation = workspace.Run("check", "--format", "github", ".").Output;
        Assert.StartsWith("::warning file=docs/a.md,", annotation, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("//nas/share/a b.txt", "file://nas/share/a%20b.txt")]
    [InlineData("C:/docs/a.txt", "file:///C:/docs/a.txt")]
    [InlineData("/docs/a.txt", "file:///docs/a.txt")]
    public void A_path_outside_a_repository_is_a_file_URI(string path, string uri) =>
        Assert.Equal(uri, RepositoryPaths.AsUri(path));

    [Fact]
    public void Each_mistake_of_a_line_has_a_fingerprint_of_its_own_that_outlasts_a_move()
    {
        const string Line = "好好好好己經好好好好己經好好好好";
        string[] Fingerprints(string text)
        {
            workspace.Write("a.txt", text);
            return [.. Results("a.txt").Select(result => result!["partialFingerprints"]!.ToJsonString())];
        }

        Assert.Equal(2, Fingerprints(Line).Distinct().Count());
        Assert.Equal(Fingerprints(Line), Fingerprints($"新的一段。\n\n{Line}"));
    }

    [Fact]
    public void An_unreadable_file_does_not_fail_the_run_and_rules_and_results_have_what_GitHub_requires()
    {
        workspace.Write("a.txt", "別怕措折。");
        workspace.Run("report", "a.txt", "-o", "a.xlsx");
        var run = Run("a.xlsx", "absent.txt");
        Assert.True((bool)run["invocations"]![0]!["executionSuccessful"]!);
        Assert.Single(run["invocations"]![0]!["toolExecutionNotifications"]!.AsArray());
        Assert.Equal(1, (int)Location(run["results"]![0])["region"]!["startLine"]!);
        var rules = run["tool"]!["driver"]!["rules"]!.AsArray();
        Assert.All(rules, rule => Assert.All(["help", "fullDescription"], field => Assert.NotNull(rule![field])));
    }

    [Fact]
    public void Sarif_offers_no_fix_that_fix_refuses()
    {
        workspace.Write("words.txt", "的的 → 的");
        workspace.Write("a.md", "你的**的**筆");
        Assert.Null(Assert.Single(Results("a.md", "--words", "words.txt"))!["fixes"]);
    }

    private static JsonNode Location(JsonNode? result) => result!["locations"]![0]!["physicalLocation"]!;

    private JsonArray Results(params string[] arguments) => Run(arguments)["results"]!.AsArray();

    private JsonNode Run(params string[] arguments) =>
        JsonNode.Parse(workspace.Run(["check", "--format", "sarif", .. arguments]).Output)!["runs"]![0]!;
}
