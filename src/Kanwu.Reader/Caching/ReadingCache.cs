using System.Security.Cryptography;

namespace Kanwu.Reader.Caching;

/// <summary>Keeps what was computed from an input, under the input's hash. Safe on any thread.</summary>
/// <param name="salt">All else that a result depends on.</param>
/// <param name="disk">Null to keep results in memory only.</param>
internal sealed class ReadingCache(byte[] salt, DiskCache? disk)
{
    private readonly MemoryCache memory = new(MemoryCache.UsualBytes);

    public byte[] GetOrAdd(ReadOnlySpan<byte> input, Func<byte[]> compute)
    {
        var key = new CacheKey(SHA512.HashData([.. salt, .. input]));
        if (memory.Find(key.Name) is { } recent)
            return recent;
        if (disk?.Find(key) is not { } value)
        {
            value = compute();
            disk?.Add(key, value);
        }

        memory.Add(key.Name, value);
        return value;
    }
}

/// <summary>A hash of an input. One half names its entry, and the other, which is never stored, unlocks it.</summary>
internal readonly struct CacheKey(byte[] hash)
{
    public string Name { get; } = Convert.ToHexStringLower(hash.AsSpan(0, 16));

    public ReadOnlySpan<byte> Secret => hash.AsSpan(32, 32);
}
