using System.Diagnostics;

namespace Kanwu.Cli.Tests;

/// <summary>Runs shell scripts in which <c>kanwu</c> is the real program.</summary>
internal static class Programs
{
    public static Outcome Script(Workspace workspace, string script, params string[] needs)
    {
        foreach (var program in needs.Append("sh"))
            Skip.IfNot(IsInstalled(program), $"{program} is not installed.");

        using var bin = new TemporaryFolder();
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var launcher = bin.Write("kanwu", $"#!/bin/sh\nexec '{host}' '{typeof(Shell).Assembly.Location}' \"$@\"\n");
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(launcher, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var start = new ProcessStartInfo("sh", ["-c", script])
        {
            WorkingDirectory = workspace.Folder.Path,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["PATH"] = $"{bin.Path}:{Environment.GetEnvironmentVariable("PATH")}",
                ["HOME"] = bin.Path,
                ["XDG_CONFIG_HOME"] = bin.Path,
            },
        };
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        using var output = new MemoryStream();
        var copying = process.StandardOutput.BaseStream.CopyToAsync(output);
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"This never ended: {script}");
        }

        copying.Wait();
        return new Outcome(process.ExitCode, output.ToArray(), error.Result);
    }

    private static bool IsInstalled(string program) =>
        !OperatingSystem.IsWindows()
        && Environment
            .GetEnvironmentVariable("PATH")!
            .Split(':')
            .Any(folder => File.Exists(Path.Combine(folder, program)));
}
