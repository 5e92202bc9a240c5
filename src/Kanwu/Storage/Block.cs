using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Kanwu.Storage;

/// <summary>A read-only array that lies in a model file. Every access is bounds-checked.</summary>
internal readonly unsafe struct Block<T>(T* start, int length, object owner)
    where T : unmanaged
{
    public int Length => length;

    public ReadOnlySpan<T> Span => new(start, length);

    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Span[index];
    }

    /// <summary>Asks the processor to start loading an item. Only a hint: no index can make it fault.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(uint index)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(start + index);
    }

    /// <summary>The <paramref name="count"/> items that start <paramref name="offset"/> items in.</summary>
    public Block<TItem> Slice<TItem>(int offset, int count)
        where TItem : unmanaged
    {
        _ = Span.Slice(offset, checked(count * sizeof(TItem)) / sizeof(T));
        return new Block<TItem>((TItem*)(start + offset), count, owner);
    }
}
