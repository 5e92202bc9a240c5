using Kanwu.Documents.Office;
using Kanwu.Documents.Pdf;

namespace Kanwu.Documents.Formats;

/// <summary>Which format a file is, and which class reads it.</summary>
internal static class FileFormats
{
    /// <summary>Every extension that names a format, in lower case with its dot.</summary>
    public static IReadOnlyDictionary<string, FileFormat> Extensions { get; } = new Dictionary<string, FileFormat>(StringComparer.OrdinalIgnoreCase)
    {
        [".txt"] = FileFormat.Text,
        [".text"] = FileFormat.Text,
        [".md"] = FileFormat.Markdown,
        [".markdown"] = FileFormat.Markdown,
        [".html"] = FileFormat.Html,
        [".htm"] = FileFormat.Html,
        [".xhtml"] = FileFormat.Html,
        [".docx"] = FileFormat.Word,
        [".docm"] = FileFormat.Word,
        [".srt"] = FileFormat.Srt,
        [".vtt"] = FileFormat.WebVtt,
        [".csv"] = FileFormat.Csv,
        [".tsv"] = FileFormat.Tsv,
        [".xlsx"] = FileFormat.Excel,
        [".xlsm"] = FileFormat.Excel,
        [".json"] = FileFormat.Json,
        [".jsonc"] = FileFormat.Json,
        [".jsonl"] = FileFormat.JsonLines,
        [".ndjson"] = FileFormat.JsonLines,
        [".resx"] = FileFormat.Resx,
        [".resw"] = FileFormat.Resx,
        [".po"] = FileFormat.Po,
        [".pdf"] = FileFormat.Pdf,
    };

    public static FileFormat? OfName(string fileName) => Extensions.TryGetValue(Path.GetExtension(fileName), out var format) ? format : null;

    public static bool IsBinary(FileFormat format) => format is FileFormat.Word or FileFormat.Excel or FileFormat.Pdf;

    /// <summary>The stated format; else the one that the content's signature shows; else the one that the name claims.</summary>
    public static FileFormat Identify(byte[] bytes, string fileName, FileFormat? stated)
    {
        var named = OfName(fileName);
        return stated ?? Signatures.FormatOf(bytes, named) ?? named ?? FileFormat.Text;
    }

    public static Source Read(string text, FileFormat format, DocumentOptions options) => format switch
    {
        FileFormat.Text => new PlainText(text),
        FileFormat.Markdown => new MarkdownText(text),
        FileFormat.Html => new HtmlText(text),
        FileFormat.Srt => new Subtitles(text, isWebVtt: false),
        FileFormat.WebVtt => new Subtitles(text, isWebVtt: true),
        FileFormat.Csv => new DelimitedText(text, null, options.Columns),
        FileFormat.Tsv => new DelimitedText(text, '\t', options.Columns),
        FileFormat.Json or FileFormat.JsonLines => new JsonText(text, new FieldFilter(options.Fields)),
        FileFormat.Resx => new ResxText(text, new FieldFilter(options.Fields)),
        FileFormat.Po => new PoText(text, new FieldFilter(options.Fields)),
        _ => throw new KanwuException($"{format} is not a text format"),
    };

    public static Source Read(byte[] bytes, FileFormat format, DocumentOptions options) => format switch
    {
        FileFormat.Word => new WordFile(bytes),
        FileFormat.Excel => new ExcelFile(bytes, options.Columns),
        FileFormat.Pdf => new PdfFile(bytes),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };
}
