using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Hides MDX's imports, exports, tags and expressions. The text between tags stays.</summary>
internal sealed partial class Jsx(MarkupPage page)
{
    private readonly string text = page.Text;

    /// <param name="code">Where JSX is only an example.</param>
    public void Hide(SourceRanges code)
    {
        var match = Opening().Match(text);
        while (match.Success)
        {
            var end = code.At(match.Index)?.End ?? Hide(match.Index);
            match = Opening().Match(text, end);
        }
    }

    [GeneratedRegex(@"^\uFEFF?(?:import|export)[ {*]|(?<!\\)(?:\{|</?[A-Za-z_$>])", RegexOptions.Multiline)]
    private static partial Regex Opening();

    /// <summary>Strings and comments, whose brackets do not count.</summary>
    [GeneratedRegex("""\G(?:"(?:[^"\\\n]|\\.){0,1000}"|'(?:[^'\\\n]|\\.){0,1000}'|`[^`]*`?|/\*(?s:.*?)(?:\*/|\z))""")]
    private static partial Regex Literal();

    private int Hide(int start)
    {
        var span = new SourceSpan(start, End(start));
        page.Hidden.Add(span);
        if (text.AsSpan(start).StartsWith("{/*", StringComparison.Ordinal))
            page.Comments.Add(span);
        return span.End;
    }

    private int End(int start)
    {
        var opener = text[start];
        var depth = 0;
        for (var at = start; at < text.Length; at++)
        {
            var c = text[at];
            if (c is '"' or '\'' or '`' or '/' && Literal().Match(text, at) is { Success: true } literal)
                at += literal.Length - 1;
            else if (c is '{' or '(' or '[')
                Limits.RequireDepth(++depth);
            else if (c is '}' or ')' or ']')
                depth--;
            if (depth <= 0 && Closes(opener, at))
                return at + 1;
        }

        return opener is '{' or '<' ? page.Unclosed(start, $"{opener}") : text.Length;
    }

    private bool Closes(char opener, int at) =>
        opener switch
        {
            '{' => text[at] == '}',
            '<' => text[at] == '>',
            _ => EndsParagraph(at),
        };

    private bool EndsParagraph(int at) =>
        text[at] == '\n' && text.AsSpan(at + 1).TrimStart(" \t\r") is [] or ['\n', ..];
}
