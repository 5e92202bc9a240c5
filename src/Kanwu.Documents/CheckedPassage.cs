namespace Kanwu.Documents;

/// <summary>Prose that was checked as one piece, such as an essay or a table's row.</summary>
/// <param name="Text">The prose without markup, a paragraph a line.</param>
/// <param name="Findings">Its findings, with offsets into <paramref name="Text"/>.</param>
/// <param name="Located">The same findings in the same order, placed in the source.</param>
/// <param name="Place">Where the passage starts, in formats that have places.</param>
internal sealed record CheckedPassage(string Text, IReadOnlyList<Finding> Findings, IReadOnlyList<DocumentFinding> Located, Place? Place);
