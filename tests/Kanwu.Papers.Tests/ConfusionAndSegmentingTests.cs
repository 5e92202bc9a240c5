using System.Text;
using CsCheck;
using Kanwu.Papers.Confusions;
using Kanwu.Papers.Segmenting;

namespace Kanwu.Papers.Tests;

public class ConfusionAndSegmentingTests
{
    internal const string Sounds =
        "漢字\t同音同調\t同音異調\t近音同調\t近音異調\t同部首同筆畫數\n題\t提\t\t\t\t\n提\t題\t\t\t\t\n";
    internal const string Shapes = "徵,微懲\n";

    [Fact]
    public void Backward_longest_first_takes_words_from_the_end() =>
        Assert.Equal(
            ["研究", "生命", "的", "措", "折"],
            Spell("研究生命的措折", Method.Model.Dictionary.BackwardLongestFirst(Method.Fold("研究生命的措折")))
        );

    [Fact]
    public void Both_segmenters_cover_the_text_exactly() =>
        Gen.String[Gen.Char["研究生命中國人的，A"], 0, 20]
            .Sample(
                text =>
                {
                    Assert.Equal(
                        text,
                        string.Concat(Spell(text, Method.Model.Dictionary.BackwardLongestFirst(Method.Fold(text))))
                    );
                    Assert.Equal(
                        text,
                        string.Concat(Spell(text, Method.Model.EnlargedDictionary.MostProbable(Method.Fold(text))))
                    );
                },
                seed: "0000000000a1",
                iter: 300,
                threads: 1
            );

    [Theory]
    [InlineData("HOUGK", "HOUUK", true)]
    [InlineData("ABC", "AC", true)]
    [InlineData("AB", "ABC", true)]
    [InlineData("ABC", "CBA", false)]
    [InlineData("A", "ABC", false)]
    [InlineData("", "A", false)]
    public void Counts_cangjie_keys_as_the_papers_do(string first, string second, bool near) =>
        Assert.Equal(near, ConfusionSets.OneKeyApart(Encoding.ASCII.GetBytes(first), Encoding.ASCII.GetBytes(second)));

    [Theory]
    [InlineData("辦", "SameSound", "半")]
    [InlineData("份", "OtherTone", "氛")]
    [InlineData("生", "NearSound", "身")]
    [InlineData("徵", "Cangjie1", "微")]
    public void The_sets_hold_what_their_names_say(string character, string kind, string member) =>
        Assert.Contains(
            Method.Fold(member)[0],
            Method.Model.ConfusionSets[Method.Fold(character)[0], Enum.Parse<Likeness>(kind)].ToArray()
        );

    [Fact]
    public void The_bakeoffs_confusion_files_replace_ours()
    {
        using var folder = new TemporaryFolder();
        folder.Write("Set_SimilarPronunciation.txt", "\uFEFF" + Sounds.ReplaceLineEndings("\r\n"));
        folder.Write("Set_SimilarShape.txt", Shapes);
        Assert.Equal(
            "解決問題，不怕措折。",
            Method.Named("wu2013", $"confusion={folder.Path}").Fix("解決問提，不怕措折。")
        );
        var sets = BakeoffConfusionFiles.Read(folder.Path, Method.Model.Main);
        Assert.Equal(Method.Fold("微"), sets[Method.Fold("徵")[0], Likeness.Cangjie1].ToArray());
        Assert.Equal(Method.Fold("懲"), sets[Method.Fold("徵")[0], Likeness.Cangjie2].ToArray());
    }

    [Fact]
    public void A_wide_lattice_finds_what_trying_every_combination_finds()
    {
        var bigrams = Method.Model.Main.CharacterModel;
        var options = Method.Fold("在再的得");
        Gen.String[Gen.Char["我們家見說好"], 5, 5]
            .Sample(
                text =>
                {
                    var ids = Method.Fold(text);
                    var choices = Array.ConvertAll(options, id => new Choice(id, 0));
                    var found = new Lattice(bigrams, 2, null, beam: 4).Search(ids, 0, 5, at =>
                        at is 1 or 2 ? choices : null
                    )[0];
                    var costs =
                        from a in options
                        from b in options
                        select bigrams.Bigram(ids[0], a) + bigrams.Bigram(a, b) + bigrams.Bigram(b, ids[3]);
                    Assert.Equal(bigrams.Unigram(ids[0]) + costs.Min() + bigrams.Bigram(ids[3], ids[4]), found.Cost);
                },
                seed: "0000000000a1",
                iter: 50,
                threads: 1
            );
    }

    [Fact]
    public void A_file_in_another_encoding_is_refused()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("big5.txt", [0xA6, 0x5D, 0xB8, 0xD3, 0x20, 0xC0, 0xB3, 0xB8, 0xD3]);
        Assert.EndsWith(
            "it is not UTF-8.",
            Assert.Throws<KanwuException>(() => Method.Named("wu2010", $"templates={path}")).Message
        );
    }

    private static IEnumerable<string> Spell(string text, Word[] words) =>
        words.Select(word => text[word.Start..word.End]);
}
