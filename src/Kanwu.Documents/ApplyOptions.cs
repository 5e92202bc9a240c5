namespace Kanwu.Documents;

/// <summary>How to write corrections into a <see cref="Document"/>.</summary>
public sealed record ApplyOptions
{
    /// <summary>
    /// Whether a Word file gets tracked changes, each with its reason as a comment. The default is true.
    /// </summary>
    public bool TrackChanges { get; init; } = true;
}
