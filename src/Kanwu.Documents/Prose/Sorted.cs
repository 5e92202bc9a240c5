namespace Kanwu.Documents.Prose;

internal static class Sorted
{
    /// <summary>The index of the last item that starts at or before <paramref name="offset"/>, or -1.</summary>
    public static int LastAtOrBefore<T>(IReadOnlyList<T> items, int offset, Func<T, int> start)
    {
        var (low, high) = (0, items.Count);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = start(items[middle]) <= offset ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }
}
