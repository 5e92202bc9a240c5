using System.Text;
using Kanwu.Documents;
using Kanwu.Documents.Prose;

namespace Kanwu.Reports;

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
        Joined(passages.Select(passage => Of(fileName, passage)));

    /// <summary>One passage, under the name of the essay that it is part of. It ends with a line break.</summary>
    public static Essay Of(string fileName, CheckedPassage passage) =>
        new(
            passage.Place is { Row: not null } row ? NameOf(fileName, row) : fileName,
            AsLines(Shown(passage)),
            passage.Findings
        );

    public static string AsLines(string prose) => prose.EndsWith('\n') ? prose : $"{prose}\n";

    /// <summary>The parts of each name as one essay, if it has Chinese in it.</summary>
    public static List<Essay> Joined(IEnumerable<Essay> parts) =>
        [
            .. parts
                .GroupBy(part => part.Name)
                .Select(group => Join(group.Key, group))
                .Where(essay => essay.Characters > 0),
        ];

    /// <summary>
    /// The work in a file that gave no essay, and why: the whole file, or rows of a sheet whose other rows are essays.
    /// </summary>
    public static List<(string Name, string Cause)> MissingFrom(
        string fileName,
        Document document,
        IReadOnlyList<Essay> essays
    )
    {
        const string Cause = "it has no Chinese text";
        if (essays.Count == 0)
            return [(fileName, Cause)];
        var found = essays.Select(essay => essay.Name).ToHashSet();
        var sheets = document.Source.DataRows().GroupBy(row => row.Part, row => NameOf(fileName, row));
        return
        [
            .. sheets
                .Where(rows => rows.Any(found.Contains))
                .SelectMany(rows => rows.Where(row => !found.Contains(row)))
                .Select(row => (row, Cause)),
        ];
    }

    public static Essay Join(string name, IEnumerable<Essay> parts)
    {
        var (text, findings) = (new StringBuilder(), new List<Finding>());
        foreach (var part in parts)
        {
            findings.AddRange(part.Findings.Select(finding => finding with { Offset = finding.Offset + text.Length }));
            text.Append(part.Text);
        }

        return new Essay(name, text.ToString(), findings);
    }

    /// <summary>The prose with an ellipsis for each picture, address or piece of code.</summary>
    private static string Shown(CheckedPassage passage)
    {
        var characters = passage.Text.ToCharArray();
        foreach (var gap in passage.Gaps)
            characters[gap] = '…';
        return new string(characters);
    }

    private static string NameOf(string fileName, Place row) => $"{fileName} {row.Part}#{row.Row}";
}
