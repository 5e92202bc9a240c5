using System.Globalization;
using System.Net;
using System.Text;

namespace Kanwu.Documents.Reports;

/// <summary>Builds HTML from interpolated strings in which every value is escaped, so that users' text stays text.</summary>
internal sealed class Markup
{
    private readonly StringBuilder html = new();

    /// <summary>Text without what neither HTML nor XML can hold: control characters and lone surrogates.</summary>
    public static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => (Rune.IsControl(rune) && rune.Value is not ('\n' or '\t')) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    public void Add(FormattableString markup) =>
        html.AppendFormat(CultureInfo.InvariantCulture, markup.Format, [.. markup.GetArguments().Select(value => value is int or long or double ? value : Escaped(value))]);

    /// <summary>Markup that holds no user's text.</summary>
    public void AddTrusted(string markup) => html.Append(markup);

    public override string ToString() => html.ToString();

    private static string Escaped(object? value) => WebUtility.HtmlEncode(Legal(value?.ToString()?.ReplaceLineEndings("\n") ?? ""));
}
