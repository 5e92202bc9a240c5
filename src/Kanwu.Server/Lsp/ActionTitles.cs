using Kanwu.Hosting;

namespace Kanwu.Server.Lsp;

/// <summary>The lines of an editor's menu, in the language of the reasons.</summary>
internal sealed record ActionTitles(
    Func<string, string> Delete,
    Func<string, string> AddWord,
    Func<string, string> Ignore,
    Func<int, string> FixAll
)
{
    private static readonly ActionTitles English = new(
        text => $"Delete “{text}”",
        word => $"Add “{word}” to the word list",
        text => $"Ignore this “{text}”",
        count => $"Apply every sure correction ({count})"
    );

    private static readonly ActionTitles Traditional = new(
        text => $"刪除「{text}」",
        word => $"把「{word}」加入詞表",
        text => $"忽略這裡的「{text}」",
        count => $"採用 {count} 處有把握的修改"
    );

    private static readonly ActionTitles Simplified = new(
        text => $"删除“{text}”",
        word => $"把“{word}”加入词表",
        text => $"忽略这里的“{text}”",
        count => $"采纳 {count} 处有把握的修改"
    );

    public static ActionTitles For(Checker checker, string text) =>
        checker.Options.Language switch
        {
            MessageLanguage.English => English,
            MessageLanguage.TraditionalChinese => Traditional,
            MessageLanguage.SimplifiedChinese => Simplified,
            _ => TextScript.IsTraditional(text, checker) ? Traditional : Simplified,
        };
}
