namespace Kanwu.Server.Deep;

/// <summary>All that the server asks of the reader, which deep effort adds to a checker.</summary>
internal interface IReader
{
    /// <summary>Whether it is there, on a machine that can run it.</summary>
    bool IsInstalled { get; }

    /// <summary>The same checker with the reader, whose cache is in memory only. Other options keep it deep.</summary>
    /// <exception cref="KanwuException">The reader is not installed, or cannot run on this machine.</exception>
    Checker AddTo(Checker fast);

    /// <exception cref="KanwuException">The install failed, and what was there before is unchanged.</exception>
    Task InstallAsync(Action<InstallStep> report, CancellationToken cancellationToken);
}

/// <summary>How far an install has come: bytes while it downloads, and then steps while it converts.</summary>
internal sealed record InstallStep(bool IsConverting, long Done, long Total);
