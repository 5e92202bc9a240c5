using Kanwu.Settings;

namespace Kanwu.Reports;

/// <summary>The class report's own words, in one language.</summary>
internal sealed class ReportWording(MessageLanguage language)
{
    public string Tag => SettingNames.Of(language);

    public CauseWording Causes { get; } = new(language);

    public string Title => Pick("班級錯別字報告", "班级错别字报告", "Class spelling report");

    public string Essays => Pick("作文", "作文", "Essays");

    public string Essay => Pick("作文", "作文", "Essay");

    public string EssayCount => Pick("篇數", "篇数", "Essays");

    public string Characters => Pick("字數", "字数", "Characters");

    public string Errors => Pick("錯別字", "错别字", "Errors");

    public string PerHundred => Pick("每百字錯字", "每百字错字", "Errors per 100 characters");

    public string CommonErrors => Pick("常見錯誤", "常见错误", "Commonest errors");

    public string BySound => Pick("音同、音近", "音同、音近", "By sound");

    public string ByShape => Pick("形近", "形近", "By shape");

    public string Other => Pick("其他", "其他", "Other");

    public string None => Pick("沒有發現。", "没有发现。", "None found.");

    public string Unread => Pick("未列入報告的作業", "未列入报告的作业", "Work that is not in this report");

    public string Practice => Pick("練習單", "练习单", "Practice sheet");

    public string NameLine => Pick("姓名", "姓名", "Name");

    public string Choose =>
        Pick(
            "選出正確的字，填入空格。",
            "选出正确的字，填入空格。",
            "Choose the right character and write it in the box."
        );

    public string Find =>
        Pick(
            "圈出每句的錯誤，並寫出正確的字。",
            "圈出每句的错误，并写出正确的字。",
            "Circle the mistake in each sentence, and correct it."
        );

    public string Answers => Pick("練習單解答", "练习单答案", "Answers to the practice sheet");

    public string Written => Pick("原文", "原文", "Written");

    public string Correction => Pick("訂正", "订正", "Correction");

    public string Kind => Pick("類型", "类型", "Kind");

    public string Times => Pick("次數", "次数", "Times");

    public string Words => Pick("詞語", "词语", "Words");

    public string Confidence => Pick("把握", "把握", "Confidence");

    public string Sentence => Pick("句子", "句子", "Sentence");

    public string Reason => Pick("說明", "说明", "Reason");

    public string Remove => Pick("刪", "删", "remove");

    public string Reviewed =>
        Pick(
            "只含老師確認過的訂正。",
            "只含老师确认过的订正。",
            "Holds only the corrections that the teacher approved."
        );

    public string NoExercises =>
        Pick("沒有適合出題的錯別字。", "没有适合出题的错别字。", "No mistake suits an exercise.");

    public string Caution(Mode mode) =>
        Pick(
            $"由勘誤（{NameOf(mode)}模式）自動標記，可能有誤判或遺漏，發給學生前請先過目。",
            $"由勘误（{NameOf(mode)}模式）自动标记，可能有误判或遗漏，发给学生前请先过目。",
            $"Marked by Kanwu in {NameOf(mode)} mode. It can be wrong and it "
                + $"misses some errors: read this before handing it out."
        );

    public string NameOf(FindingKind kind) =>
        kind switch
        {
            FindingKind.Sound => Pick("音近", "音近", "sound"),
            FindingKind.Shape => Pick("形近", "形近", "shape"),
            FindingKind.Word => Pick("詞語", "词语", "word"),
            FindingKind.Missing => Pick("漏字", "漏字", "missing"),
            FindingKind.Extra => Pick("多字", "多字", "extra"),
            FindingKind.Swap => Pick("顛倒", "颠倒", "swap"),
            FindingKind.Idiom => Pick("成語", "成语", "idiom"),
            FindingKind.Pronoun => Pick("他她它", "他她它", "pronoun"),
            FindingKind.Particle => Pick("的地得", "的地得", "particle"),
            FindingKind.Form => Pick("繁體用字", "繁体用字", "form"),
            FindingKind.Reading => Pick("注音或拼音", "拼音", "reading"),
            FindingKind.Custom => Pick("詞表", "词表", "word list"),
            _ => Pick("用字", "用字", "context"),
        };

    private string NameOf(Mode mode) =>
        mode switch
        {
            Mode.Precise => Pick("精準", "精准", "precise"),
            Mode.Balanced => Pick("均衡", "均衡", "balanced"),
            _ => Pick("詳盡", "详尽", "thorough"),
        };

    private string Pick(string traditional, string simplified, string english) =>
        language switch
        {
            MessageLanguage.SimplifiedChinese => simplified,
            MessageLanguage.English => english,
            _ => traditional,
        };
}
