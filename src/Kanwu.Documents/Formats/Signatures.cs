using System.Text;

namespace Kanwu.Documents.Formats;

/// <summary>Recognises files by their first bytes, since names lie and standard input has none.</summary>
internal static class Signatures
{
    private static readonly (FileFormat Format, byte[] Part)[] MainParts =
    [
        (FileFormat.PowerPoint, [.. "ppt/presentation.xml"u8]),
        (FileFormat.Word, [.. "word/document"u8]),
        (FileFormat.Excel, [.. "xl/workbook.xml"u8]),
    ];

    private static ReadOnlySpan<byte> CompoundFile => [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1];

    private static ReadOnlySpan<byte> Zip => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>The binary format that the content shows, if any.</summary>
    /// <exception cref="KanwuException">It shows a format that Kanwu does not read.</exception>
    public static FileFormat? FormatOf(ReadOnlySpan<byte> bytes, FileFormat? named)
    {
        if (IsWord97(bytes, named))
            return FileFormat.Word97;
        RefuseOtherOfficeFormats(bytes);
        if (bytes.StartsWith("%PDF-"u8))
            return FileFormat.Pdf;
        if (!bytes.StartsWith(Zip))
            return named == FileFormat.Word97 && IsWebPage(bytes) ? FileFormat.Html : null;

        if (IsOpenDocument(bytes, ".text"u8))
            return FileFormat.OpenDocumentText;

        // A zip file lists the names of its entries uncompressed. One document may hold another, so the name comes
        // first.
        var shown = new List<FileFormat?>();
        foreach (var (format, part) in MainParts)
        {
            if (bytes.IndexOf(part) >= 0)
                shown.Add(format);
        }

        var namesPackage = named is FileFormat.OpenDocumentText || MainParts.Any(main => main.Format == named);
        return namesPackage && (shown.Count == 0 || shown.Contains(named))
            ? named
            : shown.FirstOrDefault() ?? throw new KanwuException("this is a zip archive, not an office file");
    }

    public static bool IsCompoundFile(ReadOnlySpan<byte> bytes) => bytes.StartsWith(CompoundFile);

    /// <exception cref="KanwuException">The content is an office file of a kind that Kanwu does not read.</exception>
    public static void RefuseOtherOfficeFormats(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith(@"{\rtf"u8))
            throw new KanwuException("this is a Rich Text file, which Kanwu does not read: save it as .docx");
        if (IsOpenDocument(bytes, ""u8) && !IsOpenDocument(bytes, ".text"u8))
            throw new KanwuException("of OpenDocument files Kanwu reads only .odt: save this one as .xlsx or .pptx");
        if (!bytes.StartsWith(CompoundFile))
            return;
        throw new KanwuException(
            HasStream(bytes, "EncryptedPackage") ? "the file is encrypted with a password: save a copy without one"
            : HasStream(bytes, "PowerPoint Document") ? "this is an old PowerPoint 97–2003 .ppt file: save it as .pptx"
            : HasStream(bytes, "WordDocument") ? "this is an old Word 97–2003 .doc file: save it as .docx"
            : HasStream(bytes, "Workbook") ? "this is an old Excel 97–2003 .xls file: save it as .xlsx"
            : "this is an old .doc or .xls file, or one encrypted with a password: "
                + "save it as .docx or .xlsx without a password"
        );
    }

    /// <summary>A workbook or a presentation may hold a Word document, and the other way round.</summary>
    private static bool IsWord97(ReadOnlySpan<byte> bytes, FileFormat? named) =>
        IsCompoundFile(bytes)
        && HasStream(bytes, "WordDocument")
        && (named == FileFormat.Word97 || !(HasStream(bytes, "Workbook") || HasStream(bytes, "PowerPoint Document")));

    /// <summary>Web sites export pages under the name .doc, since Word opens them.</summary>
    private static bool IsWebPage(ReadOnlySpan<byte> bytes) =>
        bytes.TrimStart("\uFEFF \t\r\n"u8).StartsWith("<"u8) && bytes.IndexOf("<w:wordDocument"u8) < 0;

    private static bool IsOpenDocument(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> kind) =>
        bytes.StartsWith(Zip)
        && bytes[..Math.Min(bytes.Length, 128)].IndexOf([.. "application/vnd.oasis.opendocument"u8, .. kind]) >= 0;

    private static bool HasStream(ReadOnlySpan<byte> compoundFile, string name) =>
        compoundFile.IndexOf(Encoding.Unicode.GetBytes(name)) >= 0;
}
