using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Settings;

namespace Kanwu.Cli.Findings;

/// <summary>Writes findings to standard output in one of the formats of --format.</summary>
internal abstract class FindingWriter
{
    private static readonly string[] Formats = ["text", "json", "sarif", "github", "short"];

    public static FindingWriter For(string format, Shell shell) =>
        Formats[SettingNames.IndexIn(Formats, format, "format")] switch
        {
            "short" => new ShortWriter(shell.Out),
            "json" => new JsonLinesWriter(shell.Output),
            "sarif" => new SarifWriter(shell.Output, new RepositoryPaths(shell)),
            "github" => new GitHubWriter(shell.Out, shell),
            _ => new TerminalView(shell.Out, shell.Colours(shell.OutputIsTerminal)),
        };

    public abstract void Write(Input input, IReadOnlyList<DocumentFinding> findings);

    /// <summary>Called once, after the last input.</summary>
    public virtual void Finish(Batch batch) { }
}
