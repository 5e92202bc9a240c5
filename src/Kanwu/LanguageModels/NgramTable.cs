using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Kanwu.Storage;

namespace Kanwu.LanguageModels;

/// <summary>
/// A hash table from a key to 16 bits. It keeps 16 bits of each key, so about one absent key in 4,000 seems present.
/// </summary>
internal readonly struct NgramTable
{
    public const int Absent = -1;

    private const int Slots = 8;
    private const int BucketLength = 2 * Slots;
    private const int MaxProbes = 256;

    /// <summary>Buckets of eight fingerprints and then their eight values: half a cache line.</summary>
    private readonly Block<ushort> cells;
    private readonly uint buckets;

    public NgramTable(PartReader part)
    {
        cells = part.Array<ushort>();
        buckets = (uint)cells.Length / BucketLength;
        part.Require(buckets > 0, "a table is empty");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Key(ulong context, int token)
    {
        var hash = (context + 1) * 0x9E3779B97F4A7C15;
        hash = (hash ^ (hash >> 32) ^ (uint)token) * 0xD6E8FEB86659FD93;
        return hash ^ (hash >> 32);
    }

    public static void Write(
        PartWriter part,
        int count,
        IEnumerable<(ulong Key, ushort Value)> entries,
        double load = 0.85
    )
    {
        var buckets = (uint)(count / (Slots * load)) + 1;
        var cells = new ushort[buckets * BucketLength];
        foreach (var (key, value) in entries)
        {
            var bucket = Home(key, buckets);
            int free;
            while ((free = cells.AsSpan((int)bucket * BucketLength, Slots).IndexOf((ushort)0)) < 0)
                bucket = (bucket + 1) % buckets;
            cells[(bucket * BucketLength) + free] = Fingerprint(key);
            cells[(bucket * BucketLength) + free + Slots] = value;
        }

        part.Array<ushort>(cells);
    }

    /// <summary>The key's value, or <see cref="Absent"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ulong key)
    {
        var wanted = Vector128.Create(Fingerprint(key));
        var bucket = Home(key, buckets);
        for (var probe = 0; probe < MaxProbes; probe++)
        {
            // Unchecked, since a bucket number is below the count of whole buckets.
            ref var first = ref Unsafe.Add(ref MemoryMarshal.GetReference(cells.Span), bucket * BucketLength);
            var matches = Vector128
                .Equals(Vector128.LoadUnsafe(ref first), wanted)
                .AsByte()
                .ExtractMostSignificantBits();
            if (matches != 0)
                return Unsafe.Add(ref first, Slots + (BitOperations.TrailingZeroCount(matches) >> 1));
            if (Unsafe.Add(ref first, Slots - 1) == 0)
                break;
            bucket = bucket + 1 == buckets ? 0 : bucket + 1;
        }

        return Absent;
    }

    /// <summary>Starts loading a key's bucket, so that several misses of the cache overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong key)
    {
        var first = Home(key, buckets) * BucketLength;
        cells.Prefetch(first);
        cells.Prefetch(first + BucketLength + Slots);
    }

    private static uint Home(ulong key, uint buckets) => (uint)(((key >> 32) * buckets) >> 32);

    private static ushort Fingerprint(ulong key) => (ushort)Math.Max((uint)key & 0xFFFF, 1);
}
