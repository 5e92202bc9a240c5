using Kanwu.Checking;
using Kanwu.Hosting;
using Kanwu.Scripts;

namespace Kanwu.Server.Lsp;

/// <summary>
/// Checks the passages of one version of a document, and reuses what was found in the version before.
/// </summary>
/// <remarks>
/// Only changed sentences are checked again, among their neighbours. Passages must come in order, on one thread.
/// </remarks>
internal sealed class IncrementalMethod : IMethod
{
    /// <summary>How much text on each side the checker sees as evidence, besides the changed sentences.</summary>
    private const int ContextLength = 300;

    private const string SentenceEnds = "。！？\n";

    private readonly List<Passage> passages = [];
    private readonly object settings;
    private readonly List<Passage> earlier;
    private readonly Dictionary<string, Passage> earlierByText;

    /// <param name="checker">Does the checking.</param>
    /// <param name="settings">Stands for what shaped the checker, its effort aside.</param>
    /// <param name="previous">What checked the version before. It counts only if it had the same settings.</param>
    public IncrementalMethod(Checker checker, object settings, IncrementalMethod? previous)
    {
        (Inner, this.settings) = (checker, settings);
        earlier = previous is not null && ReferenceEquals(previous.settings, settings) ? previous.passages : [];
        earlierByText = earlier.DistinctBy(passage => passage.Text).ToDictionary(passage => passage.Text);
    }

    /// <summary>
    /// A checker that runs this method. Its own options are plain, since the inner checker applies the user's.
    /// </summary>
    public Checker Checker => Inner.With(new CheckerOptions()).With(this);

    public Checker Inner { get; }

    public IReadOnlyList<Finding> Find(
        string text,
        CheckerOptions options,
        double? leastConfidence,
        CancellationToken cancellationToken
    )
    {
        // A row that shows no script takes the file's, so what was found under another script no longer holds.
        var script = options.SurroundingScript;
        var checker = Inner.With(Inner.Options with { SurroundingScript = script });
        var old = earlierByText.GetValueOrDefault(text) ?? earlier.ElementAtOrDefault(passages.Count);
        var findings =
            old is null || old.Script != script ? checker.Check(text, cancellationToken)
            : old.Text == text ? old.Findings
            : Recheck(checker, old, text, cancellationToken);
        passages.Add(new Passage(text, script, findings));
        return findings;
    }

    private static int SentenceStart(string text, int offset) =>
        text.AsSpan(0, offset).LastIndexOfAny(SentenceEnds) + 1;

    private static int SentenceEnd(string text, int offset) =>
        text.AsSpan(offset).IndexOfAny(SentenceEnds) is >= 0 and var end ? offset + end + 1 : text.Length;

    private static List<Finding> Recheck(Checker checker, Passage old, string text, CancellationToken cancellationToken)
    {
        var change = Change.Between(old.Text, text);
        var (start, end) = (SentenceStart(text, change.Start), SentenceEnd(text, change.NewEnd));
        var windowStart = SentenceStart(text, Math.Max(0, start - ContextLength));
        var windowEnd = SentenceEnd(text, Math.Min(text.Length, end + ContextLength));
        var fresh = checker
            .Check(text[windowStart..windowEnd], cancellationToken)
            .Select(finding => finding with { Offset = finding.Offset + windowStart });
        return
        [
            .. old.Findings.Where(finding => finding.End <= start),
            .. fresh.Where(finding => finding.End > start && finding.Offset < end),
            .. old
                .Findings.Select(finding => finding with { Offset = finding.Offset + change.Shift })
                .Where(finding => finding.Offset >= end),
        ];
    }

    private sealed record Passage(string Text, Script? Script, IReadOnlyList<Finding> Findings);
}
