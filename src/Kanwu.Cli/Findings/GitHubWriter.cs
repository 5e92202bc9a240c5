using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Settings;

namespace Kanwu.Cli.Findings;

/// <summary>Workflow commands, which GitHub Actions shows as annotations.</summary>
internal sealed class GitHubWriter(TextWriter output, Shell shell) : FindingWriter
{
    private readonly RepositoryPaths paths = new(shell);
    private long count;

    public override void Write(Input input, IReadOnlyList<DocumentFinding> findings)
    {
        var path = paths.Of(input);
        count += findings.Count;
        foreach (var finding in findings)
        {
            // GitHub takes columns only within one line, and counts the last one in.
            var position =
                !finding.HasLine() ? ""
                : finding.EndLine > finding.Line ? $",line={finding.Line},endLine={finding.EndLine}"
                : $",line={finding.Line},col={finding.Column},endColumn={finding.EndColumn - 1}";
            var title = $"kanwu ({SettingNames.Of(finding.Finding.Kind)})";

            // Past the tenth, a warning is only a line of the log, which shows none of its properties.
            var place = finding.HasLine() ? $"{path}:{finding.Line}:{finding.Column}" : path;
            var message = Data($"{place}: {finding.Summary()}");
            output.WriteLine($"::warning file={Property(path)}{position},title={title}::{message}");
        }
    }

    public override void Finish(Batch batch)
    {
        foreach (var (input, cause) in batch.Failures)
        {
            var path = paths.Of(input);
            output.WriteLine($"::error file={Property(path)},title=kanwu::{Data($"{path}: {cause}")}");
        }

        if (count > 0)
            shell.Warn($"{Plural.Of(count, "finding")} in {Plural.Of(batch.Succeeded, "file")}.");
    }

    private static string Data(string text) =>
        TerminalText.Printable(text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A"));

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
