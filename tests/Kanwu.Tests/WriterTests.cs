using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Tests;

/// <summary>Learners and native writers go wrong in different ways.</summary>
public class WriterTests
{
    private static readonly CheckingModel Model = CheckingModel.Default;
    private static readonly Checker Thorough = Checker
        .CreateDefault()
        .With(new CheckerOptions { Mode = Mode.Thorough });

    [Theory]
    [InlineData("我跟我的朋友下課以後要一起去吃飯。", 1)]
    [InlineData("我跟我的朋友下课以后要一起去吃饭。", 1)]
    [InlineData("本系統採用分散式架構，可依流量自動擴充節點。", 0)]
    [InlineData("记者从市交通局获悉，该路段将于本月底恢复通车。", 0)]
    public void A_learners_sentence_is_told_from_edited_prose_in_either_script(string text, float likeness) =>
        Assert.Equal(likeness, LearnersProse.Likeness(Model.Learners.LogOdds(SentenceOf(text).Ids)), tolerance: 0.25f);

    [Theory]
    [InlineData("我的朋友很喜歡喝卡非。", "我的朋友很喜歡喝咖啡。")]
    [InlineData("我想介沙我的朋友給你。", "我想介紹我的朋友給你。")]
    [InlineData("我們明天要坐非記去日本玩。", "我們明天要坐飛機去日本玩。")]
    [InlineData("我覺得台北的交通很放邊。", "我覺得台北的交通很方便。")]
    [InlineData("我的中文老師很年經，也很票兩。", "我的中文老師很年輕，也很漂亮。")]
    public void A_word_that_a_learner_has_misheard_is_mended_whole(string text, string right) =>
        Assert.Equal(right, Thorough.Fix(text));

    [Fact]
    public void The_search_for_learners_proposes_words_that_the_usual_one_does_not()
    {
        var sentence = SentenceOf("我們明天要去一起屏祝他的生日，吃單高。");
        Assert.ProperSuperset(PairsUnder(SearchLimits.Wide), PairsUnder(SearchLimits.ForLearners));

        HashSet<Edit> PairsUnder(SearchLimits limits) =>
            [
                .. new Ranker(Model, [])
                    .Rank(sentence, Editable.In(sentence), limits)
                    .Select(candidate => candidate.Edit)
                    .Where(edit => edit.Type == EditType.SubstituteTwo),
            ];
    }

    [Fact]
    public void A_guess_counts_for_less_in_a_learners_sentence_and_a_likely_edit_for_the_same()
    {
        Assert.True(Weighed(logOdds: -1, learnerOdds: 5) < Weighed(logOdds: -1, learnerOdds: -5));
        Assert.Equal(1, Weighed(logOdds: 1, learnerOdds: 5));
        Assert.Equal(1, Weighed(logOdds: 1, learnerOdds: -5));

        static float Weighed(float logOdds, float learnerOdds)
        {
            var features = new float[(int)Feature.Count];
            features[(int)Feature.LearnerOdds] = learnerOdds;
            var verdict = Verdict.ByRule(default!, default, logOdds, default) with { Features = features };
            return Guesses.WeighedByWriter(verdict).LogOdds;
        }
    }

    private static Sentence SentenceOf(string text) => Sentences.Split(text, Model.Alphabet).First();
}
