using BenchmarkDotNet.Attributes;
using Kanwu.Checking;
using Kanwu.Neural;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Benchmarks;

/// <summary>The time that each stage takes for one essay.</summary>
/// <remarks>
/// Successive calls take successive essays, so that the processor's cache does not flatter the model.
/// </remarks>
[MemoryDiagnoser]
public class Stages
{
    private const int EssayLength = 400;
    private const string TextVariable = "KANWU_BENCHMARK_TEXT";

    private readonly CheckingModel model = CheckingModel.Default;
    private readonly Checker checker = Checker.CreateDefault();
    private readonly string[] essays;
    private readonly Sentence[][] sentences;
    private readonly Ranker[] rankers;
    private readonly BlankReader network;
    private int next;

    public Stages()
    {
        var path = Environment.GetEnvironmentVariable(TextVariable)
            ?? throw new InvalidOperationException($"Set {TextVariable} to a UTF-8 file of Chinese text.");
        essays = [.. File.ReadAllText(path).Chunk(EssayLength).Select(essay => new string(essay))];
        sentences = Array.ConvertAll(essays, essay => Sentences.Split(essay, model.Alphabet).ToArray());
        rankers =
        [
            .. Enumerable.Range(0, Cascade.Length + 1).Select(stages => new Ranker(model, model.Sieves[..stages])),
        ];
        network = new BlankReader(model.Network);
    }

    [Benchmark]
    public int Fold() => Sentences.Split(essays[Next()], model.Alphabet).Count();

    [Benchmark]
    public int ScoreWithFiveGram() => sentences[Next()].Sum(sentence => model.CharacterModel.CostOf(sentence.Ids));

    [Benchmark]
    public int UpToProposals() => Rank(0);

    [Benchmark]
    public int UpToWordEvidence() => Rank(1);

    [Benchmark]
    public int UpToNetworkEvidence() => Rank(2);

    [Benchmark]
    public float OneBlankInEachSentence() =>
        sentences[Next()]
            .Sum(sentence =>
            {
                var middle = sentence.Length / 2;
                network.Read(sentence.Ids);
                return network.Score(middle - 1, middle + 1, sentence.Ids[middle]);
            });

    [Benchmark]
    public int WholeCheck() => checker.Check(essays[Next()]).Count;

    private int Next() => next = (next + 1) % essays.Length;

    private int Rank(int stages) =>
        sentences[Next()].Sum(sentence => rankers[stages].Rank(sentence, Editable.In(sentence)).Count);
}
