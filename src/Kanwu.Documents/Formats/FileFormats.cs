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

    public static FileFormat Identify(byte[] bytes, string fileName, FileFormat? stated) => stated ?? OfName(fileName) ?? FileFormat.Text;

    public static Source Read(string text, FileFormat format, DocumentOptions options) => format switch
    {
        FileFormat.Text => new PlainText(text),
        _ => throw new KanwuException($"{format} cannot be read from text"),
    };

    public static Source Read(byte[] bytes, FileFormat format, DocumentOptions options) => throw new KanwuException($"{format} cannot be read");
}
