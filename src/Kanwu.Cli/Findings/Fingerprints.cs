using System.Security.Cryptography;
using System.Text;
using Kanwu.Documents;

namespace Kanwu.Cli.Findings;

/// <summary>
/// Tells findings apart by their own words, so that code scanning follows each from commit to commit.
/// </summary>
/// <remarks>GitHub's own fingerprint is a hash of the line, and a Chinese paragraph is one line.</remarks>
internal sealed class Fingerprints
{
    /// <summary>Code units of context on each side: few enough to outlast most edits.</summary>
    private const int Reach = 4;

    private const int HashBytes = 8;

    private readonly Dictionary<string, int> counts = [];
    private string? currentPath;

    /// <summary>A hash, and how many findings of the file have had it. A file's findings must come together.</summary>
    public string Next(string path, DocumentFinding finding)
    {
        if (path != currentPath)
            counts.Clear();
        currentPath = path;

        var start = Math.Max(0, finding.ContextOffset - Reach);
        var end = Math.Min(finding.Context.Length, finding.ContextOffset + finding.Finding.Length + Reach);
        var identity = $"{path}\n{finding.Finding.Original}\n{finding.Context[start..end]}";
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)), 0, HashBytes);
        counts[hash] = counts.GetValueOrDefault(hash) + 1;
        return $"{hash}:{counts[hash]}";
    }
}
