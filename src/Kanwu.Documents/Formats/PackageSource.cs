using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>A format whose text is drawn from a package of parts, and which writes corrections back itself.</summary>
internal abstract class PackageSource : Source
{
    /// <summary>The package with the corrections, which are in order. With none, it is the same bytes.</summary>
    public abstract byte[] Write(IReadOnlyList<Correction> corrections, ApplyOptions options);
}
