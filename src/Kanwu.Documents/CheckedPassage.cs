namespace Kanwu.Documents;

/// <summary>Prose that was checked as one piece, such as an essay or a table's row.</summary>
/// <param name="Text">The prose without markup, a paragraph a line.</param>
/// <param name="Findings">Its findings, with offsets into <paramref name="Text"/>.</param>
/// <param name="Located">The same findings in the same order, placed in the source.</param>
/// <param name="Place">Where the passage starts, in formats that have places.</param>
internal sealed record CheckedPassage(
    string Text,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<DocumentFinding> Located,
    Place? Place
)
{
    /// <summary>Where the text has a stand-in for something that is not prose.</summary>
    public IEnumerable<int> Gaps { get; init; } = [];

    /// <summary>All the passages' findings in the order of the source, which is not always that of the prose.</summary>
    public static List<DocumentFinding> InSourceOrder(IEnumerable<CheckedPassage> passages)
    {
        var findings = new List<DocumentFinding>();
        foreach (var passage in passages)
            findings.AddRange(passage.Located);
        findings.Sort((a, b) => a.Offset.CompareTo(b.Offset));
        return findings;
    }
}
