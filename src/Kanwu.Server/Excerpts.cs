using Kanwu.Documents;
using Kanwu.Hosting;

namespace Kanwu.Server;

internal static class Excerpts
{
    /// <summary>A finding in a document, with up to <paramref name="reach"/> code units on each side.</summary>
    public static Excerpt Of(DocumentFinding finding, int reach) =>
        Excerpt.Around(finding.Context, finding.ContextOffset, finding.Finding.Length, reach);
}
