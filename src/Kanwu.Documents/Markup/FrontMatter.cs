using System.Text.RegularExpressions;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>
/// The YAML or TOML block that opens a Markdown file. Its values are prose; its keys, addresses and tags are not.
/// </summary>
internal static partial class FrontMatter
{
    /// <summary>Adds the block's prose, and gives the offset at which the body starts.</summary>
    public static int Read(string text, PassageBuilder prose)
    {
        var start = text.StartsWith('\uFEFF') ? 1 : 0;
        var fence = text.AsSpan(start..Lines.End(text, start)).TrimEnd().ToString();
        if (fence is not ("---" or "+++"))
            return start;
        var lines = Lines.Of(text).Skip(1);
        var closing = lines.FirstOrDefault(line => Closes(text.AsSpan(line.Start..line.End).TrimEnd(), fence));

        // Prose between two rules is not front matter.
        var entries = lines
            .TakeWhile(line => line.Start < closing.Start)
            .Select(line => (line, Match: Entry().Match(text, line.Start, line.Length)))
            .ToList();
        if (!entries.Exists(entry => entry.Match.Groups["key"].Success))
            return start;

        var isName = false;
        foreach (var (line, match) in entries)
        {
            if (match.Groups["key"] is { Success: true } key)
                isName = IdentifierKeys.Contains(key.Value);
            if (!isName)
                AddValue(text, prose, match.Index + match.Length, line.End);
        }

        return Lines.Next(text, closing.End);
    }

    private static bool Closes(ReadOnlySpan<char> line, string fence) => line.SequenceEqual(fence) || line is "...";

    private static void AddValue(string text, PassageBuilder prose, int start, int end)
    {
        var value = text.AsSpan(start..end);
        if (
            value is ['#' or '/', ..] or ['.', '/' or '.', ..]
            || (text[start - 1] is '\n' or '\r' && value is ['[', ..])
        )
            return;
        var isName = false;
        for (var key = InlineKey().Match(text, start, end - start); key.Success; key = key.NextMatch())
        {
            prose.Copy(start, isName ? start : key.Index + 1);
            prose.Break();
            start = key.Index + key.Length;
            isName = IdentifierKeys.Contains(key.Groups["key"].Value);
        }

        prose.Copy(start, isName ? start : end);
        prose.Break();
    }

    [GeneratedRegex(
        """^(?>[ \t]*)(?:- +)*(?:(?<key>"[^"]{1,128}"|'[^']{1,128}'|"""
            + """[^\s:=#，。{\["'][^:=，。]{0,128}) ?(?::(?= |$)|=))?[ \t]*"""
    )]
    private static partial Regex Entry();

    [GeneratedRegex("""[{,] ?["']?(?<key>[\w-]{1,64})["']? ?[:=]""")]
    private static partial Regex InlineKey();
}
