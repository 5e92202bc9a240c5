using Kanwu.Hosting;

namespace Kanwu.Server.Tests;

public sealed class GlosserTests
{
    private static readonly Glosser Glosser = new(Checker.CreateDefault());

    [Theory]
    [InlineData("遇到[措]折的時候", "挫", "*措cuò 折zhé", "*挫cuò 折zhé")]
    [InlineData("去银[形]取钱", "行", "银yín *形xíng", "银yín *行háng")]
    [InlineData("跑[的]很快", "得", "*的de", "*得de")]
    [InlineData("慢慢[的]走", "地", "*的de", "*地de")]
    [InlineData("我們[們]去", "", "我wǒ 們men *們men", "我wǒ 們men")]
    [InlineData("好[環]", "環境", "環huán", "環huán *境jìng")]
    [InlineData("很[要重]", "重要", "*要yào *重zhòng", "*重zhòng *要yào")]
    [InlineData("😀[𠮷]!", "吉", "*𠮷", "*吉jí")]
    public void The_whole_word_is_read_as_it_is_in_context(
        string marked,
        string suggestion,
        string written,
        string meant
    )
    {
        var gloss = Gloss(marked, suggestion);
        Assert.Equal((written, meant), (Spell(gloss.Written), Spell(gloss.Meant)));
    }

    [Theory]
    [InlineData("星[其]六", "期", "星ㄒㄧㄥ *期ㄑㄧˊ 六ㄌㄧㄡˋ")]
    [InlineData("倒垃[及]", "圾", "垃ㄌㄜˋ *圾ㄙㄜˋ")]
    [InlineData("頭[發]", "髮", "頭ㄊㄡˊ *髮ㄈㄚˇ")]
    public void Zhuyin_gives_the_readings_of_Taiwan(string marked, string suggestion, string meant) =>
        Assert.Equal(meant, Spell(Gloss(marked, suggestion, zhuyin: true).Meant));

    [Fact]
    public void The_meaning_is_the_words() =>
        Assert.StartsWith("setback", Gloss("不怕[措]折", "挫").Meaning, StringComparison.Ordinal);

    [Theory]
    [InlineData("不怕[措]折", "挫", "措折")]
    [InlineData("，[在]來", "再", "在來")]
    public void The_word_to_keep_is_more_than_one_character(string marked, string suggestion, string word) =>
        Assert.Equal(word, Gloss(marked, suggestion).WordToKeep);

    [Fact]
    public void Any_text_can_be_glossed()
    {
        var random = new Random(6);
        string Piece() =>
            string.Concat(random.GetItems(["我", "們", "挫", "折", "😀", "\ud800", "a", "，", "\n"], random.Next(4)));
        for (var round = 0; round < Fuzzing.Rounds(500); round++)
        {
            var (excerpt, suggestion) = (new Excerpt(Piece(), Piece(), Piece()), Piece());
            var gloss = Glosser.Gloss(excerpt, suggestion, zhuyin: round % 2 == 0);
            Assert.Contains(
                suggestion,
                string.Concat(gloss.Meant.Select(square => square.Character)),
                StringComparison.Ordinal
            );
            Assert.Contains(
                excerpt.Original,
                string.Concat(gloss.Written.Select(square => square.Character)),
                StringComparison.Ordinal
            );
        }
    }

    private static Gloss Gloss(string marked, string suggestion, bool zhuyin = false)
    {
        var parts = marked.Split('[', ']');
        return Glosser.Gloss(new Excerpt(parts[0], parts[1], parts[2]), suggestion, zhuyin);
    }

    private static string Spell(IEnumerable<Square> word) =>
        string.Join(' ', word.Select(square => (square.Changed ? "*" : "") + square.Character + square.Reading));
}
