using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Reports;

/// <summary>One pupil's checked work.</summary>
/// <param name="Name">The file, and the row if it came from a table.</param>
/// <param name="Text">Its prose, a paragraph a line.</param>
/// <param name="Findings">In order, with offsets into <paramref name="Text"/>.</param>
internal sealed record Essay(string Name, string Text, IReadOnlyList<Finding> Findings)
{
    /// <summary>Han characters, as teachers count an essay's length.</summary>
    public int Characters { get; } = Text.Count(Han.Is);

    public double ErrorsPerHundred => PerHundred(Findings.Count, Characters);

    public static double PerHundred(long errors, long characters) => characters == 0 ? 0 : 100.0 * errors / characters;

    /// <summary>A file as one essay, or a table as one for each row that has Chinese in it.</summary>
    public static List<Essay> In(string fileName, IEnumerable<CheckedPassage> passages) =>
    [
        .. passages.GroupBy(passage => passage.Place is { Row: not null } place ? place with { ColumnName = null } : null)
            .Select(group => Join(group.Key is { } row ? $"{fileName} {row.Part}#{row.Row}" : fileName, group))
            .Where(essay => essay.Characters > 0),
    ];

    private static Essay Join(string name, IEnumerable<CheckedPassage> passages)
    {
        var (text, findings) = (new System.Text.StringBuilder(), new List<Finding>());
        foreach (var passage in passages)
        {
            findings.AddRange(passage.Findings.Select(finding => finding with { Offset = finding.Offset + text.Length }));
            text.Append(passage.Text).Append(passage.Text.EndsWith('\n') ? "" : "\n");
        }

        return new Essay(name, text.ToString(), findings);
    }
}
