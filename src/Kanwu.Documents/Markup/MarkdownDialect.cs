namespace Kanwu.Documents.Markup;

internal enum MarkdownDialect
{
    /// <summary>CommonMark, with what GitHub and the site generators add.</summary>
    Common,

    /// <summary>With JSX and expressions, and without indented code.</summary>
    Mdx,

    /// <summary>Quarto and R Markdown, with citations and LaTeX.</summary>
    Pandoc,
}
