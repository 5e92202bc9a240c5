using System.Text;
using Kanwu.Characters;
using Kanwu.Checking;

namespace Kanwu.Tests;

public class CharacterTests
{
    private static readonly CheckingModel Model = CheckingModel.Default;

    [Theory]
    [InlineData("zhi1", "zhī", "ㄓ")]
    [InlineData("lu:4", "lǜ", "ㄌㄩˋ")]
    [InlineData("xue2", "xué", "ㄒㄩㄝˊ")]
    [InlineData("liu2", "liú", "ㄌㄧㄡˊ")]
    [InlineData("gui4", "guì", "ㄍㄨㄟˋ")]
    [InlineData("yong3", "yǒng", "ㄩㄥˇ")]
    [InlineData("de5", "de", "˙ㄉㄜ")]
    [InlineData("er2", "ér", "ㄦˊ")]
    public void A_reading_is_written_in_pinyin_and_Zhuyin(string numbered, string pinyin, string zhuyin)
    {
        var reading = Reading.Parse(numbered)!.Value;
        Assert.Equal((pinyin, zhuyin), (reading.Pinyin, reading.Zhuyin));
    }

    [Fact]
    public void Every_reading_in_the_table_survives_its_pinyin()
    {
        var readings = Enumerable
            .Range(0x4E00, 0x5200)
            .SelectMany(c => Model.Characters.Readings((char)c).ToArray())
            .Distinct()
            .ToList();
        Assert.True(readings.Count > 1200);
        Assert.All(readings, reading => Assert.Equal(reading, Reading.Parse(reading.Pinyin)));
    }

    [Theory]
    [InlineData('期', "qí")]
    [InlineData('垃', "lè")]
    [InlineData('行', "háng")]
    [InlineData('行', "xíng")]
    public void Taiwans_readings_and_second_readings_are_known(char character, string pinyin) =>
        Assert.Contains(Reading.Parse(pinyin)!.Value, Model.Characters.Readings(character).ToArray());

    [Theory]
    [InlineData("cuo4", "cuo4", "Same")]
    [InlineData("ma1", "ma3", "OtherTone")]
    [InlineData("yin1", "ying1", "Near")]
    [InlineData("qu4", "chu1", "Learner")]
    [InlineData("hao3", "gao3", "Keyboard")]
    [InlineData("ma1", "xiong2", "None")]
    public void Readings_are_related_by_how_they_get_confused(string first, string second, string relation) =>
        Assert.Equal(relation, Sounds.Relate(Reading.Parse(first)!.Value, Reading.Parse(second)!.Value).ToString());

    [Theory]
    [InlineData('己', '已', true)]
    [InlineData('辨', '辯', true)]
    [InlineData('未', '末', true)]
    [InlineData('我', '龜', false)]
    public void Shapes_are_compared_by_parts_and_outline(char first, char second, bool alike) =>
        Assert.Equal(alike, Model.Characters.Shape(first, second) >= Shapes.Alike);

    [Fact]
    public void Cangjie_codes_and_parts_are_known()
    {
        Assert.Equal("QTA", Encoding.ASCII.GetString(Model.Characters.Cangjie('措')));
        Assert.Equal('昔', Shapes.SharedPart(Model.Characters, '措', '錯')?.Code);
    }

    [Fact]
    public void A_pair_never_seen_has_a_probability_below_a_common_one()
    {
        var unseen = Model.Channel.Find(Model.Alphabet.Fold('鶯'), Model.Alphabet.Fold('應'))!.Value;
        var common = Model.Channel.Find(Model.Alphabet.Fold('因'), Model.Alphabet.Fold('應'))!.Value;
        Assert.Equal(0, unseen.Seen);
        Assert.InRange(unseen.Cost, common.Cost + 1, byte.MaxValue - 1);
    }
}
