namespace Kanwu.Settings;

/// <summary>Whether letter case tells file names apart. By default it does not on Windows and macOS.</summary>
internal static class FileNameCase
{
    public static bool IsIgnored { get; } = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();

    public static StringComparer Comparer { get; } =
        IsIgnored ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
}
