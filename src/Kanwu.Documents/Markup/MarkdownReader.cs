using System.Buffers;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kanwu.Documents.Markup;

/// <summary>Draws the prose out of Markdown.</summary>
internal sealed class MarkdownReader
{
    private static readonly SearchValues<char> Markers = SearchValues.Create(">-+*.)0123456789 \t");
    private static readonly MarkdownPipeline Pipeline = NewPipeline(isMdx: false);
    private static readonly Lazy<MarkdownPipeline> MdxPipeline = new(() => NewPipeline(isMdx: true));

    private readonly MarkupPage page;
    private readonly string text;
    private readonly PassageBuilder prose;
    private readonly HtmlReader html;
    private readonly List<Prose.SourceSpan> titles = [];

    /// <summary>Code and mathematics, in which the syntax of other tools is only an example.</summary>
    private readonly List<Prose.SourceSpan> code = [];

    /// <summary>Where the Markdown starts, after any front matter.</summary>
    private readonly int origin;

    /// <summary>The end of the last text that was added, before which the rest of its block cannot lie.</summary>
    private int position;

    private MarkdownReader(string text)
    {
        this.text = text;
        page = new MarkupPage(text);
        prose = page.Prose;
        html = new HtmlReader(page);
        origin = FrontMatter.Read(text, prose);
    }

    public static MarkupPage Read(string text, MarkdownDialect dialect, out int bodyStart)
    {
        var reader = new MarkdownReader(text);
        reader.AddBody(dialect);
        reader.HideCode(dialect);
        bodyStart = reader.origin;
        return reader.page;
    }

    private static MarkdownPipeline NewPipeline(bool isMdx)
    {
        var builder = new MarkdownPipelineBuilder()
            .UsePreciseSourceLocation()
            .UsePipeTables()
            .UseFootnotes()
            .UseMathematics()
            .UseTaskLists()
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough);
        builder.BlockParsers.Insert(0, new AdmonitionParser());
        if (isMdx)
        {
            builder.BlockParsers.Replace<FencedCodeBlockParser>(new IndentedFenceParser());
            builder.BlockParsers.TryRemove<IndentedCodeBlockParser>();
            builder.BlockParsers.TryRemove<HtmlBlockParser>();
        }

        return builder.Build();
    }

    private void AddBody(MarkdownDialect dialect)
    {
        AddBlock(Parse(dialect == MarkdownDialect.Mdx ? MdxPipeline.Value : Pipeline));
        foreach (var title in titles)
        {
            Entities.Copy(prose, text, title.Start, title.End, RunKind.Break);
            prose.Break();
        }

        html.Finish();
    }

    private void HideCode(MarkdownDialect dialect)
    {
        var examples = new SourceRanges([.. code, .. page.Comments]);
        page.Comments.Add(new Prose.SourceSpan(0, origin));
        MarkdownExtras.Hide(page, examples, dialect);
        if (dialect == MarkdownDialect.Mdx)
            new Jsx(page).Hide(new SourceRanges([new(0, origin), .. examples.Spans]));
        else
            new TemplateTags(page).Hide(examples);
    }

    /// <summary>How many quotes and list items a line opens, at most.</summary>
    private static int Containers(ReadOnlySpan<char> line)
    {
        var markers = line[..Math.Max(0, line.IndexOfAnyExcept(Markers))];
        return markers.Count('>')
            + markers.Count("- ")
            + markers.Count("+ ")
            + markers.Count("* ")
            + markers.Count(". ")
            + markers.Count(") ");
    }

    private MarkdownDocument Parse(MarkdownPipeline pipeline)
    {
        // The parser finds deep nesting only after work that grows with the square of the depth.
        foreach (var line in Lines.Of(text))
        {
            var content = text.AsSpan(line.Start..line.End);
            Limits.RequireDepth(Math.Max(Containers(content), content.Count("](") - content.Count(')')));
        }

        try
        {
            return Markdown.Parse(text[origin..], pipeline);
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException)
        {
            var cause = exception.Message.Contains("nested", StringComparison.Ordinal)
                ? "is nested deeper than the limit of 128 levels"
                : "cannot be parsed";
            throw new KanwuException($"the Markdown {cause}", exception);
        }
    }

    private void AddBlock(Block block, int depth = 0)
    {
        Limits.RequireDepth(depth);
        switch (block)
        {
            case ContainerBlock container:
                foreach (var child in container)
                    AddBlock(child, depth + 1);
                break;
            case HtmlBlock:
                AddHtml(block);
                prose.Break();
                break;
            case CodeBlock:
                code.Add(Range(block.Span));
                if (
                    block is FencedCodeBlock
                    {
                        Info: "{note}" or "{tip}" or "{warning}" or "{important}" or "{admonition}"
                    }
                )
                    page.PassOver(code[^1].Start, code[^1].End, "MyST's fenced admonitions");
                break;
            case LeafBlock { Inline: { } inlines }:
                position = 0;
                html.WithinParagraph(() => AddInlines(inlines, depth));
                prose.Break();
                if (block is HeadingBlock)
                    AddHeading(Range(block.Span));
                break;
        }
    }

    /// <summary>A heading that states its id may change freely.</summary>
    private void AddHeading(Prose.SourceSpan heading)
    {
        if (heading.Length > 0 && !text.AsSpan(heading.Start..heading.End).Contains("{#", StringComparison.Ordinal))
            page.AddHeading(heading);
    }

    private void AddInlines(ContainerInline inlines, int depth)
    {
        Limits.RequireDepth(depth);
        foreach (var inline in inlines)
        {
            switch (inline)
            {
                case HtmlInline:
                    AddHtml(inline);
                    break;
                case var _ when html.IsHidden && inline is not ContainerInline:
                    break;
                case LiteralInline literal:
                    AddLiteral(literal);
                    break;
                case HtmlEntityInline entity
                    when Range(entity.Span) is var range && Holds(range, entity.Original.AsSpan()):
                    prose.Decode(entity.Transcoded.ToString(), range.Start, range.End);
                    break;
                case LineBreakInline lineBreak:
                    prose.Break(lineBreak.IsHard ? RunKind.Break : RunKind.SoftBreak);
                    break;
                case LinkInline link:
                    AddLink(link, depth);
                    break;
                case EmphasisInline { DelimiterChar: '~' }:
                    break;
                case ContainerInline container:
                    AddInlines(container, depth + 1);
                    break;
                default:
                    code.Add(Range(inline.Span));
                    prose.Gap(code[^1].Start, code[^1].End);
                    break;
            }
        }
    }

    private void AddLink(LinkInline link, int depth)
    {
        // The text of [name] is also the key of its definition, so correcting it would break the link.
        if (
            link.Reference is not null
            && (link.IsShortcut || text.AsSpan(..Range(link.Span).End).EndsWith("[]", StringComparison.Ordinal))
        )
        {
            prose.Gap(Range(link.Span).Start, Range(link.Span).End);
            return;
        }

        if (link.IsImage)
            prose.Break();
        AddInlines(link, depth + 1);
        if (link.IsImage)
            prose.Break();
        if (
            link is { Reference: null, Title.Length: > 0 }
            && Range(link.TitleSpan) is { Length: > 2 } title
            && text[title.Start] is '"' or '\'' or '('
        )
            titles.Add(new Prose.SourceSpan(title.Start + 1, title.End - 1));
    }

    /// <summary>
    /// Finds the literal's own characters in the source, since its span also covers a backslash and drifts after a tab.
    /// </summary>
    private void AddLiteral(LiteralInline literal)
    {
        const int Drift = 8;
        var content = literal.Content.AsSpan();
        var range = Range(literal.Span);
        var start = range.End - content.Length;
        if (start < position || !text.AsSpan(start).StartsWith(content))
        {
            var from = Math.Max(position, range.Start - Drift);
            var index = text.AsSpan(from..Math.Min(text.Length, Math.Max(from, range.End) + content.Length + Drift))
                .IndexOf(content);
            start = index < 0 ? -1 : from + index;
        }

        if (start < 0)
            AddLines(range);
        else if (literal.IsFirstCharacterEscaped && start > position && text[start - 1] == '\\' && content.Length > 0)
            AddEscaped(start, position = start + content.Length);
        else
            prose.CopyLines(start, position = start + content.Length);
    }

    private void AddEscaped(int start, int end)
    {
        prose.Decode(text[start].ToString(), start - 1, start + 1);
        prose.CopyLines(start + 1, end);
    }

    /// <summary>Takes the source as it stands, for a literal that the parser rewrote.</summary>
    private void AddLines(Prose.SourceSpan range)
    {
        prose.Gap();
        if (range.Start >= position)
            prose.CopyLines(range.Start, position = range.End);
    }

    private void AddHtml(MarkdownObject markup)
    {
        var range = Range(markup.Span);
        html.Read(range.Start, range.End);
    }

    private bool Holds(Prose.SourceSpan range, ReadOnlySpan<char> source) =>
        text.AsSpan(range.Start..range.End).SequenceEqual(source);

    private Prose.SourceSpan Range(Markdig.Syntax.SourceSpan span)
    {
        var start = Math.Clamp(origin + span.Start, origin, text.Length);
        return new Prose.SourceSpan(start, Math.Clamp(origin + span.End + 1, start, text.Length));
    }
}
