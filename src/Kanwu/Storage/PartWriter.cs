using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Kanwu.Storage;

/// <summary>Lays arrays out as a model file, for <see cref="PartReader"/>.</summary>
internal sealed class PartWriter
{
    private readonly List<byte> bytes =
    [
        .. PartFormat.Magic,
        .. new byte[PartFormat.HeaderLength - PartFormat.Magic.Length],
    ];

    public PartWriter Array<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        bytes.AddRange(MemoryMarshal.AsBytes<int>([items.Length, Unsafe.SizeOf<T>()]));
        bytes.AddRange(MemoryMarshal.AsBytes(items));
        while (bytes.Count % PartFormat.Alignment != 0)
            bytes.Add(0);
        return this;
    }

    public PartWriter Value<T>(T value)
        where T : unmanaged => Array<T>([value]);

    public PartWriter Rows<T>(IEnumerable<IEnumerable<T>> rows)
        where T : unmanaged
    {
        List<int> starts = [0];
        List<T> items = [];
        foreach (var row in rows)
        {
            items.AddRange(row);
            starts.Add(items.Count);
        }

        return Array<int>(CollectionsMarshal.AsSpan(starts)).Array<T>(CollectionsMarshal.AsSpan(items));
    }

    /// <summary>Writes the part's file. A failure leaves the earlier file whole.</summary>
    public void Save(string directory, string part)
    {
        Directory.CreateDirectory(directory);
        var path = Path.Combine(directory, PartFormat.FileName(part));
        WholeFile.Write(path, Finish());
    }

    /// <summary>Reads the part back from memory, without a file.</summary>
    public unsafe PartReader ToReader()
    {
        var pinned = GC.AllocateUninitializedArray<byte>(bytes.Count, pinned: true);
        Finish().CopyTo(pinned);
        return new PartReader(
            "(in memory)",
            new Block<byte>((byte*)Unsafe.AsPointer(ref pinned[0]), pinned.Length, pinned)
        );
    }

    private Span<byte> Finish()
    {
        var file = CollectionsMarshal.AsSpan(bytes);
        BinaryPrimitives.WriteInt32LittleEndian(file[8..], PartFormat.Version);
        BinaryPrimitives.WriteInt32LittleEndian(file[12..], file.Length);
        return file;
    }
}
