namespace Kanwu.Reader;

/// <summary>Where the reader is found, and what it may keep.</summary>
public sealed record ReaderOptions
{
    /// <summary>
    /// The folder that <c>kanwu reader install</c> used. The default is <c>KANWU_HOME</c>, or else <c>kanwu</c> in the
    /// platform's folder for application data.
    /// </summary>
    public string? Home { get; init; }

    /// <summary>
    /// Where readings are kept for text that comes again. The default is <see cref="ReaderCache.Memory"/>.
    /// </summary>
    public ReaderCache Cache { get; init; } = ReaderCache.Memory;
}
