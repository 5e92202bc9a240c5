using Kanwu.Papers.Chang2015;
using Kanwu.Papers.Running;
using Kanwu.Text;

namespace Kanwu.Papers.Tests;

public class Chang2015Tests
{
    internal const string OwnRules =
        "version: 1\nlist time: 六 七\nrule: Hours are 點.\npattern: !第 <time> "
        + "[天→點] 半? 起床|<verb>\nfires: 六天起床。\nquiet: 第六天起床。\n";

    private static readonly RuleBook Book = Parse(RuleFormat.BuiltIn);

    public static TheoryData<string> RuleNames => [.. Book.Rules.Select(rule => rule.Name)];

    [Theory]
    [InlineData('讀', '圖', 0.875)]
    [InlineData('在', '再', 1)]
    [InlineData('媽', '熊', 0.125)]
    public void Zhuyin_similarity_is_the_mean_of_four_parts(char first, char second, double similarity) =>
        Assert.Equal(similarity, Similarity.OfSound(Method.Model.Main.Characters, first, second));

    [Fact]
    public void Form_similarity_grows_with_shared_components()
    {
        var characters = Method.Model.Main.Characters;
        Assert.Equal(1, Similarity.OfForm(characters, '晴', '晴'));
        Assert.InRange(
            Similarity.OfForm(characters, '晴', '睛'),
            Similarity.OfForm(characters, '晴', '跑') + 0.2,
            0.99
        );
    }

    [Fact]
    public void The_tagger_tags_a_plain_sentence()
    {
        var ids = Method.Fold("他們在學校買了三本書");
        var words = Method.Model.Dictionary.MostProbable(ids);
        var tags = Method.Model.Tagger.Best(ids, words).Tags;
        Assert.Equal([Tag.Pron, Tag.Adp, Tag.Noun, Tag.Verb], tags[..4]);
        Assert.Equal(Tag.Noun, tags[^1]);
    }

    [Fact]
    public void The_regression_corrects_the_papers_example_and_its_threshold_holds_it_back()
    {
        Assert.Equal("因為他必須工作。", Method.Named("chang2015", "rules=off").Fix("因偽他必須工作。"));
        Assert.Empty(Method.Named("chang2015", "threshold=1").Check("因偽他必須工作。"));
    }

    [Theory]
    [MemberData(nameof(RuleNames))]
    public void Each_rule_fires_and_keeps_quiet_where_its_examples_say(string name)
    {
        var rule = Book.Rules.Single(rule => rule.Name == name);
        Assert.Contains(rule, Fired(Assert.Single(rule.Fires)));
        Assert.Empty(Fired(Assert.Single(rule.Quiet)));
    }

    [Theory]
    [InlineData("媽媽工作很辛苦，但是他從來不抱怨。", "媽媽工作很辛苦，但是她從來不抱怨。")]
    [InlineData("我有一個妹妹。他很可愛。", "我有一個妹妹。她很可愛。")]
    [InlineData("爸爸很忙，她每天加班。", "爸爸很忙，他每天加班。")]
    public void A_pronoun_follows_its_antecedent(string written, string corrected)
    {
        Assert.Equal(corrected, Method.Named("chang2015").Fix(written));
        Assert.Empty(Method.Named("chang2015", "pronouns=off").Check(written));
    }

    [Theory]
    [InlineData("媽媽帶弟弟出門，他很開心。")]
    [InlineData("媽媽去找老師，他不在。")]
    [InlineData("媽媽很喜歡他。")]
    [InlineData("姊姊回來了，他們都很高興，其他人也是。")]
    public void A_pronoun_that_may_mean_someone_else_stays(string text) =>
        Assert.Empty(Method.Named("chang2015").Check(text));

    [Fact]
    public void A_teachers_rules_replace_ours()
    {
        using var folder = new TemporaryFolder();
        var checker = Method.Named("chang2015", $"rule-file={folder.Write("rules.txt", OwnRules)}", "regression=off");
        Assert.Equal("我七點半起床，跑的很快。第六天起床。", checker.Fix("我七天半起床，跑的很快。第六天起床。"));
    }

    [Theory]
    [InlineData("version: 2", "rules:1: this Kanwu reads version 1")]
    [InlineData("rule: a\npattern: <colour> [的→地]", "rules:2: there is no list <colour>")]
    [InlineData("rule: a\npattern: 很 的", "rules:2: a pattern needs one correction")]
    [InlineData("rule: a", "rules:1: the last rule has no pattern")]
    public void Says_where_a_rule_file_is_wrong(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<KanwuException>(() => Parse(UserFile.Of("rules", text))).Message);

    internal static RuleBook Parse(UserFile file) =>
        RuleFormat.Parse(file, Method.Model.Main.Alphabet, Method.Model.Dictionary);

    private static IEnumerable<Rule> Fired(string text) =>
        Sentences
            .Split(text, Method.Model.Main.Alphabet)
            .SelectMany(sentence => Book.Verdicts(sentence.Ids, Method.Model.Dictionary.MostProbable(sentence.Ids)))
            .Select(verdict => verdict.Rule);
}
