using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Hides the tags of Hugo, Hexo, Jekyll and MkDocs, and the bodies of those that hold code.</summary>
internal sealed partial class TemplateTags(MarkupPage page)
{
    private readonly string text = page.Text;

    /// <summary>The closers that do not come again, so that no search for one is repeated.</summary>
    private readonly HashSet<string> exhausted = [];

    /// <param name="code">Where a tag is only an example.</param>
    public void Hide(SourceRanges code)
    {
        var at = text.IndexOf('{');
        while (at >= 0 && at + 1 < text.Length)
        {
            var end = code.At(at)?.End ?? HideTag(at);
            at = text.IndexOf('{', end);
        }
    }

    [GeneratedRegex(
        @"\G\{\{?[%<]-?\s{0,8}(?<name>code(?:block)?|highlight|mermaid|math(?:jax)?|katex|latex|tex|plantuml|graphviz"
            + @"|echarts|chart|goat|script|style|comment|capture|schema|javascript|stylesheet)(?![\w-])"
    )]
    private static partial Regex CodeTag();

    private int HideTag(int start)
    {
        var closer = text.AsSpan(start) switch
        {
            ['{', '{', ..] => "}}",
            ['{', '%', ..] => "%}",
            ['{', '#', ' ' or '-', ..] => "#}",
            _ => null,
        };
        if (closer is null || After(closer, start + 2) is not { } end)
            return start + 1;
        if (closer == "#}")
            page.Comments.Add(new SourceSpan(start, end));
        if (CodeTag().Match(text, start).Groups["name"] is { Success: true, Value: var name })
            end = AfterEndTag(closer == "}}" ? $"/{name}" : $"end{name}", closer, end) ?? end;
        page.Hidden.Add(new SourceSpan(start, end));
        return end;
    }

    private int? AfterEndTag(string name, string closer, int start)
    {
        while (After(name, start) is { } end)
        {
            var before = text.AsSpan(..(end - name.Length)).TrimEnd(" -");
            if (before is [.., '{', '%' or '<'])
                return After(closer, end);
            start = end;
        }

        return null;
    }

    private int? After(string closer, int start)
    {
        if (!exhausted.Contains(closer) && text.IndexOf(closer, start, StringComparison.Ordinal) is >= 0 and var at)
            return at + closer.Length;
        exhausted.Add(closer);
        return null;
    }
}
