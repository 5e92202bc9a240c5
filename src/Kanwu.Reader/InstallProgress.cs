namespace Kanwu.Reader;

internal enum InstallPhase
{
    /// <summary>Counted in bytes.</summary>
    Downloading,

    /// <summary>Counted in matrices.</summary>
    Converting,
}

/// <summary>How far the installation of the reader has got.</summary>
internal sealed record InstallProgress(InstallPhase Phase, long Done, long Total);
