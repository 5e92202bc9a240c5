using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Kanwu.Documents.Tests.Office;

/// <summary>Makes Word and Excel files from XML, and looks inside them without the code under test.</summary>
internal static class Packages
{
    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    private const string Spreadsheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Word(string body)
    {
        using var stream = new MemoryStream();
        using (var document = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document))
            Feed(document.AddMainDocumentPart(), $"<w:document xmlns:w='{W}'><w:body>{body}</w:body></w:document>");
        return stream.ToArray();
    }

    public static byte[] Excel(string sharedStrings, string rows, string? tableRange = null)
    {
        using var stream = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            var workbook = document.AddWorkbookPart();
            Feed(
                workbook,
                $"<workbook xmlns='{Spreadsheet}' xmlns:r='{Relationships}'><sheets><sheet "
                    + $"name='甲班' sheetId='1' r:id='s'/></sheets></workbook>"
            );
            Feed(workbook.AddNewPart<SharedStringTablePart>(), $"<sst xmlns='{Spreadsheet}'>{sharedStrings}</sst>");
            var sheet = workbook.AddNewPart<WorksheetPart>("s");
            Feed(sheet, $"<worksheet xmlns='{Spreadsheet}'><sheetData>{rows}</sheetData></worksheet>");
            if (tableRange is not null)
                Feed(
                    sheet.AddNewPart<TableDefinitionPart>(),
                    $"<table xmlns='{Spreadsheet}' id='1' displayName='T' ref='{tableRange}'/>"
                );
        }

        return stream.ToArray();
    }

    public static Dictionary<string, byte[]> Parts(byte[] package)
    {
        using var zip = new ZipArchive(new MemoryStream(package));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => AtomicFile.Read(entry.Open()));
    }

    public static byte[] Zip(Dictionary<string, byte[]> parts)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return stream.ToArray();
    }

    public static XElement Xml(byte[] package, string part = "word/document.xml") =>
        XElement.Load(new MemoryStream(Parts(package)[part]), LoadOptions.PreserveWhitespace);

    /// <summary>What the SDK's validator objects to.</summary>
    public static List<string> Faults(byte[] package)
    {
        using var stream = new MemoryStream(package);
        var isWorkbook = Parts(package).ContainsKey("xl/workbook.xml");
        using OpenXmlPackage document = isWorkbook
            ? SpreadsheetDocument.Open(stream, false)
            : WordprocessingDocument.Open(stream, false);
        return
        [
            .. new OpenXmlValidator(FileFormatVersions.Office2019)
                .Validate(document)
                .Select(fault => fault.Description),
        ];
    }

    private static void Feed(OpenXmlPart part, string xml) =>
        part.FeedData(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(xml)));
}
