using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Kanwu.Storage;

/// <summary>Reads the arrays of a model file in place, in the order that <see cref="PartWriter"/> wrote them.</summary>
internal sealed class PartReader
{
    private readonly string path;
    private readonly Block<byte> bytes;
    private int position = PartFormat.HeaderLength;

    public PartReader(string path, Block<byte> bytes)
    {
        this.path = path;
        this.bytes = bytes;
        Require(bytes.Length >= PartFormat.HeaderLength, $"it is cut short at {bytes.Length} bytes");
        if (!bytes.Span.StartsWith(PartFormat.Magic))
            throw new KanwuException($"{path}: this is not a Kanwu model file.");
        var version = Int32At(8);
        if (version > PartFormat.Version)
            throw new KanwuException(
                $"{path}: this model file has format {version}, but this Kanwu "
                    + $"reads up to {PartFormat.Version}; upgrade Kanwu."
            );
        Require(version >= 1, "its format number is not valid");
        var expected = Int32At(12);
        if (expected != bytes.Length)
            throw PartFormat.Damaged(path, $"it has {bytes.Length} bytes where {expected} were written");
    }

    /// <summary>The whole file.</summary>
    public ReadOnlySpan<byte> Bytes => bytes.Span;

    /// <summary>Whether every array has been read.</summary>
    public bool IsAtEnd => position >= bytes.Length;

    public Block<T> Array<T>()
        where T : unmanaged
    {
        Require(position <= bytes.Length - PartFormat.Alignment, "an array is missing");
        var count = Int32At(position);
        Require(Int32At(position + 4) == Unsafe.SizeOf<T>(), "an array has items of the wrong size");
        position += PartFormat.Alignment;
        var size = (long)count * Unsafe.SizeOf<T>();
        Require(count >= 0 && size <= bytes.Length - position, "an array runs past its end");
        var array = bytes.Slice<T>(position, count);
        position += (int)((size + PartFormat.Alignment - 1) / PartFormat.Alignment * PartFormat.Alignment);
        return array;
    }

    public Block<T> Array<T>(long expectedLength)
        where T : unmanaged
    {
        var array = Array<T>();
        Require(array.Length == expectedLength, "an array has the wrong length, so it may belong to another model");
        return array;
    }

    public T Value<T>()
        where T : unmanaged => Array<T>(1)[0];

    public Rows<T> Rows<T>()
        where T : unmanaged
    {
        var starts = Array<int>();
        var items = Array<T>();
        var previous = 0;
        foreach (var start in starts.Span)
        {
            Require(start >= previous, "its rows are out of order");
            previous = start;
        }

        Require(starts.Length > 0 && previous == items.Length, "its rows do not add up");
        return new Rows<T>(starts, items);
    }

    public void Require(bool condition, string cause)
    {
        if (!condition)
            throw PartFormat.Damaged(path, cause);
    }

    private int Int32At(int offset) => BinaryPrimitives.ReadInt32LittleEndian(bytes.Span[offset..]);
}
