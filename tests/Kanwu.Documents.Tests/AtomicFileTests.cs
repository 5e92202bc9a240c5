using System.Runtime.Versioning;

namespace Kanwu.Documents.Tests;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Replaces_a_file_and_leaves_nothing_else()
    {
        var path = folder.Write("a.txt", "old");
        AtomicFile.Write(path, [.. "new"u8], expected: [.. "old"u8]);
        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [Theory]
    [InlineData("odd")]
    [InlineData("older")]
    [InlineData("ol")]
    public void Leaves_a_file_that_changed_since_it_was_read(string now)
    {
        var path = folder.Write("a.txt", now);
        Assert.Contains(
            "changed",
            Assert.Throws<KanwuException>(() => AtomicFile.Write(path, [.. "new"u8], expected: [.. "old"u8])).Message
        );
        Assert.Equal(now, File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_write_that_fails_half_way_leaves_the_original_whole()
    {
        var path = folder.Write("a.txt", "old");
        var failure = Assert.Throws<KanwuException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write("ne"u8);
                stream.Flush();
                Assert.Equal("old", File.ReadAllText(path));
                throw new IOException("No space left on device");
            }));
        Assert.Equal("cannot write: No space left on device", failure.Message);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [SkippableFact]
    [UnsupportedOSPlatform("windows")]
    public void Keeps_permissions_and_symbolic_links()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no Unix permissions.");
        const UnixFileMode Mode =
            UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | UnixFileMode.GroupWrite;
        var target = folder.Write("real/a.txt", "old");
        File.SetUnixFileMode(target, Mode);
        File.CreateSymbolicLink(folder["link.txt"], "real/a.txt");
        AtomicFile.Write(folder["link.txt"], [.. "new"u8]);
        Assert.Equal(
            ("new", Mode, "real/a.txt"),
            (File.ReadAllText(target), File.GetUnixFileMode(target), new FileInfo(folder["link.txt"]).LinkTarget)
        );
    }

    [SkippableFact]
    [SupportedOSPlatform("linux")]
    public void Keeps_the_owner()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Owners are kept on Linux.");
        var path = folder.Write("a.txt", "old");

        // Only root can give a file away. For anyone else it stays their own.
        var owner = FileOwner.Set(path, 1234, 5678) ? (1234u, 5678u) : FileOwner.Of(path)!.Value;
        AtomicFile.Write(path, [.. "new"u8]);
        Assert.Equal(owner, FileOwner.Of(path));
    }

    [SkippableFact]
    public void Follows_a_relative_link_from_where_it_really_is()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making links needs a privilege on Windows.");
        var target = folder.Write("deep/a.txt", "old");
        var bystander = folder.Write("a.txt", "mine");
        Directory.CreateDirectory(folder["deep/inner"]);
        File.CreateSymbolicLink(folder["deep/inner/link.txt"], "../a.txt");
        Directory.CreateSymbolicLink(folder["short"], "deep/inner");
        AtomicFile.Write(folder["short/link.txt"], [.. "new"u8]);
        Assert.Equal(("new", "mine"), (File.ReadAllText(target), File.ReadAllText(bystander)));
    }

    [Fact]
    public void Names_the_cause_of_a_failure()
    {
        Proof.AssertRefused("no such file", () => AtomicFile.Read(folder["none.txt"]));
        Proof.AssertRefused("folder", () => AtomicFile.Read(folder.Path));
        Assert.Contains(
            "no such folder",
            Assert.Throws<KanwuException>(() => AtomicFile.Write(folder["none/a.txt"], [1])).Message
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(65536)]
    [InlineData(150_000)]
    public void Reads_a_pipe_to_its_end(int length)
    {
        var bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        Assert.Equal(bytes, AtomicFile.Read(new Pipe(bytes, 5000)));
    }
}
