using System.Runtime.CompilerServices;

namespace Kanwu.Storage;

/// <summary>A read-only array that lies in a model file. Every access is bounds-checked.</summary>
internal readonly unsafe struct Block<T>(T* start, int length, object owner) where T : unmanaged
{
    public int Length => length;

    public ReadOnlySpan<T> Span => new(start, length);

    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Span[index];
    }

    /// <summary>The <paramref name="count"/> items that start <paramref name="offset"/> items in.</summary>
    public Block<TItem> Slice<TItem>(int offset, int count) where TItem : unmanaged
    {
        _ = Span.Slice(offset, checked(count * sizeof(TItem)) / sizeof(T));
        return new Block<TItem>((TItem*)(start + offset), count, owner);
    }
}
