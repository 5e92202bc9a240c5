using Kanwu.Documents;

namespace Kanwu.Cli.Inputs;

/// <summary>A file, or standard input, with the checker that its folder calls for.</summary>
/// <param name="Name">The path to show: as the user typed it, or <see cref="StandardInput"/>.</param>
/// <param name="FullPath">Where to read it; null for standard input.</param>
/// <param name="Checker">The checker to use.</param>
internal sealed record Input(string Name, string? FullPath, Checker Checker)
{
    public const string StandardInput = "-";

    /// <summary>In bytes; 0 when it is not known.</summary>
    public long Size { get; init; }

    /// <summary>Its path below the folder in which it was found; null if it was named itself.</summary>
    public string? PathInFolder { get; init; }

    /// <summary>The full path of the file that standard input stands for, if it was given one.</summary>
    public string? StandsFor { get; init; }

    /// <summary>The format that <c>[types]</c> gives it, if any.</summary>
    public FileFormat? Format { get; init; }

    /// <summary>The full path of the baseline that its kanwu.toml names, if any.</summary>
    public string? BaselineFile { get; init; }

    /// <summary>Why it cannot be read, if that is known already.</summary>
    public string? Fault { get; init; }

    /// <summary>What a baseline knows it by.</summary>
    public string Identity => FullPath ?? StandsFor ?? Name;

    /// <summary>Its name in a sentence.</summary>
    public string Label => Name == StandardInput ? "<stdin>" : Name;

    /// <summary>Its name as other tools want it, whatever the system.</summary>
    public string NameWithSlashes => Name.Replace(Path.DirectorySeparatorChar, '/');

    /// <exception cref="KanwuException">
    /// It is unreadable or too large. The message leaves naming it to the caller.
    /// </exception>
    public byte[] Read(Shell shell) =>
        Fault is not null ? throw new KanwuException(Fault)
        : FullPath is null ? AtomicFile.Read(shell.Input)
        : AtomicFile.Read(FullPath);
}
