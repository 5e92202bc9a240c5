using System.Globalization;
using System.Net;
using System.Text;

namespace Kanwu.Reports;

/// <summary>
/// Builds HTML from interpolated strings in which every value is escaped, so that users' text stays text.
/// </summary>
internal sealed class Markup
{
    private readonly StringBuilder html = new();

    /// <summary>Text without what neither HTML nor XML can hold: control characters and lone surrogates.</summary>
    public static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => IsIllegal(rune) ? Rune.ReplacementChar : rune));

    public void Add(FormattableString markup) =>
        html.AppendFormat(CultureInfo.InvariantCulture, markup.Format, [.. markup.GetArguments().Select(Escaped)]);

    /// <summary>Markup that holds no user's text.</summary>
    public void AddTrusted(string markup) => html.Append(markup);

    public override string ToString() => html.ToString();

    private static bool IsIllegal(Rune rune) =>
        (Rune.IsControl(rune) && rune.Value is not ('\n' or '\t')) || rune.Value is 0xFFFE or 0xFFFF;

    /// <summary>A number is left as it is, for its format to apply.</summary>
    private static object Escaped(object? value) =>
        value is int or long or double
            ? value
            : WebUtility.HtmlEncode(Legal(value?.ToString()?.ReplaceLineEndings("\n") ?? ""));
}
