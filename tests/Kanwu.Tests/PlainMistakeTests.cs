using Kanwu.Mistakes;

namespace Kanwu.Tests;

/// <summary>Mistakes that any reader sees.</summary>
public class PlainMistakeTests
{
    private static readonly Checker Balanced = Checker.CreateDefault();
    private static readonly Checker Thorough = Balanced.With(new CheckerOptions { Mode = Mode.Thorough });

    [Theory]
    [InlineData("我們必須必須在今天完成。", "我們必須在今天完成。")]
    [InlineData("这个方法可以提高提高了效率。", "这个方法可以提高了效率。")]
    [InlineData("系统会自动自动保存文件。", "系统会自动保存文件。")]
    [InlineData("他参加了参加了学校的比赛。", "他参加了学校的比赛。")]
    [InlineData("這是一個一個很好的例子。", "這是一個很好的例子。")]
    [InlineData("数据会被写入写入磁盘。", "数据会被写入磁盘。")]
    [InlineData("老師老師今天沒有來。", "老師今天沒有來。")]
    [InlineData("我们在在学校门口见面。", "我们在学校门口见面。")]
    [InlineData("展览将于下个月在在上海开幕。", "展览将于下个月在上海开幕。")]
    [InlineData("他明天会会来。", "他明天会来。")]
    [InlineData("我们需要对对数据进行清洗。", "我们需要对数据进行清洗。")]
    [InlineData("該功能已經支援支援中文。", "該功能已經支援中文。")]
    public void What_is_typed_twice_is_deleted(string text, string right)
    {
        Assert.Equal(right, Thorough.Fix(text));
        Assert.Equal(FindingKind.Extra, Assert.Single(Thorough.Check(text)).Kind);
    }

    [Fact]
    public void A_doubled_de_is_plain_enough_for_balanced_mode() =>
        Assert.Equal("这是我的书。", Balanced.Fix("这是我的的书。"));

    [Theory]
    [InlineData("我很xi歡這本書。", "我很喜歡這本書。")]
    [InlineData("今天我们去动物yuan玩。", "今天我们去动物园玩。")]
    [InlineData("妈妈给我买了一个dàn糕。", "妈妈给我买了一个蛋糕。")]
    [InlineData("我們在操場上ㄊㄧㄠˋ繩。", "我們在操場上跳繩。")]
    [InlineData("天空中有一隻ㄏㄨˊㄉㄧㄝˊ。", "天空中有一隻蝴蝶。")]
    [InlineData("谢谢你的bangzhu。", "谢谢你的帮助。")]
    [InlineData("我最喜欢吃pú tao。", "我最喜欢吃葡萄。")]
    [InlineData("老师biao扬了我。", "老师表扬了我。")]
    [InlineData("这个问题很jian单。", "这个问题很简单。")]
    [InlineData("我和朋you一起回家。", "我和朋友一起回家。")]
    [InlineData("我ㄐㄩㄝˊ得很開心。", "我覺得很開心。")]
    [InlineData("我们明天去tushuguan看书。", "我们明天去图书馆看书。")]
    [InlineData("他们今天很gao xing。", "他们今天很高兴。")]
    [InlineData("请大家zhu意安全。", "请大家注意安全。")]
    [InlineData("这个shu包很重。", "这个书包很重。")]
    [InlineData("弟弟很ke3爱。", "弟弟很可爱。")]
    [InlineData("這是我ㄉ書包。", "這是我的書包。")]
    [InlineData("你今天要去學校ㄇ？", "你今天要去學校嗎？")]
    public void A_reading_left_in_the_text_becomes_its_characters(string text, string right)
    {
        Assert.Equal(right, Thorough.Fix(text));
        Assert.Equal(FindingKind.Reading, Assert.Single(Thorough.Check(text)).Kind);
        Assert.Equal(text, Balanced.With(new CheckerOptions { IgnoredKinds = [FindingKind.Reading] }).Fix(text));
    }

    [Theory]
    [InlineData("銀行的行(háng)和行走的行(xíng)不同。")]
    [InlineData("先ping一下服务器，再用sudo重启。")]
    [InlineData("這個字讀ㄆㄠˇ，是跑步的跑。")]
    [InlineData("把name字段改成必填。")]
    [InlineData("他很man，也很nice。")]
    [InlineData("我叫Xiao Ming，来自北京。")]
    [InlineData("安装jieba分词库。")]
    [InlineData("清除cache之後再試一次。")]
    [InlineData("注音符號從ㄅㄆㄇㄈ開始。")]
    [InlineData("文件在bin目录下。")]
    [InlineData("这个change需要review。")]
    [InlineData("用户名是zhangsan。")]
    [InlineData("“好”的拼音是hǎo。")]
    [InlineData("不要再ㄍㄧㄥ了。")]
    [InlineData("桌子排成ㄇ字型。")]
    [InlineData("這個字的聲母是ㄉ。")]
    [InlineData("注音符號ㄉ和ㄊ很容易搞混。")]
    public void English_words_commands_names_and_glosses_stay(string text) =>
        Assert.DoesNotContain(Thorough.Check(text), finding => finding.Kind == FindingKind.Reading);

    [Theory]
    [InlineData("公告欄上貼著一張招領啟示。", "公告欄上貼著一張招領啟事。")]
    [InlineData("他急得走头无路。", "他急得走投无路。")]
    [InlineData("請於三十曰內回覆。", "請於三十日內回覆。")]
    [InlineData("請出示身分証。", "請出示身分證。")]
    [InlineData("早上我把行理再看了一遍。", "早上我把行李再看了一遍。")]
    [InlineData("我把行理放在車上。", "我把行李放在車上。")]
    [InlineData("欢迎加人我们的团队。", "欢迎加入我们的团队。")]
    [InlineData("周未我们去爬山。", "周末我们去爬山。")]
    [InlineData("请自已动手完成。", "请自己动手完成。")]
    public void Fixed_expressions_and_look_alikes_are_corrected(string text, string right) =>
        Assert.Equal(right, Thorough.Fix(text));

    [Fact]
    public void No_listed_expression_is_right_in_one_entry_and_wrong_in_another()
    {
        using var list = new StreamReader(typeof(Checker).Assembly.GetManifestResourceStream("fixed-expressions.txt")!);
        var entries = list.ReadToEnd()
            .Split('\n')
            .Where(line => !line.StartsWith('#'))
            .SelectMany(line => line.Split(' '));
        var rights = entries
            .Where(entry => entry.Length > 0)
            .Select(entry => entry.Split('(', ')'))
            .Select(parts => parts[0] + parts[1][0] + parts[2])
            .ToList();
        Assert.NotEmpty(rights);
        Assert.All(rights, right =>
            Assert.DoesNotContain(Balanced.Check(right), finding => finding.Kind == FindingKind.Idiom)
        );
    }

    [Theory]
    [InlineData("xian", "xian")]
    [InlineData("xi'an", "xi an")]
    [InlineData("tushuguan", "tu shu guan")]
    [InlineData("nv3hai2", "nü hai")]
    [InlineData("string", null)]
    public void Pinyin_is_cut_into_the_fewest_syllables(string text, string? syllables) =>
        Assert.Equal(syllables?.Split(' '), Syllables.OfPinyin(text)?.Select(syllable => syllable.Spelling));

    [Fact]
    public void Findings_by_rule_lie_on_the_text_whatever_it_holds()
    {
        string[] pieces =
        [
            "高",
            "xing",
            "gao xing",
            "ㄆㄠ",
            "ˇ",
            "˙",
            "ㄉㄜ",
            "步",
            "需要",
            "需要",
            "在",
            "按步就班",
            "「",
            "」",
            "→",
            " ",
            "。",
            "\n",
            "\"",
            "王芳、",
        ];
        var (random, found) = (new Random(1), 0);
        for (var trial = 0; trial < 1500; trial++)
        {
            var (text, end) = (string.Concat(random.GetItems(pieces, random.Next(1, 14))), 0);
            foreach (var finding in Thorough.Check(text))
            {
                Assert.True(finding.Offset >= end && finding.Length > 0, text);
                Assert.Equal(finding.Original, text.Substring(finding.Offset, finding.Length));
                (end, found) = (finding.End, found + 1);
            }
        }

        Assert.True(found > 300, $"{found}");
    }
}
