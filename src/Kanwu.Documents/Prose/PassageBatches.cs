using Kanwu.Checking;

namespace Kanwu.Documents.Prose;

/// <summary>
/// Checks passages in order. Short ones, such as a table's rows, share the checker's threads between them.
/// </summary>
internal static class PassageBatches
{
    private const int BatchPassages = 1024;

    public static IEnumerable<(Passage Passage, IReadOnlyList<Finding> Findings)> Check(
        IEnumerable<Passage> passages,
        Checker checker,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        foreach (var batch in Batches(passages))
        {
            var findings = ManyTexts.Check(checker, batch.ConvertAll(passage => passage.Text), cancellationToken);
            for (var i = 0; i < batch.Count; i++)
                yield return (batch[i], findings[i]);
        }
    }

    private static IEnumerable<List<Passage>> Batches(IEnumerable<Passage> passages)
    {
        var (batch, characters) = (new List<Passage>(), 0);
        foreach (var passage in passages.Where(passage => passage.Text.Length > 0))
        {
            if (
                batch.Count == BatchPassages
                || (batch.Count > 0 && characters + passage.Text.Length > Passage.LongLength)
            )
            {
                yield return batch;
                (batch, characters) = ([], 0);
            }

            batch.Add(passage);
            characters += passage.Text.Length;
        }

        yield return batch;
    }
}
