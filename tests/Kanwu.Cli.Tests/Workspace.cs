using System.Text;
using System.Text.Json.Nodes;

namespace Kanwu.Cli.Tests;

/// <summary>What one run of the command gave.</summary>
internal sealed record Outcome(int ExitCode, byte[] OutputBytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(OutputBytes);

    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The findings of --format json.</summary>
    public JsonNode[] Objects => [.. Lines.Select(line => JsonNode.Parse(line)!)];

    public string[] Field(string name) => [.. Objects.Select(finding => finding[name]!.ToString())];

    /// <summary>Asserts exit code 2 and one line on standard error that holds every part.</summary>
    public void AssertFailure(params string[] parts)
    {
        Assert.Equal(2, ExitCode);
        var line = Assert.Single(Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        Assert.DoesNotContain("unexpected", line, StringComparison.Ordinal);
        Assert.All(parts, part => Assert.Contains(part, line, StringComparison.Ordinal));
    }
}

/// <summary>
/// Runs the command in this process, in a temporary folder, with a checker that knows a few mistakes.
/// </summary>
internal sealed class Workspace : IDisposable
{
    public static Encoding Big5 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(950)!;

    public TemporaryFolder Folder { get; } = new();

    public Checker Checker { get; set; } = PairsMethod.Checker(("措折", "挫折"), ("因該", "應該"), ("己經", "已經"));

    /// <summary>Where the command runs, below the temporary folder.</summary>
    public string WorkingFolder { get; set; } = "";

    public bool IsTerminal { get; set; }

    public Dictionary<string, string> Variables { get; } = new() { ["KANWU_HOME"] = Isolation.Home };

    public string Write(string name, string text) => Folder.Write(name, text);

    public string Read(string name) => File.ReadAllText(Folder[name]);

    public Outcome Run(params string[] args) => Pipe("", args);

    public Outcome Pipe(string input, params string[] args) => Pipe(Encoding.UTF8.GetBytes(input), args);

    public Outcome Pipe(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        var exitCode = Run(new MemoryStream(input), output, error, args);
        return new Outcome(exitCode, output.ToArray(), Encoding.UTF8.GetString(error.ToArray()));
    }

    public int Run(Stream input, Stream output, Stream error, params string[] args)
    {
        using var shell = new Shell(input, output, error)
        {
            WorkingDirectory = Path.GetFullPath(Folder[WorkingFolder]),
            DefaultChecker = () => Checker,
            Variable = Variables.GetValueOrDefault,
            OutputIsTerminal = IsTerminal,
        };
        return Program.Run(args, shell);
    }

    public void Dispose() => Folder.Dispose();
}
