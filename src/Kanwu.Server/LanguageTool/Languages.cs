using Kanwu.Documents.Prose;
using Kanwu.Hosting;

namespace Kanwu.Server.LanguageTool;

internal sealed record Language(string Name, string Code, string LongCode);

/// <summary>The languages as LanguageTool's clients name them.</summary>
internal static class Languages
{
    public static Language Taiwan { get; } = new("Chinese (Traditional)", "zh", "zh-TW");

    public static Language Mainland { get; } = new("Chinese (Simplified)", "zh", "zh-CN");

    /// <summary>What LanguageTool detects in a text that it cannot check.</summary>
    public static Language None { get; } = new("NoopLanguage", "zz", "zz");

    /// <summary>The language that a request names, or null if it leaves that to the text.</summary>
    /// <exception cref="KanwuException">It is not Chinese.</exception>
    public static Language? Stated(string? code)
    {
        if (code?.ToUpperInvariant() is "AUTO" or "ZH")
            return null;
        var given = code is null ? "" : $", not '{code}'";
        return Variant(code) ?? throw new KanwuException($"'language' must be zh-TW, zh-CN, zh or auto{given}.");
    }

    /// <summary>The first Chinese one of <c>preferredVariants</c>.</summary>
    public static Language? Preferred(string? codes) =>
        codes?.Split(',', StringSplitOptions.TrimEntries).Select(Variant).OfType<Language>().FirstOrDefault();

    /// <summary>The language that a text's own characters show, if they show one.</summary>
    public static Language? ShownBy(string text, Checker checker)
    {
        if (!Han.IsIn(text))
            return None;
        return TextScript.PlainlyIn(text, checker) switch
        {
            MessageLanguage.TraditionalChinese => Taiwan,
            MessageLanguage.SimplifiedChinese => Mainland,
            _ => null,
        };
    }

    private static Language? Variant(string? code) =>
        code?.ToUpperInvariant() switch
        {
            "ZH-TW" or "ZH-HK" or "ZH-MO" or "ZH-HANT" => Taiwan,
            "ZH-CN" or "ZH-SG" or "ZH-HANS" => Mainland,
            _ => null,
        };
}
