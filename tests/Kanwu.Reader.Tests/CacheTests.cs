using System.Security.Cryptography;
using System.Text;
using Kanwu.Reader.Caching;

namespace Kanwu.Reader.Tests;

public sealed class CacheTests : IDisposable
{
    private static readonly byte[] Secret = Encoding.UTF8.GetBytes("這是不該留在磁碟上的句子。");

    private readonly TemporaryFolder folder = new();
    private int computed;

    private string[] Files => Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_later_run_finds_what_an_earlier_one_computed_unless_the_model_differs()
    {
        Assert.Equal(Secret, Ask(Open()));
        Assert.Equal(Secret, Ask(Open()));
        Assert.Equal(1, computed);
        Ask(Open(salt: 2));
        Assert.Equal(2, computed);
    }

    [Fact]
    public void Neither_the_input_nor_the_result_can_be_read_from_the_disk()
    {
        Ask(Open());
        Assert.Equal(-1, File.ReadAllBytes(Assert.Single(Files)).AsSpan().IndexOf(Secret.AsSpan(0, 6)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    [InlineData(40)]
    public void An_entry_that_a_kill_cut_short_is_computed_again(int length)
    {
        Ask(Open());
        File.WriteAllBytes(Files[0], File.ReadAllBytes(Files[0])[..length]);
        Assert.Equal(Secret, Ask(Open()));
        Assert.Equal(Secret, Ask(Open()));
        Assert.Equal(2, computed);
    }

    [Fact]
    public void A_folder_that_cannot_be_written_only_costs_time()
    {
        var blocked = new DiskCache(Path.Combine(folder.Write("file", ""), "cache"), DiskCache.UsualBytes);
        Assert.Equal(Secret, Ask(new ReadingCache([], blocked)));
    }

    [Fact]
    public void Runs_at_once_get_right_results_and_stay_within_the_bound()
    {
        const int Bound = 256 * 2 * 4096;
        Parallel.For(0, 4, _ =>
        {
            var cache = new ReadingCache([], new DiskCache(folder.Path, Bound));
            foreach (var input in Enumerable.Range(0, 1200).Select(BitConverter.GetBytes))
                Assert.Equal(SHA256.HashData(input), cache.GetOrAdd(input, () => SHA256.HashData(input)));
        });
        Assert.InRange(Files.Length * 4096, Bound / 2, Bound);
    }

    [Fact]
    public void Memory_keeps_what_is_in_use_and_forgets_the_rest()
    {
        var memory = new MemoryCache(mostBytes: 20_000);
        for (var i = 0; i < 100; i++)
        {
            memory.Add($"{i}", new byte[1000]);
            Assert.NotNull(memory.Find("0"));
        }

        Assert.Null(memory.Find("1"));
    }

    [Fact]
    public void Clearing_spares_files_that_are_not_the_caches_own()
    {
        Ask(Open());
        var notes = folder.Write("ab/notes.txt", "mine");
        DiskCache.Clear(folder.Path);
        Assert.Equal(Path.GetFullPath(notes), Assert.Single(Files));
    }

    private ReadingCache Open(byte salt = 1) => new([salt], new DiskCache(folder.Path, DiskCache.UsualBytes));

    private byte[] Ask(ReadingCache cache) => cache.GetOrAdd(Secret, () =>
        {
            computed++;
            return Secret;
        });
}
