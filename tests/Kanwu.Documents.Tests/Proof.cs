using System.Text;

namespace Kanwu.Documents.Tests;

/// <summary>Checks and corrects with a fixed list of mistakes.</summary>
internal static class Proof
{
    public static Checker Checker { get; } =
        PairsMethod.Checker(
            ("措折", "挫折"),
            ("因該", "應該"),
            ("福物生", "服務生"),
            ("生態環的", "生態環境的"),
            ("們們", "們"),
            ("園公", "公園"),
            ("华民国", "中华民国"),
            ("己经", "已经")
        );

    public static byte[] Fixture(string name) =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", name));

    public static Encoding EncodingNamed(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    public static IEnumerable<Document> Lines(Stream stream) =>
        StreamedLines.Open(stream, Checker, new DocumentOptions());

    public static IReadOnlyList<DocumentFinding> Findings(this Document document) => document.Check(Checker);

    public static CorrectedDocument Fix(this Document document, bool track = true) =>
        document.Apply(document.Findings(), new ApplyOptions { TrackChanges = track });

    public static string Fix(string text, FileFormat format = FileFormat.Text, DocumentOptions? options = null) =>
        Encoding.UTF8.GetString(Document.FromText(text, format, options).Fix().Bytes);

    /// <summary>The text with every finding replaced by a user's own words.</summary>
    public static CorrectedDocument Replace(string text, FileFormat format, string replacement)
    {
        var document = Document.FromText(text, format);
        return document.Apply(document.Findings().Select(finding => finding.WithReplacement(replacement)));
    }

    /// <summary>What the checker is given, a passage at a time.</summary>
    public static string[] Passages(this Document document) =>
        [.. document.CheckPassages(Checker).Select(passage => passage.Text.TrimEnd('\n'))];

    /// <summary>
    /// Asserts that every 措 becomes 挫 and that every 厝, which stands for a 措 that is not prose, stays.
    /// </summary>
    public static void AssertFixes(string marked, FileFormat format, DocumentOptions? options = null) =>
        Assert.Equal(marked.Replace('措', '挫').Replace('厝', '措'), Fix(marked.Replace('厝', '措'), format, options));

    public static void AssertRefused(string cause, Func<object> open) =>
        Assert.Contains(cause, Assert.Throws<KanwuException>(open).Message);
}
