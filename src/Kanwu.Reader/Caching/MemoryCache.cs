namespace Kanwu.Reader.Caching;

/// <summary>Holds what was used lately, in two generations. When the younger is full, the older goes.</summary>
internal sealed class MemoryCache(long mostBytes)
{
    public const long UsualBytes = 48 << 20;

    /// <summary>About what an entry takes besides its value.</summary>
    private const int Overhead = 160;

    private readonly Lock gate = new();
    private Dictionary<string, byte[]> younger = [];
    private Dictionary<string, byte[]> older = [];
    private long youngerBytes;

    public byte[]? Find(string name)
    {
        lock (gate)
        {
            if (!younger.TryGetValue(name, out var value) && older.Remove(name, out value))
                Add(name, value);
            return value;
        }
    }

    public void Add(string name, byte[] value)
    {
        lock (gate)
        {
            if (youngerBytes + value.Length + Overhead > mostBytes / 2)
                (older, younger, youngerBytes) = (younger, [], 0);
            if (younger.TryAdd(name, value))
                youngerBytes += value.Length + Overhead;
        }
    }
}
