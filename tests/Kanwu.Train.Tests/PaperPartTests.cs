using System.Xml.Linq;
using Kanwu.Checking;
using Kanwu.Evaluation;
using Kanwu.Papers.Chang2015;
using Kanwu.Papers.Confusions;
using Kanwu.Papers.Ncku2013;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Papers.Wu2010;
using Kanwu.Train.Papers;
using Kanwu.Train.Papers.Comparison;

namespace Kanwu.Train.Tests;

public class PaperPartTests
{
    private const string Conllu =
        "# text\n1\t貓\t_\tNOUN\n2-3\t吃魚\t_\t_\n2\t吃\t_\tVERB\n3\t魚\t_\tNOUN\n\n1\t魚\t_\tNOUN\n2\t游\t_\tVERB\n";

    private static readonly PaperModel Model = PaperModel.Of(CheckingModel.Default);

    [Fact]
    public void The_index_counts_documents_and_not_occurrences()
    {
        var size = Model.Main.Alphabet.Count;
        var index = new CooccurrenceIndex(
            CooccurrenceBuilder.Build([.. Copies("貓貓魚", 8), .. Copies("狗骨", 12)], size).ToReader(),
            size
        );
        var ids = Fold("貓魚狗");
        Assert.Equal(
            (20, 8, 8.0, 0.0),
            (index.Documents, index.Holding(ids[0]), index.Holding(ids[0], ids[1]), index.Holding(ids[2], ids[0]))
        );
    }

    [Fact]
    public void Blocks_are_counted_only_where_they_are_separate_words()
    {
        var counts = new BlockCounts([.. Copies("自己經常", 5), .. Copies("，己經，", 3)], Model.Dictionary);
        Assert.Equal(3, new Frequencies(counts.Pack(Model).ToReader(), Model.Main).Count(Fold("己經")));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(5, false)]
    public void A_phrase_makes_a_template_only_if_its_wrong_form_is_all_but_unseen(int timesWrong, bool mined)
    {
        var right = Fold("再看看");
        ushort[] wrong = [Model.ConfusionSets[right[0], Kanwu.Papers.Confusions.Likeness.SameSound][0], .. right[1..]];
        var counts = new BlockCounts(
            [.. Copies("再看看", 200), .. Enumerable.Repeat(new ArraySegment<ushort>(wrong), timesWrong)],
            Model.Dictionary
        );
        var matches = new MinedTemplates(TemplateMiner.Mine(counts, Model.ConfusionSets).ToReader()).Matches(
            wrong,
            Model.Dictionary.BackwardLongestFirst(wrong),
            Model.ConfusionSets.Of(ConfusionSets.AllKinds)
        );
        Assert.Equal(mined, matches.Any(match => (match.Position, match.Intended) == (0, right[0])));
    }

    [Fact]
    public void The_tagger_learns_its_treebank()
    {
        var sentences = Treebank.Parse(Conllu.Split('\n'), "treebank").ToList();
        var tagger = new Tagger(
            TaggerBuilder.Build(Enumerable.Repeat(sentences, 20).SelectMany(copy => copy), Model.Main).ToReader(),
            Model.Main.Lexicon
        );
        var (plain, scrambled) = (Fold("魚吃貓"), Fold("吃貓魚"));
        var (tags, logProbability) = tagger.Best(plain, Model.Dictionary.MostProbable(plain));
        Assert.Equal([Tag.Noun, Tag.Verb, Tag.Noun], tags);
        Assert.True(logProbability > tagger.Best(scrambled, Model.Dictionary.MostProbable(scrambled)).LogProbability);
    }

    [Fact]
    public void A_damaged_treebank_is_read_or_refused()
    {
        var random = new Random(3);
        var failures = Enumerable
            .Range(0, Fuzzing.Rounds(500))
            .Select(_ =>
                Record.Exception(() =>
                    Treebank
                        .Parse(Fuzzing.Damage(Conllu, ["\t", "\n", "#", "7"], random).Split('\n'), "treebank")
                        .Count()
                )
            )
            .OfType<Exception>()
            .ToList();
        Assert.NotEmpty(failures);
        Assert.All(failures, failure => Assert.IsType<KanwuException>(failure));
    }

    [Fact]
    public void The_regression_finds_the_feature_that_decides_and_a_threshold_that_separates()
    {
        var random = new Random(5);
        var examples = Enumerable
            .Range(0, 200)
            .Select(i =>
                (
                    Features: new Features(random.NextDouble(), i % 2, random.NextDouble(), random.NextDouble()),
                    IsRight: i % 2 == 1
                )
            )
            .ToList();
        var regression = RegressionFit.Fit(examples);
        Assert.Equal([0, 0, 1, 0, 0], regression.Weights.Select(weight => Math.Round(weight, 4) + 0.0));
        Assert.All(examples, example =>
            Assert.Equal(example.IsRight, regression.Predict(example.Features) > regression.Threshold)
        );
    }

    [Fact]
    public void Regenerating_a_page_keeps_its_prose()
    {
        var page = new GeneratedPage("page", "a\n<!-- generated: t -->old<!-- end -->\nb");
        Assert.Equal(
            "a\n<!-- generated: t -->\n\nnew\n\n<!-- end -->\nb",
            page.With("t", "newer").With("t", "new").Text
        );
        Assert.Throws<KanwuException>(() => page.Require("t", "u"));
    }

    [Fact]
    public void The_plot_draws_a_rising_score_upward_in_each_panel()
    {
        var curve = new Curve("rising", [.. Enumerable.Range(1, 10).Select(n => new CharacterScore(10, 10, n, n))]);
        var lines = XElement
            .Parse(TopNPlot.Draw([curve]))
            .Descendants()
            .Select(element => element.Attribute("points")?.Value.Split(' '))
            .Where(points => points?.Length == 10)
            .ToList();
        Assert.Equal(3, lines.Count);
        Assert.All(lines, points => Assert.Equal(("48,234", "286,36"), (points![0], points[^1])));
    }

    private static ushort[] Fold(string text) => Model.Main.Alphabet.Fold(text);

    private static IEnumerable<ArraySegment<ushort>> Copies(string text, int count) =>
        Enumerable.Repeat(new ArraySegment<ushort>(Fold(text)), count);
}
