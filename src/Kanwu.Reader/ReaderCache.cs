namespace Kanwu.Reader;

/// <summary>
/// Where the reader keeps what it has computed. No choice changes a finding, and none keeps any text.
/// </summary>
public enum ReaderCache
{
    /// <summary>Nowhere.</summary>
    None,

    /// <summary>In at most 48 MB of memory.</summary>
    Memory,

    /// <summary>There, and between runs in at most 256 MB under <see cref="ReaderOptions.Home"/>.</summary>
    Disk,
}
