using System.Globalization;
using System.Text.RegularExpressions;

namespace Kanwu.Evaluation.Bakeoffs;

/// <summary>The bake-offs' truth and result files: <c>ID, 0</c>, <c>ID, 3, 26</c> or <c>ID, 3, 生, 26, 直</c>.</summary>
internal static partial class AnswerFile
{
    public static bool Matches(SetFile file) => FirstLine().IsMatch(file.Text);

    public static List<Answer> Parse(SetFile file)
    {
        var answers = new List<Answer>();
        var ids = new HashSet<string>();
        foreach (var (number, line) in file.Lines().Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            var fields = line.TrimEnd().TrimEnd(',').Split(',', StringSplitOptions.TrimEntries);
            if (fields.Length < 2)
                throw file.Fault(number, "expected an id, a comma, and 0 or positions");
            if (!ids.Add(fields[0]))
                throw file.Fault(number, $"the id {fields[0]} is used twice");
            var corrections = fields is [_, "0"] ? [] : Corrections(fields);
            answers.Add(
                new Answer(
                    fields[0],
                    corrections
                        ?? throw file.Fault(
                            number,
                            "expected positions from 1, each followed by at most one correction"
                        )
                )
            );
        }

        return answers;
    }

    /// <summary>One line of a result file.</summary>
    /// <remarks>
    /// The formats know only one character for another, so other corrections give their position and a question mark.
    /// </remarks>
    public static string Line(Answer answer, bool positionsOnly) =>
        string.Join(
            ", ",
            answer
                .Corrections.Select(correction =>
                    positionsOnly ? $"{correction.Position}" : $"{correction.Position}, {Field(correction.Text)}"
                )
                .DefaultIfEmpty("0")
                .Prepend(answer.Id)
        );

    private static string Field(string? text) =>
        text is not null
        && Alignment.Characters(text).Length == 1
        && !char.IsAscii(text[0])
        && !char.IsWhiteSpace(text[0])
            ? text
            : "?";

    private static List<Correction>? Corrections(string[] fields)
    {
        var corrections = new List<Correction>();
        foreach (var field in fields.Skip(1))
        {
            // The 2013 truth omits one position. The mistake still counts, and no result can match it.
            if (field.Length == 0)
                corrections.Add(new Correction(0, null));
            else if (field.All(char.IsAsciiDigit))
            {
                if (!int.TryParse(field, CultureInfo.InvariantCulture, out var position) || position == 0)
                    return null;
                corrections.Add(new Correction(position, null));
            }
            else if (corrections is [.., { Text: null } last])
                corrections[^1] = last with { Text = field };
            else
                return null;
        }

        return corrections;
    }

    [GeneratedRegex(@"\A\s*[A-Za-z0-9_-]+ *, *[0-9]+ *(,|\r?\n|\z)")]
    private static partial Regex FirstLine();
}
