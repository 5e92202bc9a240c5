namespace Kanwu.Documents.Links;

/// <summary>A project is the folder that holds a configuration, and all below it.</summary>
internal static class ProjectRoot
{
    public const string ConfigurationName = "kanwu.toml";

    /// <summary>The nearest configuration in a folder or above it, or null.</summary>
    public static string? ConfigurationFor(string folder)
    {
        for (var current = Path.GetFullPath(folder); current is not null; current = Path.GetDirectoryName(current))
        {
            var path = Path.Combine(current, ConfigurationName);
            if (File.Exists(path))
                return path;
        }

        return null;
    }
}
