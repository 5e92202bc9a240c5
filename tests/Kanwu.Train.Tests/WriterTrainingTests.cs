using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.Evaluation;
using Kanwu.Ranking;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Tests;

public class WriterTrainingTests
{
    private static readonly CheckingModel Model = CheckingModel.Default;

    [Fact]
    public void Habits_are_counted_by_writer_without_the_held_out_fold_or_made_up_mistakes()
    {
        TrainingSet[] sets =
        [
            new(
                "sighan15",
                [
                    Line("我不知到。", "我不知道。", 0),
                    Line("他來到這裡。", "他來到這裡。", 0),
                    Line("味到很好。", "味道很好。", 1),
                ]
            ),
            new("cscd-ns", [Line("时间到了。", "时间到了。", 0)]),
            new("mcsc", [Line("肠到不适。", "肠道不适。", 0)]),
        ];
        var sighting = new Sighting(IdsOf("我不知到。"), IdsOf("我不知道。"), 4, Model.Alphabet, Model.Characters);
        var habits = new Habits(HabitsBuilder.Build(Model, sets, heldOutFold: 1).ToReader());
        Assert.Equal((2, 1), Count(Setting.Written, Tally.Uses));
        Assert.Equal((1, 0), Count(Setting.Written, Tally.ToOtherCharacter));
        Assert.Equal((1, 0), Count(Setting.WrittenPair, Tally.Mistakes));

        habits = new Habits(HabitsBuilder.Build(Model, sets, heldOutFold: -1).ToReader());
        Assert.Equal((2, 0), Count(Setting.Written, Tally.ToOtherCharacter));
        Assert.Equal((1, 0), Count(Setting.WrittenPair, Tally.Mistakes));

        (float, float) Count(Setting setting, Tally tally)
        {
            var count = habits[sighting.Key(setting, Side.Before, tally)]!.Value;
            return (MathF.Round(count.Learners), MathF.Round(count.Natives));
        }
    }

    [Fact]
    public void Learners_prose_is_learned_against_the_corpus()
    {
        using var folder = new TemporaryFolder();
        folder.Write(
            "corpus/hant-news.txt",
            string.Concat(Enumerable.Range(0, 30).Select(i => $"市府公告第{(char)('一' + i)}項工程招標。\n"))
        );
        var trainer = new LearnersProseTrainer(
            new DataFolder(folder.Path),
            Model.Alphabet,
            new FoldedCorpus(Model.Alphabet, null)
        );
        TrainingSet essays = new(
            "sighan15",
            [.. Enumerable.Repeat(Line("我跟朋友去吃飯。", "我跟朋友去吃飯。", 0), 30)]
        );
        var prose = new LearnersProse(trainer.Train([essays], heldOutFold: -1).ToReader(), Model.Alphabet);
        Assert.True(prose.LogOdds(IdsOf("朋友跟我吃飯。")) > 1);
        Assert.True(prose.LogOdds(IdsOf("市府工程公告。")) < -1);
    }

    private static LabelledLine Line(string written, string right, int fold) =>
        TrainingSets.Pair(new LabelledSentence(written, right), Model.Alphabet, fold);

    private static ushort[] IdsOf(string text) => Sentences.Split(text, Model.Alphabet).First().Ids;
}
