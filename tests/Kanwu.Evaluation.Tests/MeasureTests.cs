using CsCheck;
using Kanwu.Evaluation.Bakeoffs;

namespace Kanwu.Evaluation.Tests;

public class MeasureTests
{
    // Two hits, a wrong character, a wrong place, a partial fix, a miss, a false alarm and two clean sentences.
    private const string Truth =
        "a, 2, 該\nb, 1, 已, 5, 再\nc, 3, 做\nd, 4, 像\ne, 2, 到, 6, 麼\nf, 7, 坐\ng, 0\nh, 0\ni, 0\n";
    private const string Result = "a, 2, 該\nb, 5, 再, 1, 已\nc, 3, 坐\nd, 9, 像\ne, 2, 到\nf, 0\ng, 1, 她\nh, 0\n";

    [Theory]
    [InlineData("sighan2013_subtask1", "false_alarms", 1, 3)]
    [InlineData("sighan2013_subtask1", "detection_accuracy", 7, 9)]
    [InlineData("sighan2013_subtask1", "detection_precision", 5, 6)]
    [InlineData("sighan2013_subtask1", "location_precision", 3, 6)]
    [InlineData("sighan2013_subtask2", "location_accuracy", 5, 9)]
    [InlineData("sighan2013_subtask2", "correction_accuracy", 4, 9)]
    [InlineData("sighan2013_subtask2", "correction_precision", 2, 6)]
    [InlineData("sighan2015", "detection_precision", 3, 4)]
    [InlineData("sighan2015", "correction_precision", 2, 3)]
    [InlineData("sighan2015", "correction_recall", 2, 6)]
    [InlineData("strict", "correction_precision", 2, 6)]
    [InlineData("characters", "correction_precision", 4, 7)]
    [InlineData("wu2010", "precision", 5, 7)]
    [InlineData("wu2010", "detection", 5, 8)]
    [InlineData("wu2010", "correction", 4, 8)]
    public void Counts_a_case_worked_out_on_paper(string group, string key, int part, int whole) =>
        Assert.Equal(new Ratio(part, whole), Find(Truth, Result, group, key).Counts);

    [Theory]
    [InlineData("sighan2015", "correction_f1", 4.0 / 9)]
    [InlineData("strict", "correction_f1", 1.0 / 3)]
    [InlineData("wu2010", "f", 10.0 / 17)]
    public void Each_f_score_pairs_its_own_precision_and_recall(string group, string key, double expected) =>
        Assert.Equal(expected, Find(Truth, Result, group, key).Value, 12);

    [Fact]
    public void Positions_alone_give_no_figures_for_correction() =>
        Assert.DoesNotContain(Groups("a, 2, 7", "a, 2, 該, 7, 再").SelectMany(group => group.Measures), measure =>
            measure.Key.Contains("correction")
        );

    [Fact]
    public void A_mistake_whose_position_the_truth_omits_is_a_miss() =>
        Assert.Equal(
            new Ratio(1, 2),
            Find("a, 2, 該, , 再", "a, 2, 該, 7, 再", "characters", "correction_recall").Counts
        );

    [Fact]
    public void A_set_with_nothing_to_count_scores_zero() =>
        Assert.Equal(0, Find("a, 0", "a, 0", "strict", "correction_f1").Value);

    [Fact]
    public void Comparing_corrections_agrees_with_comparing_whole_sentences()
    {
        var text = Gen.String[Gen.Char["天地人"], 0, 4];
        Gen.Select(text, text, text)
            .List[1, 30]
            .Sample(
                rows =>
                {
                    var attempts = rows.Select(
                            (row, i) =>
                                (Line: new LabelledSentence(row.Item1, row.Item2) { Id = $"{i}" }, Output: row.Item3)
                        )
                        .ToList();
                    var set = LabelledSet.Of(attempts.ConvertAll(attempt => attempt.Line));
                    var answers = set.Passages.Zip(attempts, (passage, attempt) => passage.AnswerFor(attempt.Output));
                    Assert.Equal(SentenceScore.Of(attempts), Scores.Of(set.Truth, answers).Corrected);
                },
                seed: "0000000000a1",
                iter: 300,
                threads: 1
            );
    }

    private static Measure Find(string truth, string result, string group, string key) =>
        Groups(truth, result).Single(g => g.Key == group).Measures.Single(m => m.Key == key);

    private static IEnumerable<MeasureGroup> Groups(string truth, string result) =>
        MeasureGroup.Of(
            Scores.Of(AnswerFile.Parse(new SetFile("truth", truth)), AnswerFile.Parse(new SetFile("result", result)))
        );
}
