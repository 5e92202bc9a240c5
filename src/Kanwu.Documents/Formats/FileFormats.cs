using Kanwu.Documents.Data;
using Kanwu.Documents.Markup;
using Kanwu.Documents.Office;
using Kanwu.Documents.Office.Excel;
using Kanwu.Documents.Office.Word;
using Kanwu.Documents.Pdf;
using Kanwu.Documents.Subtitles;

namespace Kanwu.Documents.Formats;

/// <summary>Which format a file is, and which class reads it. A new format is one line of the table.</summary>
internal static class FileFormats
{
    public static IReadOnlyList<FormatEntry> All { get; } =
    [
        Text(FileFormat.Text, ".txt .text", (text, _) => new PlainText(text)),
        Page(FileFormat.Markdown, ".md .markdown", (text, _) => new MarkdownText(text, MarkdownDialect.Common)),
        Page(FileFormat.Html, ".html .htm .xhtml", (text, _) => new HtmlText(text)),
        Binary(FileFormat.Word, ".docx .docm", (bytes, _) => new WordFile(bytes)),
        Text(FileFormat.Srt, ".srt", (text, _) => new CueText(text, isWebVtt: false)),
        Text(FileFormat.WebVtt, ".vtt", (text, _) => new CueText(text, isWebVtt: true)),
        Text(FileFormat.Csv, ".csv", (text, options) => new DelimitedText(text, null, options.Columns)),
        Text(FileFormat.Tsv, ".tsv", (text, options) => new DelimitedText(text, '\t', options.Columns)),
        Binary(FileFormat.Excel, ".xlsx .xlsm", (bytes, options) => new ExcelFile(bytes, options.Columns)),
        Text(FileFormat.Json, ".json .jsonc", (text, options) => new JsonText(text, new(options.Fields))),
        Text(FileFormat.JsonLines, ".jsonl .ndjson", (text, options) => new JsonText(text, new(options.Fields))),
        Text(FileFormat.Resx, ".resx .resw", (text, options) => new ResxText(text, new(options.Fields))),
        Text(FileFormat.Po, ".po", (text, options) => new PoText(text, new(options.Fields))),
        Binary(FileFormat.Pdf, ".pdf", (bytes, _) => new PdfFile(bytes), PdfFile.WhyReadOnly),
        Page(FileFormat.Mdx, ".mdx", (text, _) => new MarkdownText(text, MarkdownDialect.Mdx)),
        Page(FileFormat.Quarto, ".qmd .rmd", (text, _) => new MarkdownText(text, MarkdownDialect.Pandoc)),
        Page(FileFormat.ReStructuredText, ".rst", (text, _) => RestReader.Open(text)),
        Page(FileFormat.AsciiDoc, ".adoc .asciidoc", (text, _) => AsciiDocReader.Open(text)),
        Page(FileFormat.Yaml, ".yaml .yml", (text, options) => new YamlText(text, new(options.Fields))),
        Page(FileFormat.Notebook, ".ipynb", (text, _) => new NotebookText(text)),
        Text(FileFormat.Latex, ".tex .ltx", (text, _) => LatexReader.Open(text)),
        Text(FileFormat.Typst, ".typ", (text, _) => TypstReader.Open(text)),
        Binary(FileFormat.PowerPoint, ".pptx .pptm", (bytes, _) => new PowerPointFile(bytes)),
        Binary(FileFormat.OpenDocumentText, ".odt", (bytes, _) => new OpenDocumentFile(bytes)),
        Binary(FileFormat.Word97, ".doc", (bytes, _) => new Word97File(bytes), Word97File.WhyReadOnly),
        Text(FileFormat.Ass, ".ass .ssa", (text, _) => new SubStationText(text)),
    ];

    /// <summary>Every extension that names a format, in lower case with its dot.</summary>
    public static IReadOnlyDictionary<string, FileFormat> Extensions { get; } = ByExtension();

    public static FormatEntry Of(FileFormat format)
    {
        foreach (var entry in All)
        {
            if (entry.Format == format)
                return entry;
        }

        throw new KanwuException($"{format} is not a format");
    }

    public static FileFormat? OfName(string fileName) =>
        Extensions.TryGetValue(Path.GetExtension(fileName), out var format) ? format : null;

    /// <summary>The format that a user names by an extension, with or without its dot.</summary>
    /// <exception cref="KanwuException">It is unknown; the message lists those that are known.</exception>
    public static FileFormat OfType(string type) =>
        OfName($".{type}")
        ?? throw new KanwuException(
            $"unknown type '{type}'; use one of {string.Join(", ", Extensions.Keys.Select(known => known[1..]))}."
        );

    public static bool IsBinary(FileFormat format) => Of(format).ReadBytes is not null;

    /// <summary>The stated format; else the one that the content's signature shows; else the name's.</summary>
    public static FileFormat Identify(byte[] bytes, string fileName, FileFormat? stated)
    {
        var named = OfName(fileName);
        return stated ?? Signatures.FormatOf(bytes, named) ?? named ?? FileFormat.Text;
    }

    public static Source Read(string text, FileFormat format, DocumentOptions options) =>
        Of(format).ReadText is { } read
            ? read(text, options)
            : throw new KanwuException($"{format} is not a text format");

    private static FormatEntry Text(FileFormat format, string extensions, Func<string, DocumentOptions, Source> read) =>
        new(format, extensions.Split(' ')) { ReadText = read };

    private static FormatEntry Page(FileFormat format, string extensions, Func<string, DocumentOptions, Source> read) =>
        Text(format, extensions, read) with
        {
            HasLinks = true,
        };

    private static FormatEntry Binary(
        FileFormat format,
        string extensions,
        Func<byte[], DocumentOptions, Source> read,
        string? whyReadOnly = null
    ) => new(format, extensions.Split(' ')) { ReadBytes = read, WhyReadOnly = whyReadOnly };

    private static Dictionary<string, FileFormat> ByExtension()
    {
        var formats = new Dictionary<string, FileFormat>(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in All)
        {
            foreach (var extension in entry.Extensions)
                formats.Add(extension, entry.Format);
        }

        return formats;
    }
}
