using System.Text;

namespace Kanwu.Evaluation.Tests;

public class SetReadingTests
{
    internal const string Documents = """
        <DOC Nid="00007">
        <p>弟弟說 1<2 & 他己經懂了。</p>
        <TEXT>
        <MISTAKE wrong_position=12>
        <wrong>己經</wrong>
        <correct>已經</correct>
        </MISTAKE>
        </TEXT>
        </DOC>
        <DOC Nid="00008">
        <P>窗外下著小雨。</P>
        <TEXT><MISTAKE wrong_position=0></MISTAKE></TEXT>
        </DOC>
        """;

    internal const string Essay = """
        <ESSAY title="我的"週末"">
        <TEXT>
        <PASSAGE id="A-1">我在家，明天在家一點鹽，再問福物生。</PASSAGE>
        <PASSAGE id="A-2">天氣很好。
        </TEXT>
        <MISTAKE id="A-1" location="7"><WRONG>在家</WRONG><CORRECTION>再加</CORRECTION></MISTAKE>
        <MISTAKE id="A-1" location="15"><WRONG>福物生</WRONG><CORRECTION>服務生</CORRECTION></MISTAKE>
        <MISTAKE id="A-1" location="16"><WRONG>福物生</WRONG><CORRECTION>服務生</CORRECTION></MISTAKE>
        </ESSAY>
        """;

    internal const string Input = "(NID=01) 你因該來。\r\n(pid=B-2)\t天氣很好。\r\n";
    internal const string Truth = "\tB-2, 0 \n01, 2, 應,";

    [Fact]
    public void Reads_two_columns_and_skips_empty_lines() =>
        Assert.Equal(
            [new("因該", "應該") { Id = "1" }, new("很\u2028好", "很\u2028好") { Id = "3" }],
            Parse("因該\t應該\r\n\r\n很\u2028好\t很\u2028好").Sentences
        );

    [Fact]
    public void Reads_the_sgml_of_2013_with_its_bare_attributes_and_signs() =>
        Assert.Equal(
            [
                new("弟弟說 1<2 & 他己經懂了。", "弟弟說 1<2 & 他已經懂了。") { Id = "00007" },
                new("窗外下著小雨。", "窗外下著小雨。") { Id = "00008" },
            ],
            Parse(Documents).Sentences
        );

    [Fact]
    public void Corrects_the_occurrence_at_the_position_and_counts_a_repeated_phrase_once()
    {
        var set = Parse(Essay);
        Assert.Equal(
            ["我在家，明天再加一點鹽，再問服務生。", "天氣很好。"],
            set.Sentences.Select(sentence => sentence.Corrected)
        );
        Assert.Equal([7, 8, 15, 16], set.Truth[0].Corrections.Select(correction => correction.Position));
        Assert.Empty(set.Warnings);
    }

    [Theory]
    [InlineData("location=\"7\"", "location=\"9\"")]
    [InlineData("在家</WRONG><CORRECTION>再加", "昨天在家</WRONG><CORRECTION>昨天再加")]
    public void Places_a_mistake_that_was_miscounted_or_miscopied(string part, string replacement) =>
        Assert.Equal(Parse(Essay).Sentences, Parse(Essay.Replace(part, replacement)).Sentences);

    [Fact]
    public void Warns_of_a_mistake_that_fits_nowhere() =>
        Assert.StartsWith("set:6: ", Assert.Single(Parse(Essay.Replace("<WRONG>在家", "<WRONG>山水")).Warnings));

    [Fact]
    public void Pairs_a_bakeoffs_input_with_its_truth_by_id() =>
        Assert.Equal(
            ["你應該來。", "天氣很好。"],
            Parse(Input, Truth).Sentences.Select(sentence => sentence.Corrected)
        );

    [Theory]
    [InlineData("", null, "set: this file has no sentences.")]
    [InlineData("好\t好\n好", null, "set:2: expected two columns")]
    [InlineData("好\t好", "1, 0", "set: a truth file goes only with")]
    [InlineData("(NID=1) 好\n好", null, "set:2: expected (NID=")]
    [InlineData("(NID=1) 好\n(NID=1) 好", null, "set: the id 1 is used twice.")]
    [InlineData("(NID=1) 好", "2, 0", "truth: there is no line for sentence 1.")]
    [InlineData("(NID=1) 好", "1, 0\n2, 0", "truth: the input has no sentence 2.")]
    [InlineData("(NID=1) 好", "1, 好", "truth:1: expected positions")]
    [InlineData("(NID=1) 好", "1, 99999999999, 好", "truth:1: expected positions")]
    [InlineData("<DOC Nid=1>\n<MISTAKE>", null, "set:2: this MISTAKE has no position.")]
    public void Says_where_a_file_is_wrong(string text, string? truth, string message) =>
        Assert.StartsWith(message, Assert.Throws<KanwuException>(() => Parse(text, truth)).Message);

    [Fact]
    public void Takes_a_byte_order_mark_and_a_stray_byte_but_not_another_encoding()
    {
        using var folder = new TemporaryFolder();
        Assert.Equal(
            "因該\uFFFD",
            LabelledTsv.Read(folder.Write("a", [.. "\uFEFF因該"u8, 0x85, .. "\t應該"u8]))[0].Written
        );
        Assert.Equal(
            "因該",
            LabelledTsv.Read(folder.Write("b", Encoding.Unicode.GetBytes("\uFEFF因該\t應該")))[0].Written
        );
        var big5 = folder.Write("c", [0xA6, 0x5D, 0xB8, 0xD3, 0x09, 0xC0, 0xB3, 0xB8, 0xD3]);
        Assert.EndsWith("is not UTF-8.", Assert.Throws<KanwuException>(() => LabelledTsv.Read(big5)).Message);
    }

    [Fact]
    public void Joined_sets_keep_sentences_with_the_same_id_apart() =>
        Assert.Equal(
            ["1-1", "2-1"],
            LabelledSet.Join([Parse("好\t好"), Parse("因該\t應該")]).Truth.Select(answer => answer.Id)
        );

    internal static LabelledSet Parse(string text, string? truth = null) =>
        LabelledSet.Parse(new SetFile("set", text), truth is null ? null : new SetFile("truth", truth));

    [Theory]
    [InlineData("錯句\t正句\n\t\n不怕措折\t不怕挫折\n")]
    [InlineData("source\ttarget\t\r  \r不怕措折\t不怕挫折\t\r")]
    public void Headings_and_empty_rows_and_columns_are_skipped(string table)
    {
        var sentence = Assert.Single(LabelledTsv.Parse(new SetFile("a.tsv", table)));
        Assert.Equal(("不怕措折", "不怕挫折"), (sentence.Written, sentence.Corrected));
    }
}
