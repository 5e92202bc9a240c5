using System.Globalization;

namespace Kanwu.Papers;

/// <summary>Something about a method that <c>--set KEY=VALUE</c> can change.</summary>
/// <param name="Key">Its name.</param>
/// <param name="Default">Its value when none is given; empty for a file that is optional.</param>
/// <param name="Values">The valid values, in words.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Accepts">Whether a value is valid.</param>
internal sealed record Setting(string Key, string Default, string Values, string Summary, Func<string, bool> Accepts)
{
    public bool IsPath { get; private init; }

    public static Setting Integer(string key, int value, int least, int most, string summary) =>
        new(
            key,
            value.ToString(CultureInfo.InvariantCulture),
            $"a whole number from {least} to {most}",
            summary,
            text =>
                int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
        );

    public static Setting Number(string key, double value, string summary) =>
        new(key, value.ToString(CultureInfo.InvariantCulture), "a number", summary, text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
        );

    /// <summary>One of a few words, in either case. The first is the default.</summary>
    public static Setting Choice(string key, string[] choices, string summary) =>
        new(key, choices[0], string.Join(", ", choices), summary, text =>
            choices.Contains(text, StringComparer.OrdinalIgnoreCase)
        );

    public static Setting Switch(string key, bool on, string summary) =>
        Choice(key, on ? ["on", "off"] : ["off", "on"], summary);

    public static Setting Path(string key, string summary) =>
        new(key, "", "a path", summary, text => text.Length > 0) { IsPath = true };
}
