using System.Diagnostics;
using System.Text;

namespace Kanwu.Server.Tests.Support;

/// <summary>A program that a test started, and stops if it is still running.</summary>
internal sealed class RunningProgram(Process process) : IDisposable
{
    public Process Process => process;

    /// <summary>Waits for the end, and gives the exit code with both outputs.</summary>
    public async Task<(int ExitCode, string Output, string Error)> EndAsync()
    {
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync().WaitAsync(Waiting.Patience);
        return (process.ExitCode, await output, await error);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }
}

internal static class Programs
{
    public static string[] Kanwu { get; } =
    [
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        Path.Combine(AppContext.BaseDirectory, "Kanwu.Cli.dll"),
    ];

    /// <summary>The first of these programs on the PATH, or null.</summary>
    public static string? Find(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
    }

    public static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "Fixtures", name);

    public static RunningProgram Start(string folder, string[] command, params (string Name, string Value)[] variables)
    {
        var utf8 = new UTF8Encoding(false);
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
        start.Environment.Remove("KANWU_TOKEN");
        foreach (var (name, value) in variables)
            start.Environment[name] = value;
        return new RunningProgram(Process.Start(start)!);
    }
}
