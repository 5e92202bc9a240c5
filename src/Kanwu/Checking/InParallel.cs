using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Kanwu.Checking;

/// <summary>Shares work between threads, and keeps its results in order.</summary>
internal static class InParallel
{
    /// <summary>Each item's results, end to end. Items are fetched only as threads fall free.</summary>
    public static List<TResult> SelectMany<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, List<TResult>> work,
        int threads
    )
    {
        if (threads > 1)
            return OnThreads(items, work, threads);
        List<TResult> results = [];
        foreach (var item in items)
            results.AddRange(work(item));
        return results;
    }

    private static List<TResult> OnThreads<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, List<TResult>> work,
        int threads
    )
    {
        var results = new ConcurrentDictionary<long, List<TResult>>();
        try
        {
            Parallel.ForEach(
                Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = threads },
                (item, _, index) => results[index] = work(item)
            );
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }

        return [.. results.OrderBy(result => result.Key).SelectMany(result => result.Value)];
    }
}
