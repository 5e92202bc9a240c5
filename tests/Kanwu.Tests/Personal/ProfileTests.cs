using Kanwu.Checking;
using Kanwu.Personal;

namespace Kanwu.Tests.Personal;

public class ProfileTests
{
    private static readonly string Version1 = File.ReadAllText(
        Path.Combine(AppContext.BaseDirectory, "Fixtures", "class-1.profile")
    );
    private static readonly Checker Plain = PairsMethod.Checker(("計畫", "計劃"));

    [Fact]
    public void Version_1_is_read_applied_and_written_back()
    {
        var profile = Profile.Parse(Version1);
        Assert.Equal(
            "她計畫買一條項鍊，再去練習。",
            Plain
                .With(new CheckerOptions { Profile = profile, Mode = Mode.Thorough })
                .Fix("她計畫買一條項練，再去練習。")
        );
        Assert.Equal(Version1, profile.ToString());
    }

    [Fact]
    public void Lines_and_columns_that_a_later_Kanwu_adds_are_skipped() =>
        Assert.Equal(Version1, Profile.Parse(Version1.Replace("\t0\n", "\t0\tmore\r\n") + "novelty\t1\n").ToString());

    [Theory]
    [InlineData("kanwu-profile\t2\n", "version 2")]
    [InlineData("", "not a profile")]
    [InlineData("kanwu-profile\t1\nhabit\t練\t鍊\t_\t-1\t0", "line 2")]
    public void What_cannot_be_read_is_named(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<KanwuException>(() => Profile.Parse(text)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_habit_lifts_a_doubt_over_the_bar_and_other_doubts_stay_below_it()
    {
        var doubtful = Plain.With(new Doubting(new PairsMethod(("在", "再"), ("做", "作"))));
        var profile = ProfileLearner.Learn([Marked("請在說一次", 1, "再"), Marked("下次在來", 2, "再")], Plain);
        Assert.Empty(doubtful.Check("做完以後在試一次"));
        Assert.Equal(
            "做完以後再試一次",
            doubtful.With(new CheckerOptions { Profile = profile }).Fix("做完以後在試一次")
        );
    }

    [Fact]
    public void A_habit_yields_to_the_word_list_and_to_ignored_kinds()
    {
        var options = new CheckerOptions { Profile = Profile.Parse(Version1), Mode = Mode.Thorough };
        var finding = Assert.Single(Plain.With(options).Check("一條項練"));
        Assert.Empty(Plain.With(options with { Words = WordList.Parse("項練") }).Check("一條項練"));
        Assert.Empty(Plain.With(options with { IgnoredKinds = [finding.Kind] }).Check("一條項練"));
    }

    [Theory]
    [InlineData(1, "新計畫好，有計劃了")]
    [InlineData(3, "新計畫好，有計畫了")]
    public void One_rejection_stops_a_suggestion_beside_the_same_neighbour_and_three_stop_it_anywhere(
        int times,
        string expected
    )
    {
        var profile = ProfileLearner.Learn([.. Enumerable.Repeat(new MarkedText("新計畫。", []), times)], Plain);
        Assert.Equal(expected, Plain.With(new CheckerOptions { Profile = profile }).Fix("新計畫好，有計畫了"));
    }

    [Fact]
    public void A_suggestion_that_the_teacher_usually_accepts_survives_an_oversight() =>
        Assert.Empty(
            ProfileLearner
                .Learn(
                    [new MarkedText("新計畫。", []), Marked("新計畫。", 2, "劃"), Marked("新計畫。", 2, "劃")],
                    Plain
                )
                .Rejections
        );

    [Fact]
    public void Rewording_and_punctuation_are_not_habits() =>
        Assert.Empty(
            ProfileLearner
                .Learn(
                    [new MarkedText("非常非常好，", [new Mark(0, "非常非常", "很"), new Mark(5, "，", "。")])],
                    Plain
                )
                .Habits
        );

    [Fact]
    public void A_damaged_profile_is_used_or_refused()
    {
        var random = new Random(4);
        for (var round = 0; round < Fuzzing.Rounds(500); round++)
        {
            var text = Fuzzing.Damage(
                Version1,
                ["\t", "\n", "_", "2147483647", "99999999999", "\ud800", "habit\t", "一條"],
                random
            );
            var failure = Record.Exception(() =>
            {
                var findings = Plain
                    .With(new CheckerOptions { Profile = Profile.Parse(text) })
                    .Check("練，一條項練和計畫");
                Assert.All(findings, finding => Assert.InRange(finding.Suggestions[0].Confidence, 0, 1));
            });
            Assert.True(failure is null or KanwuException, text);
        }
    }

    private static MarkedText Marked(string written, int offset, string right) =>
        new(written, [new Mark(offset, written[offset].ToString(), right)]);

    /// <summary>Finds what another method does, with too little confidence for the balanced mode.</summary>
    private sealed class Doubting(IMethod sure) : IMethod
    {
        private const double Confidence = 0.4;

        public IReadOnlyList<Finding> Find(
            string text,
            CheckerOptions options,
            double? leastConfidence,
            CancellationToken cancellationToken
        ) =>
            (leastConfidence ?? Thresholds.Of(options.Mode)) > Confidence
                ? []
                : [.. sure.Find(text, options, null, cancellationToken).Select(Doubted)];

        private static Finding Doubted(Finding finding) =>
            finding with
            {
                Suggestions = [finding.Suggestions[0] with { Confidence = Confidence }],
            };
    }
}
