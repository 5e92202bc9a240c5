using CsCheck;

namespace Kanwu.Papers.Tests;

public class EveryMethodTests
{
    internal const string Essay =
        "上個星期，我們全班到山上露營。一路上大家有說有笑，氣份非常熱烈。雖然遇到不少固難，可是沒有人放棄，因為老師說過，不要害怕措折。"
        + "晚上我們圍著營火唱歌，他跑的很快，第一個去撿木柴。媽媽很擔心，但是他沒有打電話來。我覺的這次的經驗很保貴，以後我因該更努力，在接在厲。";

    public static TheoryData<string> Names => [.. PaperMethods.Names];

    [Theory]
    [InlineData("wu2010")]
    [InlineData("wu2010-template")]
    [InlineData("wu2010-channel")]
    [InlineData("wu2013")]
    [InlineData("ncku2013")]
    [InlineData("chang2015")]
    [InlineData("huang2007")]
    public void Corrects_a_broken_word_in_the_writers_script(string name)
    {
        Assert.Equal("😀 A4 我們要解決問題。\r\n", Method.Named(name).Fix("😀 A4 我們要解決問提。\r\n"));
        Assert.Equal("我们要解决问题。", Method.Named(name).Fix("我们要解决问提。"));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Findings_are_in_order_and_name_the_text_they_cover(string name)
    {
        var checker = Method.Named(name).In(Mode.Thorough);
        Gen.String[Gen.Char["我們的問提措折他媽在，。\n A1𠮷あ"], 0, 40]
            .Sample(
                text =>
                {
                    var end = 0;
                    foreach (var finding in checker.Check(text))
                    {
                        Assert.InRange(finding.Offset, end, text.Length - 1);
                        Assert.Equal(text.Substring(finding.Offset, 1), finding.Original);
                        Assert.NotEqual(finding.Original, finding.Suggestions[0].Text);
                        Assert.InRange(finding.Suggestions[0].Confidence, 0, 1);
                        Assert.NotEmpty(finding.Message);
                        end = finding.End;
                    }
                },
                seed: "0000000000a1",
                iter: 60,
                threads: 1
            );
    }

    [Fact]
    public void A_line_without_punctuation_is_checked_whole_and_once() =>
        Assert.Equal(
            string.Concat(Enumerable.Repeat("我們要解決問題", 150)),
            Method.Named("wu2013").Fix(string.Concat(Enumerable.Repeat("我們要解決問提", 150)))
        );

    [Fact]
    public void Leaves_ignored_kinds_and_japanese_alone()
    {
        var checker = Method.Named("chang2015");
        Assert.Equal(FindingKind.Particle, Assert.Single(checker.Check("他跑的很快。")).Kind);
        Assert.Empty(checker.With(new CheckerOptions { IgnoredKinds = [FindingKind.Particle] }).Check("他跑的很快。"));
        Assert.Empty(Method.Named("chang1995").Check("今日は天気がいいので、公園を散歩しました。"));
    }

    [Theory]
    [InlineData("wu2011", "top=1", "the methods are kanwu, wu2010, wu2010-template")]
    [InlineData("wu2013", "top=1", "its settings are detector, ")]
    [InlineData("wu2013", "detector=google", "it takes DICT+WEB, DICT, CORP, WEB.")]
    [InlineData("wu2010", "top=many", "it takes a whole number from 0 to 100.")]
    [InlineData("ncku2013", "margin=NaN", "it takes a number.")]
    [InlineData("kanwu", "top=1", "has no settings")]
    [InlineData("wu2010", "templates=absent.txt", "absent.txt: no such file.")]
    [InlineData("lin2002", "confusion=absent", "absent: no such folder")]
    public void Says_what_is_valid(string name, string setting, string message) =>
        Assert.Contains(message, Assert.Throws<KanwuException>(() => Method.Named(name, setting)).Message);

    [Fact]
    public void Every_default_is_a_valid_value() =>
        Assert.All(PaperMethods.All.SelectMany(method => method.Settings).Where(setting => !setting.IsPath), setting =>
            Assert.True(setting.Accepts(setting.Default), setting.Key)
        );
}
