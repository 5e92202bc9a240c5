using System.Text;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace Kanwu.Documents.Pdf;

/// <summary>The text layer of a PDF, a printed line to a line.</summary>
internal sealed class PdfFile : Source
{
    public const string WhyReadOnly =
        "a PDF cannot be corrected, because its text is fixed in place on "
        + "the page: correct the file that it was made from";

    /// <summary>A scanned page may still have this much text: a page number, or the scanner's stamp.</summary>
    private const int LongestStamp = 24;

    private const int MostPagesNamed = 10;

    private readonly List<int> pageStarts = [];
    private readonly List<int> scannedPages = [];

    public PdfFile(byte[] bytes)
    {
        var filters = new BoundedFilters();
        try
        {
            Text = Read(bytes, filters);
        }
        catch (PdfDocumentEncryptedException exception)
        {
            throw new KanwuException("the PDF is encrypted with a password: save a copy without one", exception);
        }
        catch (Exception exception) when (exception is not (KanwuException or OutOfMemoryException))
        {
            // The parser reports damage with exceptions of many types.
            filters.RequireWithinLimit();
            throw new KanwuException("the file is damaged, or is not a PDF", exception);
        }

        filters.RequireWithinLimit();
        if (string.IsNullOrWhiteSpace(Text))
            throw new KanwuException("the PDF has no text, so it is probably a scan: run it through OCR first");
    }

    public override string Text { get; }

    public override string? Omission
    {
        get
        {
            if (scannedPages.Count == 0)
                return null;
            var more = scannedPages.Count > MostPagesNamed ? $" and {scannedPages.Count - MostPagesNamed} more" : "";
            var pages =
                $"{(scannedPages.Count == 1 ? "page" : "pages")} "
                + $"{string.Join(", ", scannedPages.Take(MostPagesNamed))}{more}";
            return $"the pictures on {pages} were not checked: if they are scans, run the PDF through OCR first";
        }
    }

    public override IEnumerable<Passage> Passages() => new PlainText(Text).Passages();

    public override Place? PlaceOf(int offset) =>
        new() { Page = Sorted.LastAtOrBefore(pageStarts, offset, start => start) + 1 };

    private string Read(byte[] bytes, BoundedFilters filters)
    {
        var options = new ParsingOptions
        {
            SkipMissingFonts = true,
            UseActualText = true,
            MaxStackDepth = Limits.Depth,
            FilterProvider = filters,
        };
        using var pdf = PdfDocument.Open(bytes, options);
        if (pdf.NumberOfPages > Limits.PdfPages)
            throw new KanwuException($"the PDF has more pages than the limit of {Limits.PdfPages}");
        var text = new StringBuilder();
        foreach (var page in pdf.GetPages())
        {
            pageStarts.Add(text.Length);
            PrintedLines.Append(text, page.Letters);
            if (page.NumberOfImages > 0 && text.Length - pageStarts[^1] <= LongestStamp)
                scannedPages.Add(pageStarts.Count);
            filters.RequireWithinLimit();
        }

        return text.ToString();
    }
}
