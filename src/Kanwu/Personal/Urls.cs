using System.Text.RegularExpressions;

namespace Kanwu.Personal;

/// <summary>Keeps findings out of URLs, where any correction would break the link.</summary>
internal static partial class Urls
{
    /// <summary>
    /// Chinese follows a URL with no space, so it is part of one only where a path segment or a value starts.
    /// </summary>
    public const string Syntax = @"(?:https?://|ftp://|file://|www\.)(?:[!#-&*-;=?-Z^_a-z~]|(?<=[/=#_:+&?-])\p{Lo}+)+";

    /// <summary>
    /// The findings without those that start or end inside a URL. One that replaces a whole URL stays.
    /// </summary>
    public static IReadOnlyList<Finding> Spare(IReadOnlyList<Finding> findings, string text)
    {
        // Most text is answered without allocating, or loading the library of regular expressions.
        var mayHoldUrl =
            findings.Count > 0
            && (text.Contains("://", StringComparison.Ordinal) || text.Contains("www.", StringComparison.Ordinal));
        return mayHoldUrl ? Outside(AfterFirstCharacters(text), findings) : findings;
    }

    private static List<Finding> Outside(Coverage urls, IEnumerable<Finding> findings) =>
        [.. findings.Where(finding => !urls.Overlaps(finding.Offset, 1) && !urls.Overlaps(finding.End, 1))];

    private static Coverage AfterFirstCharacters(string text)
    {
        var inside = new Coverage(text.Length);
        foreach (var url in Url().EnumerateMatches(text))
            inside.Add(url.Index + 1, url.Length - 1);
        return inside;
    }

    [GeneratedRegex(Syntax)]
    private static partial Regex Url();
}
