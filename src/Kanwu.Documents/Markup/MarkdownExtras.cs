using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Hides the code that other tools add to Markdown, and that a CommonMark parser takes for prose.</summary>
internal static partial class MarkdownExtras
{
    private const string Attributes = @"\{[:\s]{0,4}(?:[#.][\w-]|[\w-]{1,32}=|=\w)[^{}\n]{0,512}\}";
    private const string Fence = @"(?<=^[ \t\uFEFF]{0,32}):{3,16} ?[\w.-]{1,128}";
    private const string Snippet = @"--8<--[^\n]*|^<<< [^\n]*";
    private const string Import = @"^\uFEFF?import [^\n]{0,256}['""];?[ \t]*\r?$";
    private const string TemplatedAddress = @"\]\((?=[^)\n]{0,128}\{)[^)\n]{1,512}\)";
    private const string SpacedAddress = @"\]\([^()""'\n]{1,512}(?=[)""])";
    private const string Hashtag = @"(?<=\S )#\p{L}[\w/-]*";
    private const string Comment = @"(?<comment>\{/\*[^\n]{0,512}?\*/\}|^\[(?://|comment)\]: [^\n]*)";
    private const string MystRole = @"\{[a-z:]{1,32}\}(?=`)|^\([^()\n]{1,128}\)=";
    private const string Common =
        $"{Attributes}|{Fence}|{Snippet}|{Import}|{TemplatedAddress}|{SpacedAddress}|{Hashtag}|{Comment}|{MystRole}";

    private const string Citation = @"\\@ref\([^)\n]{1,256}\)|\(ref:[^)\n]{1,256}\)|@\{[^{}\n]{1,256}\}|@[\w][\w:.-]*";
    private const string Environment = @"^\\begin\{(?<name>[\w*]{1,32})\}(?s:.*?)(?:\\end\{\k<name>\}|\z)";
    private const string Command = @"\\[A-Za-z]{1,64}\*?(?:\[[^\]\n]{0,256}\]|\{[^}\n]{0,512}\})+";

    /// <summary>A grid table's row, or the rule under a simple table's headings with the rows round it.</summary>
    private const string DrawnTable =
        @"^\+[-=:][^\n]*(?:\n[+|][^\n]*)+|^[^\n]*\n[ ]*-{2,}(?: +-{2,})+[ \r]*(?:\n[^\r\n]+\r?)*";

    /// <param name="page">The page.</param>
    /// <param name="code">Where such syntax is only an example.</param>
    /// <param name="dialect">The kind of Markdown.</param>
    public static void Hide(MarkupPage page, SourceRanges code, MarkdownDialect dialect)
    {
        var syntax = dialect == MarkdownDialect.Pandoc ? InPandoc() : InCommon();
        var match = syntax.Match(page.Text);
        while (match.Success)
        {
            var span = new SourceSpan(match.Index, match.Index + match.Length);
            var example = code.At(span.Start);
            if (example is null)
                Hide(page, span, match);
            match = syntax.Match(page.Text, example?.End ?? span.End);
        }

        if (dialect != MarkdownDialect.Pandoc)
            return;
        foreach (var table in DrawnTables().EnumerateMatches(page.Text))
            page.Aligned.Add(new SourceSpan(table.Index, table.Index + table.Length));
    }

    private static void Hide(MarkupPage page, SourceSpan span, Match match)
    {
        page.Hidden.Add(span);
        if (match.Groups["comment"].Success)
            page.Comments.Add(span);
        if (match.Groups["name"].Success)
            page.PassOver(span.Start, span.End, "raw LaTeX");
    }

    [GeneratedRegex(Common, RegexOptions.Multiline)]
    private static partial Regex InCommon();

    [GeneratedRegex($"{Common}|{Citation}|{Environment}|{Command}", RegexOptions.Multiline)]
    private static partial Regex InPandoc();

    [GeneratedRegex(DrawnTable, RegexOptions.Multiline)]
    private static partial Regex DrawnTables();
}
