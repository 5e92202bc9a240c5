using System.Security.Cryptography;

namespace Kanwu.Reader.Caching;

/// <summary>A file for each entry, in 256 folders that are each kept within their share of the bound.</summary>
/// <remarks>
/// A model's states can be turned back into text, so an entry is encrypted with a key that only its own input gives.
/// The cipher's tag also exposes a file that was cut short or written twice at once, so no lock is needed.
/// A cache that cannot be read or written only costs time, and is never an error.
/// </remarks>
internal sealed class DiskCache(string folder, long mostBytes)
{
    public const long UsualBytes = 256L << 20;

    private const int Shards = 256;
    private const int NameLength = 30;
    private const int NonceLength = 12;
    private const int TagLength = 16;
    private const int HeaderLength = NonceLength + TagLength;
    private const int BlockLength = 4096;

    public byte[]? Find(CacheKey key)
    {
        try
        {
            var file = new FileInfo(PathOf(key));
            if (!file.Exists || file.Length < HeaderLength || file.Length > mostBytes / Shards)
                return null;
            var value = Decrypt(key, File.ReadAllBytes(file.FullName));
            MarkUsed(file);
            return value;
        }
        catch (Exception e) when (IsFileError(e) || e is CryptographicException)
        {
            return null;
        }
    }

    public void Add(CacheKey key, byte[] value)
    {
        try
        {
            var path = PathOf(key);
            var shard = Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, Encrypt(key, value));
            Trim(shard);
        }
        catch (Exception e) when (IsFileError(e))
        {
            // The entry will be computed again.
        }
    }

    /// <summary>
    /// The entries in a folder. Only names that the cache gives count, since users choose the home folder.
    /// </summary>
    public static IEnumerable<FileInfo> Entries(string folder) =>
        Directory.Exists(folder) ? new DirectoryInfo(folder).GetDirectories("??").SelectMany(EntriesOf) : [];

    public static void Clear(string folder)
    {
        foreach (var entry in Entries(folder))
            entry.Delete();
        foreach (
            var shard in Directory.Exists(folder)
                ? [.. Directory.GetDirectories(folder, "??"), folder]
                : Array.Empty<string>()
        )
        {
            if (!Directory.EnumerateFileSystemEntries(shard).Any())
                Directory.Delete(shard);
        }
    }

    private static IEnumerable<FileInfo> EntriesOf(DirectoryInfo shard) =>
        shard.GetFiles().Where(file => file.Name.Length == NameLength && file.Name.All(char.IsAsciiHexDigitLower));

    private static bool IsFileError(Exception e) => e is IOException or UnauthorizedAccessException;

    private static void MarkUsed(FileInfo file)
    {
        try
        {
            file.LastWriteTimeUtc = DateTime.UtcNow;
        }
        catch (Exception e) when (IsFileError(e))
        {
            // A read-only cache still serves.
        }
    }

    private static byte[] Encrypt(CacheKey key, byte[] value)
    {
        var entry = new byte[HeaderLength + value.Length];
        var nonce = entry.AsSpan(0, NonceLength);
        RandomNumberGenerator.Fill(nonce);
        using var cipher = new AesGcm(key.Secret, TagLength);
        cipher.Encrypt(nonce, value, entry.AsSpan(HeaderLength), entry.AsSpan(NonceLength, TagLength));
        return entry;
    }

    private static byte[]? Decrypt(CacheKey key, ReadOnlySpan<byte> entry)
    {
        if (entry.Length < HeaderLength)
            return null;
        var value = new byte[entry.Length - HeaderLength];
        using var cipher = new AesGcm(key.Secret, TagLength);
        cipher.Decrypt(entry[..NonceLength], entry[HeaderLength..], entry.Slice(NonceLength, TagLength), value);
        return value;
    }

    private string PathOf(CacheKey key) => Path.Combine(folder, key.Name[..2], key.Name[2..]);

    /// <summary>Deletes the entries that were used longest ago.</summary>
    private void Trim(DirectoryInfo shard)
    {
        var taken = 0L;
        foreach (var file in EntriesOf(shard).OrderByDescending(file => file.LastWriteTimeUtc))
        {
            taken += (file.Length + BlockLength - 1) / BlockLength * BlockLength;
            if (taken > mostBytes / Shards)
                file.Delete();
        }
    }
}
