using System.Buffers;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Markdown: its prose, and the values of its front matter.</summary>
internal sealed class MarkdownText : MarkupText
{
    public const string Syntax = "\\`*_[]<>|~&#${}\"";

    private static readonly SearchValues<char> FrontMatterSyntax = SearchValues.Create("\"'\\:#,[]{}\r\n");

    private readonly int bodyStart;

    public MarkdownText(string text, MarkdownDialect dialect)
        : base(MarkdownReader.Read(text, dialect, out var bodyStart), syntax: "") => this.bodyStart = bodyStart;

    /// <summary>
    /// Character references mean the same in Markdown and in the HTML within it, which backslashes do not.
    /// </summary>
    public override TextEdit Escape(TextEdit edit)
    {
        if (edit.Offset < bodyStart)
            return edit;
        return Text.AsSpan(edit.Offset).StartsWith("&#", StringComparison.Ordinal)
            ? Entities.Escape(Text, edit)
            : edit with
            {
                Text = string.Concat(edit.Text.Select(c => Syntax.Contains(c) ? $"&#{(int)c};" : $"{c}")),
            };
    }

    public override string? Obstacle(TextEdit edit)
    {
        if (edit.Offset < bodyStart && edit.Text.AsSpan().ContainsAny(FrontMatterSyntax))
            return "the correction would change the structure of the front matter";
        var deletesWithin = edit is { Text: "", Offset: > 0 } && edit.End < Text.Length;
        var emptiesEmphasis =
            deletesWithin && Text[edit.Offset - 1] == Text[edit.End] && Text[edit.End] is '*' or '_' or '~';
        return emptiesEmphasis ? "it would leave emphasis marks with nothing between them" : base.Obstacle(edit);
    }
}
