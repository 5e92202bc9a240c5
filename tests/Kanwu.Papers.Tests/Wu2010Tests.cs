using Kanwu.Papers.Wu2010;

namespace Kanwu.Papers.Tests;

public class Wu2010Tests
{
    private const string Essay = EveryMethodTests.Essay;

    [Fact]
    public void Reproduces_the_perplexities_of_table_3_and_its_choice()
    {
        const double First = 0.025728988,
            Second = 0.045690212;
        (double ErrorModel, double LanguageModel, double Perplexity)[] table =
        [
            (1, 2.09e-9, 782.669809),
            (First, 1.88e-5, 127.442812),
            (First * Second, 1.05e-4, 200.716961),
            (Second, 1.17e-8, 1232.6714),
        ];
        var rows = Array.ConvertAll(table, row => new Replacement(
            [],
            Math.Log(row.ErrorModel),
            Math.Log(row.LanguageModel),
            Length: 3
        ));

        // The table prints its language-model probabilities to three figures.
        Assert.All(table.Zip(rows), pair =>
            Assert.InRange(pair.Second.Perplexity / pair.First.Perplexity, 0.998, 1.002)
        );
        Assert.Same(rows[1], Replacement.Best(rows));
    }

    [Fact]
    public void Precision_mode_is_the_intersection_and_detection_mode_the_union()
    {
        var (templates, channel) = (
            Method.Named("wu2010-template", "ratio=0").Changes(Essay),
            Method.Named("wu2010-channel").Changes(Essay)
        );
        var merged = Method.Named("wu2010", "ratio=0");
        Assert.NotEmpty(templates.Except(channel));
        Assert.NotEmpty(merged.In(Mode.Precise).Changes(Essay));
        Assert.Equal(templates.Intersect(channel).ToHashSet(), merged.In(Mode.Precise).Changes(Essay));
        Assert.Equal(
            channel.UnionBy(templates, change => change.Offset).ToHashSet(),
            merged.In(Mode.Thorough).Changes(Essay)
        );
    }

    [Theory]
    [InlineData("top=0")]
    [InlineData("ssst=off")]
    public void A_template_needs_its_character_in_the_chosen_sets(string setting) =>
        Assert.Empty(Method.Named("wu2010-template", setting, "sc2=off").Check("我們要解決問提。"));

    [Fact]
    public void The_published_templates_fire_on_a_correct_phrase_and_the_ratio_stops_them()
    {
        Assert.NotEmpty(Method.Named("wu2010-template", "ratio=0").Check("心是很重要的。"));
        Assert.Empty(Method.Named("wu2010-template").Check("心是很重要的。"));
    }

    [Fact]
    public void Mined_templates_correct_a_phrase_that_is_no_dictionary_word()
    {
        Assert.Equal(
            "我們都是好朋友。",
            Method.Named("wu2010-template", "dictionary-templates=off").Fix("我們都事好朋友。")
        );
        Assert.Empty(
            Method
                .Named("wu2010-template", "dictionary-templates=off", "corpus-templates=off")
                .Check("我們都事好朋友。")
        );
    }

    [Fact]
    public void A_teachers_templates_apply_in_either_script()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("mine.txt", "# 七年級\n開一個誤會 → 開一個舞會\n復習\t複習\n");
        var checker = Method.Named("wu2010-template", $"templates={path}");
        Assert.Equal("複習完就開一個舞會。", checker.Fix("復習完就開一個誤會。"));
        Assert.Equal("复习完就开一个舞会。", checker.Fix("复习完就开一个误会。"));
    }

    [Fact]
    public void Chang_changes_the_most_and_lin_one_character_in_a_clause()
    {
        var lin = Method.Named("lin2002");
        Assert.True(
            Method.Named("chang1995").Check(Essay).Count
                > Math.Max(lin.Check(Essay).Count, Method.Named("huang2007").Check(Essay).Count)
        );
        Assert.Equal("這是他的特徵。", lin.Fix("這是他的特微。"));
        Assert.Single(lin.Check("他的特微和我的特微。"));
    }
}
