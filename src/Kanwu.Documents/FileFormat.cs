namespace Kanwu.Documents;

/// <summary>The kinds of file that Kanwu reads.</summary>
public enum FileFormat
{
    /// <summary>Plain text.</summary>
    Text,

    /// <summary>CommonMark, with tables, footnotes and front matter.</summary>
    Markdown,

    /// <summary>A web page, or part of one.</summary>
    Html,

    /// <summary>A Word document, <c>.docx</c>.</summary>
    Word,

    /// <summary>SubRip subtitles.</summary>
    Srt,

    /// <summary>WebVTT subtitles.</summary>
    WebVtt,

    /// <summary>A table separated by commas, semicolons or tabs.</summary>
    Csv,

    /// <summary>A table separated by tabs.</summary>
    Tsv,

    /// <summary>An Excel workbook, <c>.xlsx</c>.</summary>
    Excel,

    /// <summary>JSON, with or without comments.</summary>
    Json,

    /// <summary>One JSON value a line.</summary>
    JsonLines,

    /// <summary>.NET string resources.</summary>
    Resx,

    /// <summary>A gettext catalogue.</summary>
    Po,

    /// <summary>A PDF with a text layer. It can be checked but not corrected.</summary>
    Pdf,

    /// <summary>Markdown with JSX.</summary>
    Mdx,

    /// <summary>Quarto or R Markdown.</summary>
    Quarto,

    /// <summary>reStructuredText, with Sphinx's directives.</summary>
    ReStructuredText,

    /// <summary>AsciiDoc.</summary>
    AsciiDoc,

    /// <summary>YAML.</summary>
    Yaml,

    /// <summary>A Jupyter notebook, whose Markdown cells are checked.</summary>
    Notebook,

    /// <summary>LaTeX.</summary>
    Latex,

    /// <summary>Typst.</summary>
    Typst,

    /// <summary>A PowerPoint presentation, <c>.pptx</c>, with its notes.</summary>
    PowerPoint,

    /// <summary>An OpenDocument text, <c>.odt</c>.</summary>
    OpenDocumentText,

    /// <summary>A Word 97–2003 document, <c>.doc</c>. It can be checked but not corrected.</summary>
    Word97,

    /// <summary>SubStation Alpha subtitles, <c>.ass</c> or <c>.ssa</c>.</summary>
    Ass,
}
