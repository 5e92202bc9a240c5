using System.Text.RegularExpressions;

namespace Kanwu.Evaluation.Bakeoffs;

/// <summary>An opening tag of the bake-offs' SGML, with the text up to the next tag.</summary>
/// <remarks>
/// No XML parser takes these files: they have no root, attributes go unquoted, names change case, and a bare
/// &lt; or &amp; is text. So only the formats' own element names count as tags, and closing tags are optional.
/// </remarks>
internal sealed partial record SgmlTag(string Name, string Attributes, string Text, int Line)
{
    private const string Names = "DOC|ESSAY|TEXT|PASSAGE|P|MISTAKE|WRONG|CORRECTION|CORRECT";

    public static IEnumerable<SgmlTag> Scan(string sgml)
    {
        var (line, counted) = (1, 0);
        for (Match tag = Tag().Match(sgml), next; tag.Success; tag = next)
        {
            next = tag.NextMatch();
            line += sgml.AsSpan(counted, tag.Index - counted).Count('\n');
            counted = tag.Index;
            if (tag.Groups["close"].Success)
                continue;
            var text = sgml[(tag.Index + tag.Length)..(next.Success ? next.Index : sgml.Length)];
            yield return new SgmlTag(
                tag.Groups["name"].Value.ToUpperInvariant(),
                tag.Groups["attributes"].Value,
                text,
                line
            );
        }
    }

    public string? Attribute(string name) =>
        Pair()
            .Matches(Attributes)
            .FirstOrDefault(pair => pair.Groups["name"].Value.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.Groups["value"]
            .Value.Trim();

    [GeneratedRegex(@"<(?<close>/)?(?<name>" + Names + @")(?<attributes>\s[^<>]{0,1000})?>", RegexOptions.IgnoreCase)]
    private static partial Regex Tag();

    [GeneratedRegex("""\b(?<name>\w+)\s*=\s*("(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s"']+))""")]
    private static partial Regex Pair();
}
