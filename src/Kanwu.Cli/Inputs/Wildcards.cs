namespace Kanwu.Cli.Inputs;

/// <summary>Expands * and ?, which the shells of Windows leave to the program.</summary>
internal static class Wildcards
{
    private static readonly EnumerationOptions Visible = new();

    /// <summary>The files and folders that a path matches, each written as the user would write it, in order.</summary>
    public static List<string> Expand(string path, Shell shell)
    {
        if (!HasWildcard(path) || Path.Exists(shell.Resolve(path)))
            return [];
        var root = Path.GetPathRoot(path) ?? "";
        var names = path[root.Length..]
            .Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<string> matches = [root];
        foreach (var name in names)
            matches = [.. matches.SelectMany(folder => Matching(folder, name, shell))];
        return [.. matches.Where(match => Path.Exists(shell.Resolve(match)))];
    }

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    private static IEnumerable<string> Matching(string folder, string name, Shell shell)
    {
        if (!HasWildcard(name))
            return [Path.Join(folder, name)];
        var full = folder.Length == 0 ? shell.WorkingDirectory : shell.Resolve(folder);
        var entries = Directory.Exists(full) ? Directory.GetFileSystemEntries(full, name, Visible) : [];
        return entries.Select(entry => Path.Join(folder, Path.GetFileName(entry))).Order(StringComparer.Ordinal);
    }
}
