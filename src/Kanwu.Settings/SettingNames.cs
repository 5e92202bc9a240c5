namespace Kanwu.Settings;

/// <summary>How modes, kinds and languages are spelled in flags, kanwu.toml and JSON.</summary>
internal static class SettingNames
{
    /// <summary>In the order of <see cref="Mode"/>.</summary>
    public static string[] Modes { get; } = ["precise", "balanced", "thorough"];

    /// <summary>In the order of <see cref="FindingKind"/>.</summary>
    public static string[] Kinds { get; } =
    [
        "sound",
        "shape",
        "context",
        "word",
        "missing",
        "extra",
        "swap",
        "idiom",
        "pronoun",
        "particle",
        "form",
        "custom",
        "reading",
    ];

    /// <summary>In the order of <see cref="MessageLanguage"/>.</summary>
    public static string[] Languages { get; } = ["auto", "zh-Hant", "zh-Hans", "en"];

    /// <summary>In the order of <see cref="Effort"/>.</summary>
    public static string[] Efforts { get; } = ["fast", "deep"];

    public static string Of(Effort effort) => Efforts[(int)effort];

    public static string Of(Mode mode) => Modes[(int)mode];

    public static string Of(FindingKind kind) => Kinds[(int)kind];

    public static string Of(MessageLanguage language) => Languages[(int)language];

    public static Mode ParseMode(string name) => (Mode)IndexIn(Modes, name, "mode");

    public static Effort ParseEffort(string name) => (Effort)IndexIn(Efforts, name, "effort");

    public static FindingKind ParseKind(string name) => (FindingKind)IndexIn(Kinds, name, "kind");

    /// <summary>Also takes the regional tags that browsers and editors send.</summary>
    public static MessageLanguage ParseLanguage(string name) =>
        name.Replace('_', '-').ToLowerInvariant() switch
        {
            "zh" => MessageLanguage.Auto,
            "zh-tw" or "zh-hk" or "zh-mo" or "hant" => MessageLanguage.TraditionalChinese,
            "zh-cn" or "zh-sg" or "hans" => MessageLanguage.SimplifiedChinese,
            "en-us" or "en-gb" => MessageLanguage.English,
            var tag => (MessageLanguage)IndexIn(Languages, tag, "language"),
        };

    /// <summary>The place of a name among the valid ones, in any letter case.</summary>
    /// <exception cref="KanwuException">It is not among them; the message lists them.</exception>
    public static int IndexIn(string[] names, string name, string what)
    {
        var index = Array.FindIndex(names, valid => valid.Equals(name, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? index
            : throw new KanwuException($"unknown {what} '{name}'; use one of {string.Join(", ", names)}.");
    }
}
