using System.Globalization;

namespace Kanwu.Evaluation;

/// <summary>Labelled sets of two columns: as written, a tab, corrected. Empty lines are skipped.</summary>
internal static class LabelledTsv
{
    /// <exception cref="KanwuException">The file cannot be read, or a line does not have two columns.</exception>
    public static List<LabelledSentence> Read(string path) => Parse(SetFile.Read(path));

    public static List<LabelledSentence> Parse(SetFile file) =>
    [
        .. file.Lines().Where(line => line.Text.Length > 0).Select(line => line.Text.Split('\t') switch
        {
            [var written, var corrected] => new LabelledSentence(written, corrected) { Id = line.Number.ToString(CultureInfo.InvariantCulture) },
            var columns => throw file.Fault(line.Number, $"expected two columns (as written, a tab, corrected) but found {columns.Length}"),
        }),
    ];
}
