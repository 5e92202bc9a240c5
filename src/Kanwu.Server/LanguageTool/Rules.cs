using Kanwu.Settings;

namespace Kanwu.Server.LanguageTool;

/// <summary>
/// Each kind of finding as a LanguageTool rule, such as KANWU_PARTICLE. The category of typos turns them all off.
/// </summary>
internal static class Rules
{
    public const string Category = "TYPOS";

    public static string IdOf(FindingKind kind) => $"KANWU_{SettingNames.Of(kind).ToUpperInvariant()}";

    /// <summary>
    /// The kinds that a request turns off. Clients send LanguageTool's own rule names too, which mean nothing here.
    /// </summary>
    public static IEnumerable<FindingKind> TurnedOff(Func<string, string?> parameter)
    {
        bool Lists(string name, string id) =>
            parameter(name)?.Split(',', StringSplitOptions.TrimEntries).Contains(id) == true;
        var enabledOnly = parameter("enabledOnly") == "true";
        return Enum.GetValues<FindingKind>()
            .Where(kind =>
                Lists("disabledRules", IdOf(kind))
                || (
                    !Lists("enabledRules", IdOf(kind))
                    && (Lists("disabledCategories", Category) || (enabledOnly && !Lists("enabledCategories", Category)))
                )
            );
    }
}
