using Kanwu.Cli.Options;
using Kanwu.Documents;
using Kanwu.Settings;

namespace Kanwu.Cli.Inputs;

/// <summary>
/// Turns the paths on a command line into inputs: in the order given, a folder's files by name, and each file once.
/// </summary>
internal sealed class InputFinder(Shell shell, CheckerSource source)
{
    private static readonly EnumerationOptions Visible = new() { IgnoreInaccessible = false };

    private readonly List<Input> inputs = [];
    private readonly HashSet<string> seen = [];
    private readonly Dictionary<string, IgnoreRules> excludesByFile = [];
    private readonly HashSet<Project> projects = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> doubts = [];
    private readonly List<(Input Input, FileInfo Target)> unknown = [];

    /// <summary>The path that standard input stands for.</summary>
    public string? StandardInputName { get; init; }

    /// <summary>Whether excludes also hold for files that are named, as a pre-commit hook names them.</summary>
    public bool ExcludesNamedFiles { get; init; }

    /// <summary>The full paths of what belongs to the run itself, such as its baseline or its output.</summary>
    public IReadOnlyList<string> OwnPaths { get; init; } = [];

    /// <summary>
    /// The full paths of the settings, word lists, profiles and baselines of every project that was met.
    /// </summary>
    public HashSet<string> SettingsFiles { get; } = new(source.FlaggedFiles, FileNameCase.Comparer);

    /// <summary>The full paths of the folders that were named.</summary>
    public List<string> Folders { get; } = [];

    /// <summary>
    /// The files in folders that were left out for having no size. They must not be read: pipes and devices have none
    /// either.
    /// </summary>
    public List<Input> EmptyFiles { get; } = [];

    public List<Input> Find(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            if (path == Input.StandardInput)
                AddStandardInput();
            else
                AddNamed(path);
        }

        // One folder's kanwu.toml may name a word list in another, so this waits until all are known.
        foreach (
            var input in inputs.Where(input => IsSettings(input) && input.PathInFolder is null && !ExcludesNamedFiles)
        )
            shell.Warn($"{input.Label}: skipped, because it is a word list or another of Kanwu's own files");
        inputs.RemoveAll(IsSettings);
        EmptyFiles.RemoveAll(IsSettings);
        NameUnreadTypes();
        return inputs;
    }

    /// <summary>Other office formats count, so that the user hears why they were not checked.</summary>
    private static bool IsDocument(Input input) =>
        (input.Format ?? Document.FormatOf(input.Name)) is not null
        || Path.GetExtension(input.Name).ToUpperInvariant() is ".XLS" or ".ODS" or ".RTF";

    private static bool IsOfficeLock(string path) => Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal);

    private static Input InputIn(Project project, string name, string? fullPath, string? standsFor = null) =>
        new(name, fullPath, project.Checker)
        {
            StandsFor = standsFor,
            Format = (fullPath ?? standsFor) is { } path ? project.Configuration.TypeOf(path) : null,
            BaselineFile = project.Configuration.BaselineFile,
        };

    private static FileInfo Target(FileInfo file)
    {
        try
        {
            return file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        }
        catch (IOException)
        {
            // Links that form a loop; reading the file says so.
            return file;
        }
    }

    private static long SizeOf(FileInfo file) => file is { Exists: true, LinkTarget: null } ? file.Length : 0;

    private Project ProjectOf(string folder)
    {
        var project = source.For(folder);
        if (!projects.Add(project))
            return project;
        SettingsFiles.UnionWith(project.Configuration.Files);
        if (project.Configuration.BaselineFile is { } baseline)
            SettingsFiles.Add(baseline);
        foreach (var doubt in project.Checker.Options.Words.Doubts.Where(doubts.Add))
            shell.Warn(doubt);
        return project;
    }

    private void AddStandardInput()
    {
        var path = StandardInputName is null ? null : shell.Resolve(StandardInputName);
        var project = ProjectOf(Path.GetDirectoryName(path) ?? shell.WorkingDirectory);
        if (seen.Add(Input.StandardInput))
            inputs.Add(InputIn(project, StandardInputName ?? Input.StandardInput, null, path));
    }

    private void AddNamed(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(shell.Resolve(path));
        if (Directory.Exists(full))
            AddFolder(path, full);
        else if (Wildcards.Expand(path, shell) is [_, ..] matches)
            matches.ForEach(AddNamed);
        else if (IsOfficeLock(full) && File.Exists(full))
            shell.Warn($"{path}: skipped, because it is Office's lock on an open file");
        else
            AddFile(path, full);
    }

    private void AddFolder(string path, string full)
    {
        var before = seen.Count;
        var isHere = Path.TrimEndingDirectorySeparator(path) == ".";
        Folders.Add(full);
        Walk(full, isHere ? "" : path, "", IgnoreRules.Above(full, shell.WorkingDirectory));
        if (seen.Count == before && inputs.Count == 0)
            shell.Warn($"{path}: no files to check in this folder.");
    }

    private void AddFile(string path, string full)
    {
        var project = ProjectOf(Path.GetDirectoryName(full)!);
        var isExcluded =
            ExcludesNamedFiles
            && (IsOwn(full) || ExcludesOf(project.Configuration)?.IgnoresFileOrItsFolders(full) == true);
        if (!isExcluded)
            Add(InputIn(project, path, full), Target(new FileInfo(full)));
    }

    private void Walk(string folder, string rootName, string below, IgnoreRules? outer)
    {
        var project = ProjectOf(folder);
        FileSystemInfo[] entries;
        IgnoreRules? ignored;
        try
        {
            entries = new DirectoryInfo(folder).GetFileSystemInfos("*", Visible);
            ignored = IgnoreRules.Within(folder, outer);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var fault = $"cannot read this folder: {(e is IOException ? e.Message : "permission denied")}";
            inputs.Add(
                new Input(Path.Join(rootName, below) is [_, ..] name ? name : ".", folder, project.Checker)
                {
                    Fault = fault,
                    PathInFolder = below,
                }
            );
            return;
        }

        var excluded = ExcludesOf(project.Configuration);
        Array.Sort(entries, (a, b) => string.CompareOrdinal(a.Name, b.Name));
        foreach (var entry in entries)
        {
            var isFolder = entry is DirectoryInfo;
            var wanted = isFolder ? entry.LinkTarget is null : !IsOfficeLock(entry.Name);
            if (
                !wanted
                || entry.Name[0] == '.'
                || IsOwn(entry.FullName)
                || ignored?.Ignores(entry.FullName, isFolder) == true
                || excluded?.Ignores(entry.FullName, isFolder) == true
            )
            {
                continue;
            }

            var path = Path.Join(below, entry.Name);
            if (isFolder)
                Walk(entry.FullName, rootName, path, ignored);
            else
                AddFound(
                    InputIn(project, Path.Join(rootName, path), entry.FullName) with
                    {
                        PathInFolder = path,
                    },
                    Target((FileInfo)entry)
                );
        }
    }

    private void AddFound(Input input, FileInfo target)
    {
        if (!IsDocument(input))
            unknown.Add((input, target));
        else if (SizeOf(target) > 0)
            Add(input, target);
        else
            EmptyFiles.Add(input);
    }

    private void Add(Input input, FileInfo target)
    {
        if (seen.Add(target.FullName))
            inputs.Add(input with { Size = SizeOf(target) });
    }

    private void NameUnreadTypes()
    {
        var types = new UnreadTypes();
        foreach (var (input, target) in unknown)
        {
            if (SizeOf(target) > 0 && !IsSettings(input) && !seen.Contains(target.FullName))
                types.Add(input.Name, target);
        }

        if (types.Notice is { } notice)
            shell.Warn(notice);
    }

    private bool IsOwn(string path) => OwnPaths.Contains(path, FileNameCase.Comparer) || SettingsFiles.Contains(path);

    /// <summary>A word list is full of wrong spellings that must stay so.</summary>
    private bool IsSettings(Input input) =>
        input.FullPath is { } path
        && (
            SettingsFiles.Contains(path)
            || SettingsFiles.Contains(Target(new FileInfo(path)).FullName)
            || Path.GetFileName(path) is ProjectConfiguration.DefaultWordListName or ProjectConfiguration.FileName
        );

    private IgnoreRules? ExcludesOf(ProjectConfiguration configuration)
    {
        if (configuration is not { FilePath: { } file, Excludes.Count: > 0 })
            return null;
        if (!excludesByFile.TryGetValue(file, out var rules))
            excludesByFile[file] = rules = new IgnoreRules(Path.GetDirectoryName(file)!, configuration.Excludes, null);
        return rules;
    }
}
