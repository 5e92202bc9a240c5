using Kanwu.Cli.Options;
using Kanwu.Documents;
using Kanwu.Server;
using Kanwu.Settings;

namespace Kanwu.Cli.Serving;

internal static class ProjectLoading
{
    /// <summary>A source never reads a file twice, so each load rereads it. The model is shared.</summary>
    public static ProjectLoader From(CheckerSource source) =>
        folder =>
        {
            var project = source.Reread().For(folder);
            return Of(source, project.Checker, project.Configuration);
        };

    public static LoadedProject Of(CheckerSource source, Checker checker, ProjectConfiguration configuration) =>
        new(checker, configuration, [.. source.FlaggedFiles])
        {
            FlaggedEffort = FixedEffort(source.Efforts),
            BeyondBaseline = (path, findings) => Beyond(configuration.BaselineFile, path, findings),
        };

    /// <summary>The effort that the flags settle whatever kanwu.toml says, if they do.</summary>
    private static Effort? FixedEffort(Efforts efforts) =>
        efforts.Chosen(Effort.Fast) == efforts.Chosen(Effort.Deep) ? efforts.Chosen(null) : null;

    private static IEnumerable<DocumentFinding> Beyond(
        string? baselinePath,
        string path,
        IEnumerable<DocumentFinding> findings
    )
    {
        if (!File.Exists(baselinePath))
            return findings;
        var baseline = Baseline.Read(baselinePath);
        return findings.Where(finding => baseline.IsNew(path, finding));
    }
}
