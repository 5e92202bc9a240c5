using System.Diagnostics;
using System.Text;

namespace Kanwu.Reader.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>Runs kanwu as a process of its own, with a home folder of its own.</summary>
internal sealed class Command(TemporaryFolder folder)
{
    public Dictionary<string, string?> Variables { get; } =
        new()
        {
            ["HOME"] = Directory.CreateDirectory(folder["user"]).FullName,
            ["KANWU_HOME"] = folder["home"],
            ["HF_HOME"] = folder["no-hub-cache"],

            // A test that wants a hub names a mock one.
            ["HF_HUB_OFFLINE"] = "1",
        };

    public Outcome Run(params string[] args)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [Path.Combine(AppContext.BaseDirectory, "Kanwu.Cli.dll"), .. args])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment.Remove(name);
            if (value is not null)
                start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Outcome(process.ExitCode, output, error.Result);
    }
}
