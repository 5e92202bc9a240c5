namespace Kanwu.Documents.Prose;

/// <summary>A finding and the edits of the source that correct it.</summary>
internal sealed record Correction(DocumentFinding Finding, IReadOnlyList<TextEdit> Edits);
