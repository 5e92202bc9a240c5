using System.Globalization;

namespace Kanwu.Evaluation;

/// <summary>Labelled sets of two columns: as written, a tab, corrected. Headings and blank lines are skipped.</summary>
internal static class LabelledTsv
{
    /// <exception cref="KanwuException">The file cannot be read, or a line does not have two columns.</exception>
    public static List<LabelledSentence> Read(string path) => Parse(SetFile.Read(path));

    public static List<LabelledSentence> Parse(SetFile file)
    {
        var sentences = new List<LabelledSentence>();
        foreach (var (number, text) in file.Lines().Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            // Spreadsheets add empty columns.
            var columns = text.Split('\t');
            if (columns is not [var written, var corrected, .. var rest] || !rest.All(string.IsNullOrWhiteSpace))
                throw file.Fault(
                    number,
                    $"expected two columns (as written, a tab, corrected) but found {columns.Length}"
                );
            if (sentences.Count > 0 || !HeadingRow.Is(written, corrected))
                sentences.Add(
                    new LabelledSentence(written, corrected) { Id = number.ToString(CultureInfo.InvariantCulture) }
                );
        }

        return sentences;
    }
}
