using Kanwu.Documents;
using Kanwu.Documents.Encodings;
using Kanwu.Documents.Office.Word;
using Kanwu.Evaluation;
using Kanwu.Personal;

namespace Kanwu.Cli.Learning;

/// <summary>Reads a teacher's corrections from two-column text or from a Word file's tracked changes.</summary>
internal static class MarkedWork
{
    /// <exception cref="KanwuException">
    /// The content is neither. The message leaves naming the file to the caller.
    /// </exception>
    public static List<MarkedText> Read(byte[] bytes, string fileName, string? encoding) =>
        [
            .. (
                Document.FormatOf(fileName) == FileFormat.Word
                    ? TrackedChanges.Sentences(bytes)
                    : Columns(EncodedText.Decode(bytes, encoding).Text)
            ).Select(pair => Marked(pair.Written, pair.Corrected)),
        ];

    /// <summary>Spreadsheets add empty rows and columns, and titles above.</summary>
    private static IEnumerable<(string Written, string Corrected)> Columns(string text)
    {
        var (started, hasColumns) = (false, text.Contains('\t'));
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        foreach (var (index, line) in lines.Index())
        {
            switch (line.Split('\t', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            {
                case [var first, var second] when !started && HeadingRow.Is(Unquoted(first), Unquoted(second)):
                    break;
                case [var written, var corrected]:
                    started = true;
                    yield return (Unquoted(written), Unquoted(corrected));
                    break;
                case []:
                case [_] when !started && hasColumns:
                    break;
                case var columns:
                    throw new KanwuException(
                        $"line {index + 1}: expected two columns (as written, a tab, "
                            + $"corrected) but found {columns.Length}"
                    );
            }
        }
    }

    private static string Unquoted(string cell) =>
        cell is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"") : cell;

    /// <summary>Changes that touch make one mark, so that 福物 → 服務 is learned whole.</summary>
    private static MarkedText Marked(string written, string corrected)
    {
        var characters = Alignment.Characters(written);
        var marks = new List<Mark>();
        var (position, offset) = (1, 0);
        foreach (var correction in written.Length == 0 ? [] : Alignment.Between(written, corrected))
        {
            for (; position < correction.Position; position++)
                offset += characters[position - 1].Length;
            var mark = new Mark(offset, characters[position - 1], correction.Text!);
            if (marks is [.., var last] && last.End == offset)
                marks[^1] = new Mark(last.Offset, last.Wrong + mark.Wrong, last.Right + mark.Right);
            else
                marks.Add(mark);
        }

        return new MarkedText(written, marks);
    }
}
