using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Kanwu.Documents.Formats;

namespace Kanwu.Documents.Office;

/// <summary>Opens Word and Excel files within the limits, and turns the many ways in which they can be damaged into one line.</summary>
internal static class OfficePackage
{
    /// <summary>Only the parts that a writer saves are written again. All others keep their bytes.</summary>
    private static OpenSettings Settings => new() { AutoSave = false, MaxCharactersInPart = Limits.UnzippedXmlBytes };

    public static T ReadWord<T>(byte[] bytes, Func<WordprocessingDocument, T> read) =>
        Read(bytes, "a Word", stream => WordprocessingDocument.Open(stream, isEditable: false, Settings), read);

    public static T ReadExcel<T>(byte[] bytes, Func<SpreadsheetDocument, T> read) =>
        Read(bytes, "an Excel", stream => SpreadsheetDocument.Open(stream, isEditable: false, Settings), read);

    /// <summary>The bytes of a file that was read before, after <paramref name="edit"/>, which gives the parts that it changed.</summary>
    public static byte[] EditWord(byte[] bytes, Func<WordprocessingDocument, IEnumerable<OpenXmlPart>> edit) =>
        Edit(bytes, "a Word", stream => WordprocessingDocument.Open(stream, isEditable: true, Settings), edit);

    /// <inheritdoc cref="EditWord"/>
    public static byte[] EditExcel(byte[] bytes, Func<SpreadsheetDocument, IEnumerable<OpenXmlPart>> edit) =>
        Edit(bytes, "an Excel", stream => SpreadsheetDocument.Open(stream, isEditable: true, Settings), edit);

    /// <summary>Why XML cannot hold a text, or null if it can.</summary>
    public static string? Obstacle(string text) => text.Any(c => char.IsControl(c) || c >= '\uFFFE') ? "the correction holds a control character" : null;

    private static T Read<TPackage, T>(byte[] bytes, string kind, Func<Stream, TPackage> open, Func<TPackage, T> read)
        where TPackage : OpenXmlPackage
    {
        Signatures.RefuseOtherOfficeFormats(bytes);
        if (bytes.Length == 0)
            throw new KanwuException($"the file is empty, so it is not {kind} file");
        return Guarded(kind, () =>
        {
            RequireSizes(bytes);
            using var package = open(new MemoryStream(bytes, writable: false));
            foreach (var part in package.GetAllParts())
                RequireSoundXml(part);
            return read(package);
        });
    }

    private static byte[] Edit<TPackage>(byte[] bytes, string kind, Func<Stream, TPackage> open, Func<TPackage, IEnumerable<OpenXmlPart>> edit)
        where TPackage : OpenXmlPackage => Guarded(kind, () =>
        {
            using var stream = new MemoryStream();
            stream.Write(bytes);
            using (var package = open(stream))
            {
                var changed = edit(package).ToList();

                // Strict files are read as transitional ones, and a file must be wholly one or the other.
                foreach (var part in package.StrictRelationshipFound ? [.. package.GetAllParts()] : changed.Distinct().ToList())
                {
                    part.RootElement?.Save();

                    // The SDK writes text that stands where none belongs without escaping it.
                    RequireSoundXml(part);
                }
            }

            return stream.ToArray();
        });

    private static T Guarded<T>(string kind, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or XmlException or OpenXmlPackageException
            or FormatException or InvalidOperationException or ArgumentException or NotSupportedException or OverflowException)
        {
            throw new KanwuException($"the file is damaged, or is not {kind} file", exception);
        }
    }

    /// <summary>The sizes that a zip file declares can be trusted, because reading an entry stops at its declared size.</summary>
    private static void RequireSizes(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes, writable: false));
        if (zip.Entries.Count > Limits.ZipEntries)
            throw new KanwuException($"the file has more parts than the limit of {Limits.ZipEntries}");
        Limits.RequireSize(zip.Entries.Sum(entry => entry.Length), Limits.UnzippedBytes, "the unzipped file");
        var xml = zip.Entries.Where(entry => Path.GetExtension(entry.Name).ToUpperInvariant() is ".XML" or ".RELS");
        Limits.RequireSize(xml.Sum(entry => entry.Length), Limits.UnzippedXmlBytes, "the file's unzipped XML");
    }

    /// <summary>Well formed and not too deep: the SDK loads elements by recursion, and a stack overflow cannot be caught.</summary>
    private static void RequireSoundXml(OpenXmlPart part)
    {
        if (part is ImagePart or AlternativeFormatImportPart || !part.ContentType.EndsWith("+xml", StringComparison.Ordinal))
            return;
        using var stream = part.GetStream(FileMode.Open, FileAccess.Read);
        if (stream.Length == 0)
            return;
        using var reader = XmlReader.Create(stream, new XmlReaderSettings { MaxCharactersInDocument = Limits.UnzippedXmlBytes });
        while (reader.Read())
            Limits.RequireDepth(reader.Depth);
    }
}
