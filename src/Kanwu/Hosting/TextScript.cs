using Kanwu.Scripts;

namespace Kanwu.Hosting;

/// <summary>Tells a whole text's script, for its font and its language tag.</summary>
internal static class TextScript
{
    /// <summary>Where no character tells, the language of the reasons does, as it does for suggestions.</summary>
    public static bool IsTraditional(string text, Checker checker) =>
        text.Sum(checker.Model.Forms.Lean) switch
        {
            0 => checker.Options.Language != MessageLanguage.SimplifiedChinese,
            var lean => lean > 0,
        };

    /// <summary>The script that a text shows beyond doubt, or <see cref="MessageLanguage.Auto"/>.</summary>
    public static MessageLanguage PlainlyIn(string text, Checker checker) =>
        checker.Model.Forms.ScriptOf(text) switch
        {
            Script.Traditional => MessageLanguage.TraditionalChinese,
            Script.Simplified => MessageLanguage.SimplifiedChinese,
            _ => MessageLanguage.Auto,
        };

    public static string TagOf(string text, Checker checker) => IsTraditional(text, checker) ? "zh-Hant" : "zh-Hans";
}
