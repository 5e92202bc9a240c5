namespace Kanwu.Settings;

/// <summary>
/// Patterns as in .gitignore, over those of the folders above. The last pattern that matches decides.
/// </summary>
internal sealed class IgnoreRules(string folder, IEnumerable<string> patterns, IgnoreRules? outer)
{
    private readonly PathPattern[] rules =
    [
        .. patterns.Where(IsPattern).Select(pattern => new PathPattern(pattern, FileNameCase.IsIgnored)),
    ];

    /// <summary>
    /// The rules of the folders above this one, up to the repository's root or, outside a repository, the working
    /// folder.
    /// </summary>
    public static IgnoreRules? Above(string folder, string workingFolder)
    {
        var chain = new List<string>();
        for (var current = folder; current is not null; current = Path.GetDirectoryName(current))
            chain.Add(current);
        var top = chain.FindIndex(IsRepository);
        if (top < 0)
            top = chain.IndexOf(workingFolder);

        IgnoreRules? rules = null;
        for (var i = top; i > 0; i--)
            rules = Within(chain[i], rules);
        return rules;
    }

    /// <summary>The rules in force inside a folder, given those in force around it.</summary>
    public static IgnoreRules? Within(string folder, IgnoreRules? outer)
    {
        var inherited = IsRepository(folder) ? Read(folder, ".git/info/exclude", null) : outer;
        return Read(folder, ".gitignore", inherited);
    }

    /// <summary>Judges the entry itself; a walk has judged its folders on the way down.</summary>
    public bool Ignores(string path, bool isFolder)
    {
        var relative = Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar);
        var last = Array.FindLast(rules, rule => rule.Matches(relative, isFolder));
        return last is null ? outer?.Ignores(path, isFolder) ?? false : !last.Includes;
    }

    /// <summary>Judges a file that no walk led to.</summary>
    public bool IgnoresFileOrItsFolders(string path)
    {
        for (
            var parent = Path.GetDirectoryName(path);
            parent is not null && parent.Length > folder.Length;
            parent = Path.GetDirectoryName(parent)
        )
        {
            if (Ignores(parent, isFolder: true))
                return true;
        }

        return Ignores(path, isFolder: false);
    }

    private static bool IsPattern(string line) => !string.IsNullOrWhiteSpace(line) && line[0] != '#';

    private static bool IsRepository(string folder) => Path.Exists(Path.Combine(folder, ".git"));

    private static IgnoreRules? Read(string folder, string name, IgnoreRules? outer)
    {
        var path = Path.Combine(folder, name);
        return File.Exists(path) ? new IgnoreRules(folder, File.ReadAllLines(path), outer) : outer;
    }
}
