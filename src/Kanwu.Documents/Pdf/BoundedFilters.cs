using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace Kanwu.Documents.Pdf;

/// <summary>
/// The PDF parser's filters, except that a compressed stream is measured before it is inflated into memory.
/// </summary>
internal sealed class BoundedFilters : IFilterProvider
{
    private const int ZlibHeaderBytes = 2;

    private long largest;

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) =>
        Bound(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Bound(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Bound(DefaultFilterProvider.Instance.GetAllFilters());

    /// <summary>The parser may swallow a filter's exception, so its caller asks again.</summary>
    /// <exception cref="KanwuException">A stream was past the limit.</exception>
    public void RequireWithinLimit() =>
        Limits.RequireSize(largest, Limits.PdfStreamBytes, "a compressed part of the PDF");

    private IFilter[] Bound(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => filter is FlateFilter ? new Measured(filter, this) : filter)];

    private void Measure(Memory<byte> compressed)
    {
        const int GreatestRatio = 1032;
        if (compressed.Length < Limits.PdfStreamBytes / GreatestRatio)
            return;
        using var inflated = new DeflateStream(
            new MemoryStream(compressed[ZlibHeaderBytes..].ToArray()),
            CompressionMode.Decompress
        );
        var block = new byte[1 << 16];
        try
        {
            long size = 0,
                count;
            while (largest <= Limits.PdfStreamBytes && (count = inflated.Read(block)) > 0)
                largest = Math.Max(largest, size += count);
        }
        catch (InvalidDataException)
        {
            // The real filter decides what can be saved from a damaged stream.
        }

        RequireWithinLimit();
    }

    private sealed class Measured(IFilter filter, BoundedFilters owner) : IFilter
    {
        public bool IsSupported => filter.IsSupported;

        public Memory<byte> Decode(
            Memory<byte> input,
            DictionaryToken streamDictionary,
            IFilterProvider filterProvider,
            int filterIndex
        )
        {
            owner.Measure(input);
            return filter.Decode(input, streamDictionary, filterProvider, filterIndex);
        }
    }
}
