using Kanwu.Checking;
using Kanwu.Ranking;
using Kanwu.Storage;

namespace Kanwu.Tests;

public sealed class ModelFileTests : IDisposable
{
    private const string Essay = "遇到措折的時候，陳小明因該復習功課，保護生態環。那個福物生跑的很快。";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_model_folder_gives_the_built_in_models_findings()
    {
        foreach (var part in ModelFolder.EmbeddedParts)
            folder.Write(PartFormat.FileName(part), Bytes(part));
        Assert.NotEmpty(Checker.CreateDefault().Check(Essay));
        Assert.Equal(Checker.CreateDefault().Check(Essay), Checker.Load(folder.Path).Check(Essay));
    }

    [Fact]
    public void A_model_without_the_newer_parts_uses_the_built_in_ones()
    {
        foreach (var part in ModelFolder.EmbeddedParts.Except(["word-readings", "learners", "habits"]))
            folder.Write(PartFormat.FileName(part), Bytes(part));
        Assert.Equal(Checker.CreateDefault().Check(Essay), Checker.Load(folder.Path).Check(Essay));
    }

    [Fact]
    public void A_missing_file_is_named() =>
        Assert.Contains(
            "alphabet.bin: this model file is missing",
            Assert.Throws<KanwuException>(() => Checker.Load(folder.Path)).Message
        );

    [Theory]
    [InlineData("truncated", "damaged")]
    [InlineData("empty", "damaged")]
    [InlineData("newer", "upgrade Kanwu")]
    [InlineData("foreign", "not a Kanwu model file")]
    public void A_bad_file_is_refused_with_its_cause(string fault, string cause)
    {
        var bytes = Bytes(Cascade.Part);
        folder.Write(
            "ranker.bin",
            fault switch
            {
                "truncated" => bytes[..^100],
                "empty" => [],
                "newer" => [.. bytes[..8], 99, .. bytes[9..]],
                _ => [.. "not a model file"u8],
            }
        );
        Assert.Contains(
            cause,
            Assert
                .Throws<KanwuException>(() =>
                    new CheckingModel(ModelFolder.Embedded.OverlaidWith(folder.Path)).OpenAll()
                )
                .Message
        );
    }

    [Fact]
    public void A_ranker_of_format_1_still_opens()
    {
        var stages = Cascade.Read(
            ModelFolder.At(Path.Combine(AppContext.BaseDirectory, "Fixtures", "model-1")).Open(Cascade.Part)
        );
        var features = new float[(int)Feature.Count];
        Assert.All(stages, stage => Assert.Equal((-5f, -2f), (stage.Floor, stage.Forest.LogOdds(features))));
        features[(int)Feature.NoisyChannel] = 3;
        Assert.All(stages, stage => Assert.Equal(4f, stage.LogOdds(features)));
    }

    [Fact]
    public void A_damaged_file_gives_findings_or_our_own_error()
    {
        var random = new Random(1);
        string[] parts =
        [
            "alphabet",
            "characters",
            "forms",
            "lexicon",
            "channel",
            "proposals",
            "names",
            "variants",
            "essay-ngrams",
            "learners",
            "habits",
            "network",
            "ranker",
        ];
        var refused = 0;
        for (var round = 0; round < Fuzzing.Rounds(6) * parts.Length; round++)
        {
            using var damaged = new TemporaryFolder();
            var part = parts[round % parts.Length];
            var bytes = Bytes(part);

            // The first bytes hold the sizes; damage all through reaches what a sentence really reads.
            var (reach, hits) =
                random.Next(3) == 0
                    ? (48, 2)
                    : (bytes.Length - PartFormat.HeaderLength, 1 + (bytes.Length / random.Next(20, 5000)));
            for (var i = 0; i < hits; i++)
                bytes[PartFormat.HeaderLength + random.Next(reach)] = (byte)random.Next(256);
            damaged.Write(PartFormat.FileName(part), bytes);
            try
            {
                var model = new CheckingModel(ModelFolder.Embedded.OverlaidWith(damaged.Path)).OpenAll();
                var findings = new MainMethod(model).Find(Essay, new CheckerOptions(), null, default);
                Assert.All(findings, finding =>
                    Assert.Equal(finding.Original, Essay.Substring(finding.Offset, finding.Length))
                );
            }
            catch (KanwuException)
            {
                refused++;
            }
        }

        Assert.True(refused > 0);
    }

    private static byte[] Bytes(string part) => ModelFolder.Embedded.Open(part).Bytes.ToArray();
}
