using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Settings;

namespace Kanwu.Cli.Findings;

/// <summary>The baselines of a run: the one that --baseline names, or else those of its files' kanwu.toml.</summary>
internal sealed class Baselines
{
    private readonly string? named;
    private readonly Dictionary<string, Baseline> byPath = [];

    /// <exception cref="KanwuException">One is missing or damaged.</exception>
    public Baselines(Batch batch, string? name, Shell shell)
    {
        named = name is null ? null : shell.Resolve(name);
        foreach (var path in PathsOf(batch, named))
        {
            byPath[path] = File.Exists(path)
                ? Baseline.Read(path)
                : throw new KanwuException($"{name ?? path}: no such baseline; make it with check --update-baseline.");
        }
    }

    public bool IsEmpty => byPath.Count == 0;

    /// <summary>The full paths of the baselines that a batch uses.</summary>
    public static List<string> PathsOf(Batch batch, string? named) =>
        named is not null ? [named] : [.. batch.Inputs.Select(input => input.BaselineFile).OfType<string>().Distinct()];

    /// <summary>The findings that the input's baseline does not excuse. Safe on any thread.</summary>
    public List<DocumentFinding> NewAmong(List<DocumentFinding> findings, Input input)
    {
        if ((named ?? input.BaselineFile) is not { } path)
            return findings;
        lock (byPath)
            return findings.FindAll(finding => byPath[path].IsNew(input.Identity, finding));
    }
}
