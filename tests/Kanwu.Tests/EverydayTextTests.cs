namespace Kanwu.Tests;

/// <summary>Right text that looks wrong to the models, kind by kind.</summary>
public class EverydayTextTests
{
    private static readonly Checker Balanced = Checker.CreateDefault();
    private static readonly Checker Precise = Balanced.With(new CheckerOptions { Mode = Mode.Precise });
    private static readonly Checker Thorough = Balanced.With(new CheckerOptions { Mode = Mode.Thorough });

    [Theory]
    [InlineData("「己經」是錯別字，正確的寫法是「已經」。")]
    [InlineData("很多人把“按装”写成这样，其实应该是“安装”。")]
    [InlineData("修正錯字：措折→挫折")]
    [InlineData("- 修复文案：登路 -> 登录")]
    [InlineData("把因該改成應該。")]
    [InlineData("不要把已经写成己经。")]
    [InlineData("常見錯別字：因該、己經、措折")]
    [InlineData("第三頁第五行的「辨法」應為「辦法」。")]
    [InlineData("他常常把「在見」和「再見」搞混。")]
    [InlineData("迫不及待不能写成迫不急待。")]
    [InlineData("己经（已经）")]
    [InlineData("“甘败下风”中的“败”字用错了。")]
    [InlineData("頭髮不要寫成頭發。")]
    [InlineData("請找出錯字：「我們因該早點睡」。")]
    [InlineData("以经是错别字，应该写成已经。")]
    [InlineData("誤：我因該早點睡。\n正：我應該早點睡。")]
    [InlineData("| 因該 | 應該 |")]
    [InlineData("三、找出錯別字：他己經到了學校。")]
    [InlineData("請改正下列句子中的錯字\n\n1. 我們因該準時。\n2. 不要怕措折。")]
    [InlineData("一、再接再勵（厲）")]
    [InlineData("首页把“已经”显示为“己经”。")]
    [InlineData("修正文案：连结失拜 => 链接失败")]
    public void A_mistake_that_is_talked_about_stays_in_every_mode(string text) => Assert.Empty(Thorough.Check(text));

    [Theory]
    [InlineData("老師說：「你們因該早點來。」", "老師說：「你們應該早點來。」")]
    [InlineData("他问我：“你己经吃过饭了吗？”", "他问我：“你已经吃过饭了吗？”")]
    [InlineData("媽媽說「不要怕措折」，我記住了。", "媽媽說「不要怕挫折」，我記住了。")]
    [InlineData("我已经写完了作业，他也己经改好了作文。", "我已经写完了作业，他也已经改好了作文。")]
    [InlineData("這題我寫錯了，因該再練習一次。", "這題我寫錯了，應該再練習一次。")]
    [InlineData("錯誤：我們因該先登入。", "錯誤：我們應該先登入。")]
    [InlineData(
        "請改正下列句子中的錯字\n1. 天氣很好。\n大家因該今天交。",
        "請改正下列句子中的錯字\n1. 天氣很好。\n大家應該今天交。"
    )]
    public void A_mistake_in_speech_or_near_talk_of_mistakes_is_still_one(string text, string right) =>
        Assert.Equal(right, Balanced.Fix(text));

    [Theory]
    [InlineData("监事张伟、王芳、刘洋列席了会议。")]
    [InlineData("董事张磊表示反对。")]
    [InlineData("常務理事張敏今天沒有出席。")]
    [InlineData("得獎的同學有陳以恩、黃于真、林子晴、吳承翰。")]
    [InlineData("感謝王証凱同學的協助。")]
    [InlineData("记者何已然报道。")]
    [InlineData("請方在明先生到服務台。")]
    [InlineData("校長高建康在典禮上致詞。")]
    [InlineData("街角那家「衣見鍾情」專賣二手衣服。")]
    [InlineData("他们的品牌叫“茶颜观色”。")]
    [InlineData("這間「飯醉集團」小吃店很有名。")]
    [InlineData("公司推出了“食全食美”系列礼盒。")]
    [InlineData("超市的“鸡不可失”活动到周日结束。")]
    [InlineData("居民黄光名向记者反映了情况。")]
    [InlineData("护士长刘成攻正在值班。")]
    [InlineData("工程师常建康介绍了新的方案。")]
    [InlineData("王芳跟陈希旺一起去了北京。")]
    [InlineData("“一网情深”是这条街上最有名的招牌。")]
    public void Names_of_people_and_shops_stay(string text) => Assert.Empty(Balanced.Check(text));

    [Theory]
    [InlineData("系統會顯示錯誤訊息，請稍後再試。")]
    [InlineData("請檢查網路連線和伺服器設定。")]
    [InlineData("這個程式會把字元轉成整數。")]
    [InlineData("這種作法並不恰當。")]
    [InlineData("他的成就十分引人矚目。")]
    [InlineData("請輸入您的帳號與密碼。")]
    [InlineData("錯誤信息會寫進日誌。")]
    [InlineData("他拉得一手好絃樂。")]
    public void Regional_words_and_accepted_variants_stay(string text) => Assert.Empty(Balanced.Check(text));

    [Theory]
    [InlineData("我们去公园散散步，聊聊天。")]
    [InlineData("你帮我参谋参谋，这件衣服怎么样？")]
    [InlineData("这是最最重要的一点。")]
    [InlineData("周末在家扫扫地，洗洗衣服。")]
    [InlineData("大家好好琢磨琢磨这句话。")]
    [InlineData("很久很久以前，有一個國王。")]
    [InlineData("讓我們慶祝慶祝吧。")]
    [InlineData("他一步一步走上台階。")]
    [InlineData("雪白雪白的棉花堆成了山。")]
    [InlineData("我非常非常喜歡這本書。")]
    [InlineData("有空就给树剪剪枝，松松土。")]
    [InlineData("咱们得合计合计明天的行程。")]
    [InlineData("快来尝尝鲜，感受感受家乡的味道。")]
    [InlineData("對不起對不起，我來晚了。")]
    [InlineData("发展发展中国家的经济需要时间。")]
    [InlineData("請確認參數數量是否正確。")]
    [InlineData("三、西红柿西红柿含有丰富的维生素。")]
    [InlineData("編譯器告訴我們我們不能這樣做。")]
    [InlineData("你你你怎么会在这里？")]
    [InlineData("我们先对对答案吧。")]
    [InlineData("這是達成目的的方法。")]
    [InlineData("红色的的士停在门口。")]
    [InlineData("他把把手弄壞了。")]
    public void Deliberate_repetition_stays(string text) => Assert.Empty(Balanced.Check(text));

    [Theory]
    [InlineData("变量值的类型在编译时就确定了。")]
    [InlineData("這個值的範圍是零到一百。")]
    [InlineData("棋盤上每一格都放了一顆米。")]
    [InlineData("吃多了会觉得腻。")]
    [InlineData("这道菜有点腻，配点茶更好。")]
    [InlineData("返回值的生命周期与参数相同。")]
    [InlineData("把这个键对应的值的副本存起来。")]
    [InlineData("他往後退了一格。")]
    [InlineData("我不知道他能不能自己回家。")]
    [InlineData("每一格都要塗上顏色。")]
    public void Ordinary_words_that_learners_also_get_wrong_stay(string text) => Assert.Empty(Balanced.Check(text));

    [Theory]
    [InlineData("請於本曰中午以前回覆。", "請於本日中午以前回覆。")]
    [InlineData("我們要在本曰中午以前回覆。", "我們要在本日中午以前回覆。")]
    [InlineData("愉快的周未", "愉快的周末")]
    [InlineData("他是我的知已。", "他是我的知己。")]
    [InlineData("考试时请出示深分证。", "考试时请出示身份证。")]
    public void Precise_mode_makes_the_whole_right_correction_or_none(string text, string right)
    {
        Assert.Contains(Precise.Fix(text), new[] { text, right });
        Assert.Equal(right, Thorough.Fix(text));
    }

    [Theory]
    [InlineData("这是他惟一的选择。")]
    [InlineData("我的妹妹很可愛，他今年五歲。")]
    public void Precise_mode_leaves_a_variant_and_a_gender_to_the_reader(string text)
    {
        Assert.Single(Thorough.Check(text));
        Assert.Empty(Precise.Check(text));
    }

    [Fact]
    public void A_particle_before_a_word_that_starts_with_it_stays_in_every_mode() =>
        Assert.Empty(Thorough.Check("开车的的哥很健谈，他说的的确有道理。"));

    [Fact]
    public void A_fluent_Traditional_sentence_keeps_its_adverbial_de_and_a_Simplified_one_does_not()
    {
        Assert.Empty(Thorough.Check("市政府將持續與中央密切合作，積極的推動各項基礎建設，以提升市民的生活品質。"));
        Assert.Contains(
            "积极地",
            Thorough.Fix("市政府将持续与中央密切合作，积极的推动各项基础建设，以提升市民的生活品质。")
        );
    }

    [Fact]
    public void Precise_mode_leaves_a_whole_sentence_in_which_one_correction_must_be_read()
    {
        const string Text = "我們因該在本曰中午以前回覆。";
        Assert.Equal("我們應該在本日中午以前回覆。", Balanced.Fix(Text));
        Assert.Equal(Text, Precise.Fix(Text));
    }

    [Fact]
    public void Precise_mode_asks_more_of_an_edit_in_a_clean_document()
    {
        const string Doubtful = "這個問題必須必須在今天解決。";
        var clean = string.Concat(Enumerable.Repeat("今天的天氣很好，我們一起去公園散步。", 60));
        Assert.Single(Precise.Check(Doubtful));
        Assert.Single(Balanced.Check(clean + Doubtful));
        Assert.Empty(Precise.Check(clean + Doubtful));
        Assert.Equal(2, Precise.Check(clean + "我們因該早點出發，不要怕措折。").Count);
    }

    [Theory]
    [InlineData("教室裡有三十格學生。", "「格」讀 ㄍㄜˊ，「個」讀 ㄍㄜˋ，")]
    [InlineData("我觉的这本书很好。", "“觉得”要写“得”。")]
    [InlineData("他跑的很快。", "後面補充程度或結果時")]
    [InlineData("我喜歡聽音月。", "「月」和「樂」都讀 ㄩㄝˋ，")]
    [InlineData("他在银航工作了十年。", "“航”和“行”都读 háng，")]
    public void A_reason_is_true_of_the_word(string text, string reason) =>
        Assert.StartsWith(reason, Assert.Single(Thorough.Check(text)).Message, StringComparison.Ordinal);
}
