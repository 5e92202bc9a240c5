namespace Kanwu.Server;

internal static class Folders
{
    /// <summary>Whether a path is a folder itself or lies at any depth below it.</summary>
    public static bool Holds(string folder, string path)
    {
        var relative = Path.GetRelativePath(folder, path);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }
}
