using System.Text.RegularExpressions;

namespace Kanwu.Evaluation;

/// <summary>Recognises the headings that a spreadsheet puts above sentences as written and as corrected.</summary>
internal static partial class HeadingRow
{
    private const string Noun = "(?:的)?(?:句|句子|文|文本|文字|字|詞|词|詞語|词语|稿|寫法|写法|答案|內容|内容|版本)?";

    public static bool Is(string first, string second) =>
        Written().IsMatch(first.Trim()) && Corrected().IsMatch(second.Trim());

    [GeneratedRegex(
        $"^(?:(?:[錯错][誤误別别]?|[誤误病]|原始?|[學学]生原?|[輸输]入|(?:修改|修正|[訂订]正|更正|改)前){Noun}"
            + "|(?:as )?(?:source|src|wrong|written|original|input|error|"
            + "incorrect|before|text|sentence)[ _a-z]{0,12})$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Written();

    [GeneratedRegex(
        $"^(?:(?:正[確确]?|修改|修正|[訂订]正|更正|改正?|[糾纠]正|校[對对正]|[輸输]出|目[標标]|[參参]考|答案)[後后]?{Noun}"
            + "|(?:target|tgt|trg|right|correct|output|fixed|after|gold|label|reference)[ _a-z]{0,12})$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Corrected();
}
