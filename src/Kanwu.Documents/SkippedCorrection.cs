namespace Kanwu.Documents;

/// <summary>A correction that could not be written.</summary>
/// <param name="Finding">The finding, whose text was left as it was.</param>
/// <param name="Reason">Why, in one line.</param>
public sealed record SkippedCorrection(DocumentFinding Finding, string Reason);
