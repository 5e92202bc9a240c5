namespace Kanwu.Documents.Formats;

/// <summary>A line of the table of formats. It has exactly one of the two readers.</summary>
/// <param name="Format">The format.</param>
/// <param name="Extensions">In lower case with their dots, the usual one first.</param>
internal sealed record FormatEntry(FileFormat Format, string[] Extensions)
{
    public Func<string, DocumentOptions, Source>? ReadText { get; init; }

    public Func<byte[], DocumentOptions, Source>? ReadBytes { get; init; }

    /// <summary>Whether its files may link to the headings of others.</summary>
    public bool HasLinks { get; init; }

    /// <summary>Why the format cannot be corrected and what to do instead, or null if it can be.</summary>
    public string? WhyReadOnly { get; init; }
}
