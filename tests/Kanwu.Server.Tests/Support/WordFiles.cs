using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Kanwu.Server.Tests.Support;

internal static class WordFiles
{
    public static byte[] Of(string paragraph)
    {
        using var bytes = new MemoryStream();
        using (var file = WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document))
            file.AddMainDocumentPart().Document = new Document(
                new Body(new Paragraph(new Run(new DocumentFormat.OpenXml.Wordprocessing.Text(paragraph))))
            );
        return bytes.ToArray();
    }

    /// <summary>The text of each tracked insertion.</summary>
    public static string[] Insertions(byte[] bytes)
    {
        using var file = WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);
        return [.. file.MainDocumentPart!.Document!.Descendants<InsertedRun>().Select(run => run.InnerText)];
    }
}
