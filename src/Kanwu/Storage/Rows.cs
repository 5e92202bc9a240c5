namespace Kanwu.Storage;

/// <summary>A read-only list of lists that lies in a model file.</summary>
internal readonly struct Rows<T>(Block<int> starts, Block<T> items)
    where T : unmanaged
{
    public int Count => starts.Length - 1;

    /// <summary>The items of every row, end to end.</summary>
    public ReadOnlySpan<T> Items => items.Span;

    public ReadOnlySpan<T> this[int row] => items.Span[starts[row]..starts[row + 1]];
}
