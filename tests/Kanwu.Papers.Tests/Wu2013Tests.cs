using Kanwu.Papers.Wu2013;

namespace Kanwu.Papers.Tests;

public sealed class Wu2013Tests : IDisposable
{
    internal const string Arpa = """
        \data\
        ngram 1=7
        ngram 2=1

        \1-grams:
        -99 <s> 0
        -1 </s>
        -9 <unk>
        -1 的 -0.3
        -2 氣憤 0
        -8 气氛 0
        -1 。 0

        \2-grams:
        -0.5 的 氣憤

        \end\
        """;

    internal const string Table = "# Kanwu translation table: typo, correction, probability\n气份 气愤 0.9\n";

    private const string Sentence = "教室裡有不一樣的氣份。";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("detector=DICT")]
    [InlineData("detector=corp")]
    [InlineData("detector=WEB")]
    [InlineData("sets=FULL+WT")]
    [InlineData("sets=SND+WT")]
    [InlineData("sets=SND+SHP")]
    [InlineData("equation=sum")]
    public void Translates_the_papers_example_in_every_setting(string setting) =>
        Assert.Equal("教室裡有不一樣的氣氛。", Method.Named("wu2013", setting).Fix(Sentence));

    [Theory]
    [InlineData("心是很重要的。")]
    [InlineData("除了要有超世之才，也要有堅定的意志。")]
    public void Leaves_the_papers_correct_runs_alone(string text) => Assert.Empty(Method.Named("wu2013").Check(text));

    [Fact]
    public void Only_the_dictionary_takes_a_common_pair_of_words_for_a_typo()
    {
        var table = $"table={folder.Write("table.txt", "我的 我得 1")}";
        Assert.Equal("我得。", Method.Named("wu2013", table, "penalty=-20", "detector=DICT").Fix("我的。"));
        Assert.All(["CORP", "WEB", "DICT+WEB"], detector =>
            Assert.Empty(Method.Named("wu2013", table, "penalty=-20", $"detector={detector}").Check("我的。"))
        );
    }

    [Fact]
    public void Only_the_full_sets_have_loosely_similar_sounds()
    {
        Assert.Equal("他是我的好朋友。", Method.Named("wu2013", "sets=FULL+WT").Fix("他是我的好蹦友。"));
        Assert.Empty(Method.Named("wu2013").Check("他是我的好蹦友。"));
    }

    [Fact]
    public void Equation_1_is_computed_as_printed_or_with_a_sum()
    {
        Assert.Equal(
            Math.Log10(0.625),
            GeneratedTranslations.Log10Probability(100, 20, 0.5, asPrinted: true)!.Value,
            12
        );
        Assert.Equal(Math.Log10(0.4), GeneratedTranslations.Log10Probability(80, 20, 0.5, asPrinted: false)!.Value, 12);
        Assert.Null(GeneratedTranslations.Log10Probability(20, 20, 0.5, asPrinted: true));
    }

    [Fact]
    public void An_exported_table_gives_the_same_corrections_and_is_never_overwritten()
    {
        var expected = Method.Named("wu2013", $"export-table={folder["out.txt"]}").Fix(EveryMethodTests.Essay);
        Assert.NotEqual(EveryMethodTests.Essay, expected);
        Assert.Equal(expected, Method.Named("wu2013", $"table={folder["out.txt"]}").Fix(EveryMethodTests.Essay));
        Assert.Throws<KanwuException>(() => Method.Named("wu2013", $"export-table={folder["out.txt"]}"));
    }

    [Fact]
    public void A_loaded_table_decides_the_translation() =>
        Assert.Equal(
            "教室裡有不一樣的氣憤。",
            Method.Named("wu2013", $"table={folder.Write("table.txt", Table)}", "penalty=-3").Fix(Sentence)
        );

    [Fact]
    public void A_loaded_language_model_decides_the_translation() =>
        Assert.Equal(
            "教室裡有不一樣的氣憤。",
            Method.Named("wu2013", $"lm={folder.Write("words.arpa", Arpa)}").Fix(Sentence)
        );

    [Fact]
    public void A_character_model_of_any_order_loads()
    {
        var longer = string.Concat(
            Enumerable
                .Range(2, 6)
                .Select(order => $"\\{order}-grams:\n-1 {string.Join(' ', Enumerable.Repeat("氣", order))}\n")
        );
        var path = folder.Write("characters.arpa", $"\\data\\\n\\1-grams:\n-1 氣\n-1 憤\n-9 <unk>\n{longer}\\end\\\n");
        Assert.Equal("教室裡有不一樣的氣憤。", Method.Named("wu2013", $"lm={path}").Fix(Sentence));
    }
}
