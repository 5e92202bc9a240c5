using Kanwu.Papers.Ncku2013;

namespace Kanwu.Papers.Tests;

public class Ncku2013Tests
{
    [Theory]
    [InlineData(100, 1000, 10, 0.5)]
    [InlineData(100, 100, 100, 0)]
    [InlineData(100, 100, 0, double.PositiveInfinity)]
    public void Normalised_web_distance_follows_equation_5(double first, double second, double both, double distance) =>
        Assert.Equal(distance, Relatedness.Distance(first, second, both, documents: 1_000_000), 12);

    [Fact]
    public void Characters_that_share_documents_are_more_related()
    {
        var index = Method.Model.Cooccurrence;
        Assert.True(
            Relatedness.Mean(index, Method.Fold("醫")[0], Method.Fold("病藥療"))
                > Relatedness.Mean(index, Method.Fold("衣")[0], Method.Fold("病藥療"))
        );
    }

    [Fact]
    public void Corrects_one_character_in_each_clause()
    {
        Assert.Single(Method.Named("ncku2013").Check("不怕措折才能解決問提。"));
        Assert.Equal(
            "不怕挫折，才能解決問題。",
            Method.Named("ncku2013", "rerank=off").Fix("不怕措折，才能解決問提。")
        );
    }

    [Fact]
    public void The_rerank_changes_the_choice_only_when_there_is_more_than_one_candidate()
    {
        var plain = Method.Named("ncku2013", "margin=0", "rerank=off").Fix(EveryMethodTests.Essay);
        Assert.Equal(plain, Method.Named("ncku2013", "margin=0", "candidates=1").Fix(EveryMethodTests.Essay));
        Assert.NotEqual(plain, Method.Named("ncku2013", "margin=0").Fix(EveryMethodTests.Essay));
    }
}
