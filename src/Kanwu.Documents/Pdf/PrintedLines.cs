using System.Text;
using Kanwu.Documents.Prose;
using UglyToad.PdfPig.Content;

namespace Kanwu.Documents.Pdf;

/// <summary>
/// Puts a page's letters into lines, horizontal or vertical, in the order in which the file draws them.
/// </summary>
internal static class PrintedLines
{
    // Distances are in ems.
    private const double SameSpot = 0.15;
    private const double SameLine = 0.6;
    private const double WordGap = 0.2;
    private const double ColumnGap = 0.9;
    private const double VerticalStep = 1.6;

    private enum Direction
    {
        Unknown,
        Across,
        Down,
    }

    public static void Append(StringBuilder text, IReadOnlyList<Letter> letters)
    {
        Letter? previous = null;
        var direction = Direction.Unknown;
        foreach (var letter in letters.Where(letter => letter.Value.Length > 0))
        {
            if (previous is not null)
            {
                var em = Math.Max(1, Math.Max(previous.PointSize, letter.PointSize));
                var right = (letter.StartBaseLine.X - previous.StartBaseLine.X) / em;
                var down = (previous.StartBaseLine.Y - letter.StartBaseLine.Y) / em;

                // Bold is often faked by drawing a letter twice.
                if (letter.Value == previous.Value && Math.Abs(right) < SameSpot && Math.Abs(down) < SameSpot)
                    continue;
                if (direction != Direction.Down && Math.Abs(down) < SameLine && right > -1)
                {
                    direction = Direction.Across;
                    text.Append(Separator(previous, letter, right - (previous.Width / em)));
                }
                else if (direction != Direction.Across && Math.Abs(right) < 1 && down is > 0 and < VerticalStep)
                {
                    direction = Direction.Down;
                }
                else
                {
                    direction = Direction.Unknown;
                    text.Append('\n');
                }
            }

            foreach (var c in letter.Value)
                text.Append(char.IsControl(c) ? ' ' : Radicals.ToCharacter(c));
            previous = letter;
        }

        if (previous is not null)
            text.Append('\n');
    }

    /// <summary>Justified Chinese has small gaps everywhere, which are not spaces.</summary>
    private static string Separator(Letter before, Letter after, double gap) =>
        gap > ColumnGap ? "\t"
        : gap > WordGap && char.IsAsciiLetterOrDigit(after.Value[0]) && !Han.Is(before.Value[0]) && before.Value != " "
            ? " "
        : "";
}
