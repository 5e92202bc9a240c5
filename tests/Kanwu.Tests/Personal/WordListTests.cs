using CsCheck;

namespace Kanwu.Tests.Personal;

public class WordListTests
{
    [Theory]
    [InlineData("措折號", "措折號遇到措折", "措折號遇到挫折")]
    [InlineData("折扇", "措折扇", "措折扇")]
    public void A_listed_word_is_never_flagged(string list, string text, string expected) =>
        Assert.Equal(expected, With(list).Fix(text));

    [Theory]
    [InlineData("帳號 → 賬號")]
    [InlineData("帳號->賬號")]
    [InlineData("\uFEFF# 註解\r\n\r\n 帳號\t賬號\t備註 → 不管 \r\n")]
    [InlineData("帳號 → 戶頭\n帳號\t→\t賬號")]
    public void A_correction_may_be_written_in_several_ways(string list) =>
        Assert.Equal("我的賬號", With(list).Fix("我的帳號"));

    [Theory]
    [InlineData("裏 → 裡", "家裏", "家裡")]
    [InlineData("措折 → 困難", "不怕措折", "不怕困難")]
    [InlineData("生態環 → 生態環境", "生態環和生態環境", "生態環境和生態環境")]
    [InlineData("我們們 → 我們", "我們們和我們", "我們和我們")]
    [InlineData("登陸 → 登入\n登陸艇", "登陸和登陸艇", "登入和登陸艇")]
    [InlineData("甲 → 乙\n乙 → 甲", "甲乙", "乙甲")]
    [InlineData("git → Git", "用git和digit", "用Git和digit")]
    [InlineData("𠮷田 → 吉田", "😀𠮷田", "😀吉田")]
    public void A_correction_applies_except_inside_a_longer_entry(string list, string text, string expected) =>
        Assert.Equal(expected, With(list, Mode.Precise).Fix(text));

    [Theory]
    [InlineData("登陸帳號 登入帳號", "請登陸帳號", "請登入帳號")]
    [InlineData("少先先队\u3000少先队 100", "少先先队", "少先队")]
    [InlineData("iphonex iPhoneX", "買iphonex", "買iPhoneX")]
    [InlineData("措折 100 ns", "不怕措折", "不怕措折")]
    [InlineData("措折 100", "不怕措折", "不怕措折")]
    [InlineData("措折 nz", "不怕措折", "不怕措折")]
    [InlineData("王小明,林書瑋", "這是林書偉的作文。", "這是林書瑋的作文。")]
    [InlineData("王小明、林書瑋、", "這是林書偉的作文。", "這是林書瑋的作文。")]
    [InlineData("王小明 林書瑋", "這是林書偉的作文。", "這是林書瑋的作文。")]
    [InlineData("措折 Pro", "措折 Pro和措折", "措折 Pro和挫折")]
    [InlineData("措，措折也", "措折和措，措折也", "挫折和措，措折也")]
    public void The_lines_of_other_tools_are_understood(string list, string text, string expected)
    {
        Assert.Equal(expected, With(list).Fix(text));
        Assert.Empty(WordList.Parse(list).Doubts);
    }

    [Theory]
    [InlineData("帳號 戶頭")]
    [InlineData("王小明 王小華")]
    [InlineData("登陸帳號,登入帳號")]
    public void A_line_that_could_mean_two_things_is_named_and_corrects_nothing(string line)
    {
        Assert.StartsWith("line 2:", Assert.Single(WordList.Parse($"# 詞表\n{line}").Doubts), StringComparison.Ordinal);
        Assert.Empty(With(line).Check("王小明說登陸帳號。"));
    }

    [Theory]
    [InlineData("这一点与其他语言几无区别。", "这一点与其他语言几无区别。")]
    [InlineData("它提供了语言极的并发支持。", "它提供了语言级的并发支持。")]
    public void A_character_that_belongs_to_the_next_word_is_no_slip(string text, string expected) =>
        Assert.Equal(expected, With("语言级").Fix(text));

    [Fact]
    public void A_word_after_an_equals_sign_is_accepted_and_nothing_is_corrected_to_it()
    {
        const string Text = "這是林書偉的作文，不怕措折。";
        Assert.Empty(With("=林書瑋\n= 措折").Check(Text));
        var checker = With("林書瑋\n措折");
        var words = checker.Options.Words.Combine(WordList.Parse("=林書瑋"));
        Assert.Empty(checker.With(checker.Options with { Words = words }).Check(Text));
    }

    [Theory]
    [InlineData("iT措折", "iT 措折")]
    [InlineData("iT 措折", "iT措折")]
    [InlineData("A措折2號", "A 措折2 號")]
    public void A_word_is_the_same_with_or_without_spaces_round_its_Latin_letters(string list, string text) =>
        Assert.Empty(With(list).Check(text));

    [Fact]
    public void A_correction_applies_at_any_length()
    {
        var wrong = string.Concat(Enumerable.Repeat("很長，", 500));
        Assert.Equal("是短。", With($"{wrong} → 短").Fix($"是{wrong}。"));
    }

    [Theory]
    [InlineData("林書瑋", "這是林書偉的作文。", "這是林書瑋的作文。")]
    [InlineData("林书玮", "这是林书伟的作文。", "这是林书玮的作文。")]
    [InlineData("岚汐科技", "我在蓝西科技上班。", "我在岚汐科技上班。")]
    [InlineData("勘誤", "請把堪誤表寄給我。", "請把勘誤表寄給我。")]
    [InlineData("戊戌書院", "他在戊戍書院念書。", "他在戊戌書院念書。")]
    public void A_misspelling_is_corrected_to_the_listed_word(string list, string text, string expected) =>
        Assert.Equal(expected, With(list, Mode.Precise).Fix(text));

    [Theory]
    [InlineData("立志", "這是一個勵志的故事。")]
    [InlineData("在建", "我們明天再見。")]
    [InlineData("高中聲", "他是一個高中生。")]
    [InlineData("林書瑋", "這是林書豪的球衣。")]
    [InlineData("林書瑋\n林書偉", "這是林書偉的作文。")]
    [InlineData("林書瑋", "这是林书玮的作文。")]
    [InlineData("台積電", "他在臺積電上班。")]
    public void Ordinary_text_near_a_listed_word_is_left_alone(string list, string text) =>
        Assert.Empty(With(list).Check(text));

    [Fact]
    public void A_misspelling_of_either_of_two_words_is_shown_but_not_applied_unread()
    {
        Assert.Equal(
            2,
            Assert.Single(With("林書瑋\n林書緯", Mode.Thorough).Check("這是林書偉的作文。")).Suggestions.Count
        );
        Assert.Empty(With("林書瑋\n林書緯", Mode.Precise).Check("這是林書偉的作文。"));
    }

    [Fact]
    public void The_later_of_two_lists_wins()
    {
        var checker = With("帳號 → 賬號\n登陸 → 登入");
        Assert.Equal(
            "登入帳號",
            checker
                .With(checker.Options with { Words = checker.Options.Words.Combine(WordList.Parse("帳號")) })
                .Fix("登陸帳號")
        );
    }

    [Theory]
    [InlineData("這個帳號", MessageLanguage.Auto, "你的詞表寫作「戶頭」。")]
    [InlineData("这个们帳號说话", MessageLanguage.Auto, "你的词表写作“戶頭”。")]
    [InlineData("這個帳號", MessageLanguage.English, "Your word list has 戶頭.")]
    public void The_reason_follows_the_language(string text, MessageLanguage language, string reason)
    {
        var checker = With("帳號 → 戶頭");
        Assert.Equal(
            reason,
            Assert.Single(checker.With(checker.Options with { Language = language }).Check(text)).Message
        );
    }

    [Fact]
    public void A_correction_without_a_side_names_its_line() =>
        Assert.StartsWith(
            "line 2:",
            Assert.Throws<KanwuException>(() => WordList.Parse("好\n帳號 →")).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Findings_are_in_order_apart_and_true_to_the_text()
    {
        var word = Gen.OneOf("措", "折", "書", "輸", "偉", "瑋", "a", "😀").Array[1, 5].Select(string.Concat);
        var entry = Gen.OneOf<string>(word, Gen.Select(word, word, (wrong, right) => $"{wrong}→{right}"));
        Gen.Select(entry.Array[0, 12], word.Array[0, 20])
            .Sample(
                (entries, words) =>
                {
                    var text = string.Concat(words);
                    var findings = With(string.Join('\n', entries), Mode.Thorough).Check(text);
                    Assert.All(findings, finding =>
                        Assert.Equal(finding.Original, text.Substring(finding.Offset, finding.Length))
                    );
                    Assert.All(findings.Zip(findings.Skip(1)), pair =>
                        Assert.True(pair.First.End <= pair.Second.Offset)
                    );
                },
                seed: "0N0XIzNsQ0O2",
                iter: 300,
                threads: 1
            );
    }

    [Fact]
    public void A_damaged_list_is_used_or_refused()
    {
        var random = new Random(3);
        for (var round = 0; round < Fuzzing.Rounds(500); round++)
        {
            var list = Fuzzing.Damage(
                "# 詞表\n林書瑋\n帳號 → 賬號\n登陸\t登入\n",
                ["→", "\t", "->", "\r", "\0", "\ud800", "\uffff", "#", " "],
                random
            );
            Assert.True(Record.Exception(() => With(list).Fix(list + "林書偉")) is null or KanwuException, list);
        }
    }

    private static Checker With(string list, Mode mode = Mode.Balanced) =>
        PairsMethod.Checker(("措折", "挫折")).With(new CheckerOptions { Words = WordList.Parse(list), Mode = mode });
}
