using System.Runtime.CompilerServices;

namespace Kanwu.Testing;

/// <summary>
/// Keeps a reader that is installed on this machine out of the tests, and of the programs that they start.
/// </summary>
internal static class Isolation
{
    public static string Home { get; } = Path.Combine(Path.GetTempPath(), $"kanwu-no-home-{Guid.NewGuid():N}");

    [ModuleInitializer]
    public static void Isolate() => Environment.SetEnvironmentVariable("KANWU_HOME", Home);
}
