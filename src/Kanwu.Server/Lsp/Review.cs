using Kanwu.Documents;
using Kanwu.Hosting;
using Kanwu.Settings;

namespace Kanwu.Server.Lsp;

/// <summary>The findings in one version of a file.</summary>
/// <param name="file">The version that was checked.</param>
/// <param name="found">What was found in it.</param>
/// <param name="method">What checked it, which the next review builds on.</param>
/// <param name="encoding">What the editor's columns count.</param>
internal sealed class Review(
    OpenFile file,
    IEnumerable<DocumentFinding> found,
    IncrementalMethod method,
    string encoding
)
{
    public OpenFile File => file;

    public IncrementalMethod Method => method;

    public PositionMap Positions { get; } = new(file.Text, encoding);

    public List<DocumentFinding> Findings { get; } = [.. found.Where(each => !file.Ignored.Contains(each.Offset))];

    public static bool IsSure(DocumentFinding finding) =>
        finding.Finding.Suggestions[0].Confidence >= CheckerFacts.SafeConfidence;

    public Diagnostic DiagnosticOf(DocumentFinding finding) =>
        new(
            Positions.RangeOf(finding.Offset, finding.Length),
            IsSure(finding) ? Severity.Warning : Severity.Information,
            SettingNames.Of(finding.Finding.Kind),
            "kanwu",
            finding.Finding.Message
        );
}
