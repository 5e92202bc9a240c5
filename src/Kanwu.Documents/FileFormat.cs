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
}
