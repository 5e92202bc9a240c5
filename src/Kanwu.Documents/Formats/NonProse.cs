using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;
using Kanwu.Personal;

namespace Kanwu.Documents.Formats;

/// <summary>Hides the addresses and placeholders in prose, which a correction would break.</summary>
internal static partial class NonProse
{
    private const string FilePath = @"(?:/[\w-]{1,64}){1,8}\.[a-z]{2,5}(?![A-Za-z])|\x22[\w/-]{1,128}\.[a-z]{2,5}\x22";
    private const string WikiLink = @"\[\[[^\[\]|\n]{1,128}(?:\]\]|\|)";
    private const string Address = $"{Urls.Syntax}|{FilePath}|{WikiLink}";
    private const string Braces = @"[$#%]?\{\{?\s?[\w.$-]{1,64}\s?(?:[,:|][^{}\n]{0,64})?\}\}?";
    private const string Printf =
        @"%(?:\(\w{1,64}\)|\d\$)?[-+#0]?\d{0,3}(?:\.\d)?l{0,2}[sdifux@]|%\w{1,32}%|\$t\([\w.:]{1,64}\)";
    private const string Tag = @"</?[A-Za-z0-9][^<>\n]{0,256}>";

    public static Passage WithoutAddresses(Passage passage) => Without(passage, Addresses());

    public static Passage WithoutPlaceholders(Passage passage) => Without(passage, Placeholders());

    private static Passage Without(Passage passage, Regex pattern)
    {
        var ranges = FileNames.StandingApart(passage.Text).ToList();
        foreach (var match in pattern.EnumerateMatches(passage.Text))
            ranges.Add(new SourceSpan(match.Index, match.Index + match.Length));
        return passage.Without(new SourceRanges(ranges).Spans, leaveGaps: true);
    }

    [GeneratedRegex(Address)]
    private static partial Regex Addresses();

    [GeneratedRegex($"{Address}|{Braces}|{Printf}|{Tag}")]
    private static partial Regex Placeholders();
}
