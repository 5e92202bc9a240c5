using Kanwu.Checking;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Ranking;

namespace Kanwu.Train.Tests;

public class RankerTrainingTests
{
    private static readonly Alphabet Alphabet = CheckingModel.Default.Alphabet;

    [Fact]
    public void A_forest_learns_a_rule_and_is_the_same_each_time()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 2000).Select(_ => Features(random.Next(-10, 10), random.Next(2)));
        List<Example> examples =
        [
            .. rows.Select(features => new Example(features, IsRight(features), 1, LessonOf("我", "我"), default)),
        ];
        var trees = ForestTrainer.Train(examples, 0, []);
        var forest = RankerTrainer.SieveOf(trees, 0).Forest;
        Assert.All(examples, example => Assert.Equal(example.IsRight, forest.LogOdds(example.Features) > 0));
        Assert.Equal(trees.Nodes, ForestTrainer.Train(examples, 0, []).Nodes);

        static bool IsRight(float[] features) =>
            features[(int)Feature.CharacterGain] > 2 && features[(int)Feature.Type] == 0;
    }

    [Fact]
    public void A_perceptron_learns_a_sum_without_its_hidden_features_and_is_the_same_each_time()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 500).Select(_ => Features(random.Next(-5, 5), random.Next(-5, 5)));
        List<Example> examples =
        [
            .. rows.Select(row => new Example(row, Sum(row) > 0, 1, LessonOf("我", "我"), default)),
        ];
        var perceptron = new Perceptron(Trained([]));
        Assert.All(examples, example => Assert.Equal(example.IsRight, perceptron.LogOdds(example.Features) > 0));
        Assert.Equal(Trained([]).Bytes, Trained([]).Bytes);

        var blind = new Perceptron(Trained([Feature.Type]));
        Assert.Equal(blind.LogOdds(Features(1, -5)), blind.LogOdds(Features(1, 4)));

        static float Sum(float[] features) => features[(int)Feature.CharacterGain] + features[(int)Feature.Type];

        PartReader Trained(Feature[] hidden)
        {
            var trainer = new PerceptronTrainer(examples, hidden);
            trainer.Train();
            return trainer.Write(new PartWriter()).ToReader();
        }
    }

    [Fact]
    public void Averaged_forests_give_the_mean_of_their_log_odds()
    {
        var split = new Trees([0], [new(0.5f, (ushort)Feature.Type, 1), new(-2, 0, 0), new(4, 0, 0)]);
        var flat = new Trees([0, 1], [new(1, 0, 0), new(2, 0, 0)]);
        var mean = split.AveragedWith(flat).ToForest();
        Assert.Equal(0.5f, mean.LogOdds(Features(0, 0)));
        Assert.Equal(3.5f, mean.LogOdds(Features(0, 1)));
    }

    [Theory]
    [InlineData("不怕措折", "不怕挫折", 3, 1, "挫", true)]
    [InlineData("不怕措折", "不怕挫折", 3, 1, "錯", false)]
    [InlineData("我們們走", "我們走", 3, 1, "", true)]
    [InlineData("我們們走", "我們走", 4, 1, "", false)]
    [InlineData("生態環", "生態環境", 4, 0, "境", true)]
    public void An_edit_is_right_when_it_brings_the_sentence_nearer_its_correction(
        string written,
        string right,
        int start,
        int removed,
        string added,
        bool isRight
    ) =>
        Assert.Equal(
            isRight,
            LessonOf(written, right)
                .IsRight(new Edit(default, start, removed, added == "" ? Alphabet.Nothing : Alphabet.Fold(added[0])))
        );

    private static Lesson LessonOf(string written, string right) =>
        new("test", Sentences.Split(written, Alphabet).First(), Sentences.Split(right, Alphabet).First().Ids, 1, 0);

    private static float[] Features(float gain, float type)
    {
        var features = new float[(int)Feature.WordGain];
        (features[(int)Feature.CharacterGain], features[(int)Feature.Type]) = (gain, type);
        return features;
    }
}
