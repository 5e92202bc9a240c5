using System.Text;

namespace Kanwu.Documents.Formats;

/// <summary>Recognises files by their first bytes, since names lie and standard input has none.</summary>
internal static class Signatures
{
    private static ReadOnlySpan<byte> CompoundFile => [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1];

    private static ReadOnlySpan<byte> Zip => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>The binary format that the content shows, if any.</summary>
    /// <exception cref="KanwuException">It shows a format that Kanwu does not read.</exception>
    public static FileFormat? FormatOf(ReadOnlySpan<byte> bytes, FileFormat? named)
    {
        RefuseOtherOfficeFormats(bytes);
        if (bytes.StartsWith("%PDF-"u8))
            return FileFormat.Pdf;
        if (!bytes.StartsWith(Zip))
            return null;

        // A zip file lists the names of its entries uncompressed.
        var (word, excel) = (bytes.IndexOf("word/document"u8) >= 0, bytes.IndexOf("xl/workbook.xml"u8) >= 0);
        if (named is FileFormat.Word or FileFormat.Excel && word == excel)
            return named;
        return word ? FileFormat.Word : excel ? FileFormat.Excel : throw new KanwuException("this is a zip archive, not a Word or Excel file");
    }

    /// <exception cref="KanwuException">The content is an office file of a kind that Kanwu does not read.</exception>
    public static void RefuseOtherOfficeFormats(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith(@"{\rtf"u8))
            throw new KanwuException("this is a Rich Text file, which Kanwu does not read: save it as .docx");
        if (bytes.StartsWith(Zip) && bytes[..Math.Min(bytes.Length, 128)].IndexOf("application/vnd.oasis.opendocument"u8) >= 0)
            throw new KanwuException("this is an OpenDocument file, which Kanwu does not read: save it as .docx or .xlsx");
        if (!bytes.StartsWith(CompoundFile))
            return;
        throw new KanwuException(
            HasStream(bytes, "EncryptedPackage") ? "the file is encrypted with a password: save a copy without one"
            : HasStream(bytes, "WordDocument") ? "this is an old Word 97–2003 .doc file: save it as .docx"
            : HasStream(bytes, "Workbook") ? "this is an old Excel 97–2003 .xls file: save it as .xlsx"
            : "this is an old .doc or .xls file, or one encrypted with a password: save it as .docx or .xlsx without a password");
    }

    private static bool HasStream(ReadOnlySpan<byte> compoundFile, string name) => compoundFile.IndexOf(Encoding.Unicode.GetBytes(name)) >= 0;
}
