using Kanwu.Settings;

namespace Kanwu.Server.Lsp;

/// <summary>The folders that the editor has open, and the project that governs each file.</summary>
/// <remarks>Not safe on several threads.</remarks>
/// <param name="load">Makes a folder's project.</param>
/// <param name="workingFolder">Whose settings an unsaved file uses when no folder is open.</param>
internal sealed class Workspace(Func<string, LiveProject> load, string workingFolder)
{
    private readonly List<string> roots = [];
    private readonly Dictionary<string, LiveProject> projectsByFolder = [];

    public void AddRoots(IEnumerable<string?> uris) => roots.AddRange(PathsOf(uris));

    public void RemoveRoots(IEnumerable<string?> uris) => roots.RemoveAll(PathsOf(uris).Contains);

    /// <param name="path">Null for an unsaved file.</param>
    public LiveProject ProjectOf(string? path) =>
        ProjectIn(Path.GetDirectoryName(path) ?? roots.FirstOrDefault() ?? workingFolder);

    /// <summary>Whether a file is excluded or is a word list, also of a project that names it from elsewhere.</summary>
    public bool LeavesOut(string? path)
    {
        if (path is null)
            return false;
        var others = roots.Select(ProjectIn).ToList().Concat(projectsByFolder.Values);
        return Path.GetFileName(path) == ProjectConfiguration.DefaultWordListName
            || ProjectOf(path).Loaded.LeavesOut(path)
            || others.Any(project => project.Loaded.Files.Contains(path));
    }

    /// <summary>Where a new kanwu.toml belongs: the file's root, or its own folder. Null if it has neither.</summary>
    public string? HomeOf(string? path) =>
        path is null
            ? roots.FirstOrDefault()
            : roots.Where(root => Folders.Holds(root, path)).MaxBy(root => root.Length) ?? Path.GetDirectoryName(path);

    /// <summary>Forgets the projects that neither a root nor an open file needs.</summary>
    public void KeepOnly(IReadOnlyCollection<LiveProject> used)
    {
        foreach (var (folder, project) in projectsByFolder)
        {
            if (!used.Contains(project) && !roots.Contains(folder))
                projectsByFolder.Remove(folder);
        }
    }

    /// <summary>Loads what has changed, and gives the projects whose checker is new.</summary>
    public List<LiveProject> Refresh() => [.. projectsByFolder.Values.Where(project => project.Refresh())];

    private static List<string> PathsOf(IEnumerable<string?> uris) =>
        [.. uris.Select(OpenFile.PathOf).OfType<string>().Select(Path.TrimEndingDirectorySeparator)];

    private LiveProject ProjectIn(string folder)
    {
        if (!projectsByFolder.TryGetValue(folder, out var project))
            projectsByFolder[folder] = project = load(folder);
        return project;
    }
}
