using System.Globalization;
using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Links;

/// <summary>A reference to a heading by its text, which a correction of the heading would break.</summary>
/// <param name="File">The path before the anchor. It is empty within a file, and null if any file may be meant.</param>
/// <param name="Anchor">The heading's <see cref="AnchorOf"/>.</param>
internal readonly partial record struct Link(string? File, string Anchor)
{
    private const string Path = @"(?<=(?<file>[^\s(<\[""'=:#]{0,200})\#)";
    private const string Fragment = $@"(?<![{{&#])\#{Path}(?<anchor>[^\s#()<>\[\]{{}}""'|,\\]{{1,600}})";
    private const string Wiki = @"\[\[(?<file>[^\[\]#\n]{0,200})\#(?<anchor>[^\[\]|\n]{1,200})";
    private const string AsciiDoc = @"(?:<<|xref:)(?<anchor>[^,<>\[#\n]{1,200})[,>\[]";
    private const string Rest = @"`(?<anchor>[^`<]{1,200})`_|<(?<anchor>[^<>\n]{1,200})_>|\b(?<anchor>\w{1,200})_\b";
    private const string Sphinx = @":ref:`(?:[^`<]{0,200}<)?(?:[^`:>]{1,200}:)?(?<anywhere>[^`>]{1,200})";

    /// <summary>Every site generator makes anchors in its own way, but all keep a heading's Chinese.</summary>
    /// <remarks>A heading with none is known by its letters.</remarks>
    public static string AnchorOf(string heading)
    {
        var shown = Destination().Replace(heading, "");
        var kept = Han.IsIn(shown) ? shown.Where(Han.Is) : shown.Where(char.IsLetter);
        return string.Concat(kept).ToLowerInvariant();
    }

    /// <summary>
    /// The links of a file in any markup. Some text that is no link is taken for one, which does no harm.
    /// </summary>
    public static IEnumerable<Link> In(string text)
    {
        foreach (var match in Syntax().Matches(UnicodeEscape().Replace(text, Unescaped)).AsEnumerable())
        {
            var (file, anchor, anywhere) = (match.Groups["file"], match.Groups["anchor"], match.Groups["anywhere"]);
            yield return anywhere.Success
                ? new Link(null, AnchorOf(anywhere.Value))
                : new Link(Uri.UnescapeDataString(file.Value), AnchorOf(Uri.UnescapeDataString(anchor.Value)));
        }
    }

    /// <summary>Whether this link, which stands in another file, may lead to the file at a path.</summary>
    /// <remarks>A page's address need not be its file's name, so only a link to a source file rules any out.</remarks>
    public bool MayLeadTo(string path)
    {
        if (File is null)
            return true;
        var name = File[(File.LastIndexOf('/') + 1)..];
        var namesSource = Document.FormatOf(name) is not (null or FileFormat.Html);
        return namesSource ? path.EndsWith(name, StringComparison.OrdinalIgnoreCase) : File.Length > 0;
    }

    private static string Unescaped(Match escape) =>
        ((char)int.Parse(escape.ValueSpan[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();

    [GeneratedRegex($"{Wiki}|{Fragment}|{AsciiDoc}|{Sphinx}|{Rest}", RegexOptions.ExplicitCapture)]
    private static partial Regex Syntax();

    [GeneratedRegex(@"\]\([^()]*\)")]
    private static partial Regex Destination();

    [GeneratedRegex(@"\\u[0-9A-Fa-f]{4}")]
    private static partial Regex UnicodeEscape();
}
