using Kanwu.Documents;
using Kanwu.Settings;

namespace Kanwu.Server;

/// <summary>Reads a folder's configuration and word lists anew, and makes the checker that they call for.</summary>
internal delegate LoadedProject ProjectLoader(string folder);

/// <summary>A fast checker and what shaped it.</summary>
/// <param name="Checker">The checker, without the reader.</param>
/// <param name="Configuration">The folder's kanwu.toml.</param>
/// <param name="FlaggedFiles">The word lists and the profile that the command line names.</param>
internal sealed record LoadedProject(
    Checker Checker,
    ProjectConfiguration Configuration,
    IReadOnlyList<string> FlaggedFiles
)
{
    /// <summary>The effort that the command line calls for, if any.</summary>
    public Effort? FlaggedEffort { get; init; }

    /// <summary>Those of the findings in the file at a path that the project's baseline does not excuse.</summary>
    public Func<string, IEnumerable<DocumentFinding>, IEnumerable<DocumentFinding>> BeyondBaseline { get; init; } =
        (_, findings) => findings;

    public Effort? StatedEffort => FlaggedEffort ?? Configuration.Effort;

    /// <summary>The files that steer a check. They are full of wrong spellings that must stay so.</summary>
    public IEnumerable<string> Files =>
        Configuration.Files.Concat(FlaggedFiles).Append(Configuration.BaselineFile).OfType<string>();

    /// <summary>Whether <c>kanwu fix</c> would pass over a file in the project's folder.</summary>
    public bool LeavesOut(string path)
    {
        if (Files.Contains(path, FileNameCase.Comparer))
            return true;
        if (Path.GetDirectoryName(Configuration.FilePath) is not { } folder || !Folders.Holds(folder, path))
            return false;
        return new IgnoreRules(folder, Configuration.Excludes, null).IgnoresFileOrItsFolders(path);
    }
}
