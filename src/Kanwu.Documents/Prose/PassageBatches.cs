using System.Runtime.ExceptionServices;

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
            var findings =
                batch.Count > 1 && checker.Options.Threads > 1
                    ? CheckInParallel(batch, checker, cancellationToken)
                    : [.. batch.Select(passage => checker.Check(passage.Text, cancellationToken))];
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

    private static IReadOnlyList<Finding>[] CheckInParallel(
        List<Passage> batch,
        Checker checker,
        CancellationToken cancellationToken
    )
    {
        var findings = new IReadOnlyList<Finding>[batch.Count];
        var single = checker.With(checker.Options with { Threads = 1 });
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = checker.Options.Threads,
            CancellationToken = cancellationToken,
        };
        try
        {
            Parallel.For(0, batch.Count, options, i => findings[i] = single.Check(batch[i].Text, cancellationToken));
        }
        catch (AggregateException exception)
        {
            ExceptionDispatchInfo.Throw(exception.InnerExceptions[0]);
        }

        return findings;
    }
}
