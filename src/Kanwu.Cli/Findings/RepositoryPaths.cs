using Kanwu.Cli.Inputs;

namespace Kanwu.Cli.Findings;

/// <summary>Names files as GitHub reads them: from the repository's root, wherever the command was run.</summary>
internal sealed class RepositoryPaths(Shell shell)
{
    /// <summary>A workflow may unpack its sources into its workspace without git.</summary>
    private readonly string? root = RepositoryAround(shell.WorkingDirectory) ?? shell.Variable("GITHUB_WORKSPACE");

    /// <summary>A path with slashes as a URI: relative if it is, and otherwise with any server as the host.</summary>
    public static string AsUri(string path)
    {
        var escaped = string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
        return path switch
        {
            ['/', '/', ..] => $"file:{escaped}",
            ['/', ..] => $"file://{escaped}",
            [var drive, ':', '/', ..] => $"file:///{drive}:{escaped[escaped.IndexOf('/', StringComparison.Ordinal)..]}",
            _ => escaped,
        };
    }

    /// <summary>The path with slashes. Outside a repository it is as the user typed it.</summary>
    public string Of(Input input)
    {
        if ((input.FullPath ?? input.StandsFor) is not { } path)
            return input.NameWithSlashes;
        return Below(root, path) ?? Below(RepositoryAround(path), path) ?? input.NameWithSlashes;
    }

    private static string? Below(string? folder, string path)
    {
        if (string.IsNullOrEmpty(folder))
            return null;
        var relative = Path.GetRelativePath(folder, path);
        var names = relative.Split(Path.DirectorySeparatorChar);
        return Path.IsPathRooted(relative) || names[0] == ".." ? null : string.Join('/', names);
    }

    private static string? RepositoryAround(string? path)
    {
        while (path is not null && !Path.Exists(Path.Combine(path, ".git")))
            path = Path.GetDirectoryName(path);
        return path;
    }
}
