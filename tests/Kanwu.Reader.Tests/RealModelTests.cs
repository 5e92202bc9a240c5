using System.Text.Json.Nodes;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Installing;

namespace Kanwu.Reader.Tests;

/// <summary>A test that needs a file or folder which a variable names.</summary>
public sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(params string[] variables)
    {
        Variables = variables;
        if (Array.Find(variables, name => !Path.Exists(Environment.GetEnvironmentVariable(name))) is { } missing)
            Skip = $"{missing} is not set.";
    }

    public string[] Variables { get; }
}

/// <summary>Installs the pretrained model once, as a user would.</summary>
public sealed class RealModel : IDisposable
{
    /// <summary>A folder with bert-base-chinese, laid out as on the hub.</summary>
    public const string Hub = "KANWU_TEST_PRETRAINED";

    /// <summary>
    /// JSON Lines with a <c>text</c> that has a blank, and the hub model's <c>best</c> log-probabilities for it.
    /// </summary>
    public const string Expected = "KANWU_TEST_PREDICTIONS";

    public RealModel()
    {
        Kanwu = new Command(Folder);
        if (Environment.GetEnvironmentVariable(Hub) is { } hub)
            Assert.Equal(0, Kanwu.Run("reader", "install", "--from", hub).ExitCode);
    }

    internal TemporaryFolder Folder { get; } = new();

    internal Command Kanwu { get; }

    internal Checker Deep => field ??= Checker.CreateDefault().WithReader(new ReaderOptions { Home = Folder["home"] });

    public void Dispose() => Folder.Dispose();
}

[Trait("Needs", "Pretrained")]
public class RealModelTests(RealModel model) : IClassFixture<RealModel>
{
    private Checker Thorough => model.Deep.With(new CheckerOptions { Mode = Mode.Thorough });

    [Needs(RealModel.Hub, RealModel.Expected)]
    public void The_engine_predicts_what_the_hubs_model_does()
    {
        var weights = new ReaderStore(model.Folder["home"]).OpenWeights();
        using var encoder = new Encoder(weights, new EncoderGraphs(weights, tagger: null));
        var cases = File.ReadAllLines(Environment.GetEnvironmentVariable(RealModel.Expected)!)
            .Select(line => JsonNode.Parse(line)!)
            .ToList();
        Assert.NotEmpty(cases);
        foreach (var expected in cases)
        {
            var scores = KnownAnswer.Predict(encoder, (string)expected["text"]!);
            foreach (var (character, score) in expected["best"]!.AsObject())
                Assert.Equal(
                    (float)score!,
                    scores[weights.Vocabulary[character[0]]],
                    KnownAnswer.Tolerance((float)score!)
                );
        }
    }

    [Needs(RealModel.Hub)]
    public void Finds_wrong_missing_and_extra_characters()
    {
        Assert.Equal("我們不怕挫折，應該勇敢面對。", model.Deep.Fix("我們不怕措折，因該勇敢面對。"));
        Assert.Equal("消费者有权利知道商品的真实情况。", Thorough.Fix("消费者有权力知道商品的真实情况。"));
        Assert.Equal("經過討論，大家決定把旅行延到下個月。", Thorough.Fix("經過討論，大家決把旅行延到下個月。"));
        Assert.Equal("我很喜歡台灣的風俗習慣。", Thorough.Fix("我很喜歡台灣的風俗習。"));
        Assert.Equal("我们必须认真地对待这个问题。", Thorough.Fix("我们必须认真地对待这个的问题。"));
    }

    [Needs(RealModel.Hub)]
    public void The_guards_and_rules_hold_at_deep_effort_too()
    {
        string[] right =
        [
            "「己經」是錯的，要寫「已經」。",
            "監事張偉、王芳列席了會議。",
            "他把把手弄壞了。",
            "系統會顯示錯誤訊息。",
            "周末在家浇浇花，扫扫地。",
        ];
        Assert.All(right, text => Assert.Empty(model.Deep.Check(text)));
        Assert.Equal("我很喜歡這本書，必須買下來。", model.Deep.Fix("我很xi歡這本書，必須必須買下來。"));
    }

    [Needs(RealModel.Hub)]
    public void Once_installed_the_command_is_deep_and_its_cache_changes_nothing()
    {
        var kanwu = model.Kanwu;
        model.Folder.Write("essay.txt", "遇到措折的時候，我們因該想一想原因。\n");
        var uncached = kanwu.Run("check", "essay.txt", "--format", "json", "--effort", "deep", "--no-cache");
        Assert.False(Directory.Exists(model.Folder["home/cache"]));
        Assert.Equal(uncached, kanwu.Run("check", "essay.txt", "--format", "json"));
        Assert.NotEmpty(Directory.GetDirectories(model.Folder["home/cache"]));
        Assert.Equal(uncached, kanwu.Run("check", "essay.txt", "--format", "json", "--threads", "1"));
        Assert.NotEqual(uncached, kanwu.Run("check", "essay.txt", "--format", "json", "--effort", "fast"));
        Assert.Contains("works", kanwu.Run("reader", "status").Output, StringComparison.Ordinal);
        Assert.Contains("masks", kanwu.Run("explain", "我們不怕措折。").Output, StringComparison.Ordinal);
    }
}
