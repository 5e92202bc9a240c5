namespace Kanwu.Documents;

/// <summary>Reads files, and replaces them so that a crash or a full disk leaves the old content whole.</summary>
/// <remarks>Messages of exceptions give the cause and leave naming the file to the caller.</remarks>
internal static class AtomicFile
{
    private const int BlockBytes = 1 << 16;

    /// <summary>The content of a file or named pipe.</summary>
    /// <exception cref="KanwuException">It is missing, unreadable or past <see cref="Limits.FileBytes"/>.</exception>
    public static byte[] Read(string path) => Reading(path, () =>
        {
            using var stream = OpenToRead(path);
            return Read(stream);
        });

    /// <summary>A file or named pipe of any size, to read as a stream.</summary>
    /// <exception cref="KanwuException">It is missing or unreadable.</exception>
    public static Stream Open(string path) => Reading(path, () => OpenToRead(path));

    /// <summary>The rest of a stream.</summary>
    /// <exception cref="KanwuException">It is past <see cref="Limits.FileBytes"/>.</exception>
    public static byte[] Read(Stream stream)
    {
        if (stream.CanSeek && stream.Length - stream.Position is > 0 and var length)
        {
            Limits.RequireSize(length, Limits.FileBytes, "the file");
            var bytes = GC.AllocateUninitializedArray<byte>((int)length);
            var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return count == bytes.Length ? bytes : bytes[..count];
        }

        // Blocks joined once take twice the content's size; a buffer that doubles takes up to four times.
        var blocks = new List<byte[]>();
        var (total, last) = (0, BlockBytes);
        try
        {
            while (last == BlockBytes)
            {
                blocks.Add(new byte[BlockBytes]);
                total += last = stream.ReadAtLeast(blocks[^1], BlockBytes, throwOnEndOfStream: false);
                Limits.RequireSize(total, Limits.FileBytes, "the input");
            }
        }
        catch (OutOfMemoryException) when (blocks.Count > 0)
        {
            // More memory would not help input that is past the limit, so find out whether it is.
            var scratch = blocks[0];
            blocks.Clear();
            while (stream.Read(scratch) is > 0 and var count)
                Limits.RequireSize(total += count, Limits.FileBytes, "the input");
            throw;
        }

        var joined = GC.AllocateUninitializedArray<byte>(total);
        for (var i = 0; i < blocks.Count; i++)
            blocks[i].AsSpan(0, i == blocks.Count - 1 ? last : BlockBytes).CopyTo(joined.AsSpan(i * BlockBytes));
        return joined;
    }

    /// <summary>Creates or replaces a file, keeping its permissions and any symbolic link to it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="content">Its new content.</param>
    /// <param name="expected">
    /// What the file held when it was read. If it now holds anything else, it is left alone.
    /// </param>
    /// <exception cref="KanwuException">
    /// The file changed, is read-only, or could not be written. It is as it was.
    /// </exception>
    public static void Write(string path, byte[] content, byte[]? expected = null) =>
        Write(path, stream => stream.Write(content), expected);

    /// <inheritdoc cref="Write(string, byte[], byte[])"/>
    public static void Write(string path, Action<Stream> content, byte[]? expected = null)
    {
        try
        {
            var target = IsDevice(path) ? path : Target(Path.GetFullPath(path));
            if (File.Exists(target))
            {
                // Renaming needs only the folder's permission, so ask for the file's own first.
                using var existing = new FileStream(
                    target,
                    FileMode.Open,
                    FileAccess.Write,
                    FileShare.ReadWrite | FileShare.Delete
                );
                if (!existing.CanSeek || IsDevice(target))
                {
                    content(existing);
                    return;
                }
            }

            Replace(target, content, expected);
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            throw new KanwuException($"cannot write: {Cause(exception, path)}", exception);
        }
    }

    /// <summary>
    /// Windows replaces a file in several steps, and one that fails can leave the original moved or gone.
    /// </summary>
    /// <param name="temporary">The new content.</param>
    /// <param name="target">The file to replace.</param>
    /// <param name="replace">Takes those two and a name for the backup, as <c>File.Replace</c> does.</param>
    public static void Swap(string temporary, string target, Action<string, string, string> replace)
    {
        var backup = Path.ChangeExtension(temporary, ".old");
        try
        {
            replace(temporary, target, backup);
        }
        catch (Exception exception) when (IsFileFailure(exception) && !File.Exists(target))
        {
            if (Succeeds(() => File.Move(backup, target)))
                throw;
            var original = File.Exists(backup) ? $", and the original in {backup}" : "";
            throw new KanwuException($"cannot write: the new content is in {temporary}{original}", exception);
        }
        finally
        {
            if (File.Exists(target))
                Succeeds(() => File.Delete(backup));
        }
    }

    private static bool Succeeds(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            return false;
        }
    }

    private static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            throw new KanwuException(Cause(exception, path), exception);
        }
    }

    private static void Replace(string target, Action<Stream> content, byte[]? expected)
    {
        var temporary = Path.Combine(Path.GetDirectoryName(target) ?? target, $".kanwu-{Path.GetRandomFileName()}.tmp");
        var exists = File.Exists(target);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (exists && !OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var swapping = false;
        try
        {
            using (var stream = new FileStream(temporary, options))
            {
                content(stream);
                stream.Flush(flushToDisk: true);
                if (exists && OperatingSystem.IsLinux())
                    FileOwner.Copy(target, temporary);
                if (exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
            }

            if (expected is not null && !(exists && Holds(target, expected)))
                throw new KanwuException("the file changed after it was read, so it was not overwritten");
            swapping = exists;
            if (exists && OperatingSystem.IsWindows())
                Swap(temporary, target, File.Replace); // Keeps the access list, which a move would not.
            else
                File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            var isOnlyCopy = swapping && !File.Exists(target);
            if (File.Exists(temporary) && !isOnlyCopy)
                File.Delete(temporary);
        }
    }

    private static bool Holds(string path, ReadOnlySpan<byte> expected)
    {
        using var stream = OpenToRead(path);
        var block = new byte[BlockBytes];
        for (int count; (count = stream.Read(block)) > 0; expected = expected[count..])
        {
            if (!expected.StartsWith(block.AsSpan(0, count)))
                return false;
        }

        return expected.IsEmpty;
    }

    private static FileStream OpenToRead(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>
    /// The path without links. A relative link counts from the real folder that holds it, which the framework
    /// overlooks.
    /// </summary>
    private static string Target(string path, int links = 0)
    {
        const int MostLinks = 40;
        if (links > MostLinks)
            throw new IOException("too many levels of symbolic links");
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var folder = Target(parent, links);
        var file = new FileInfo(Path.Combine(folder, Path.GetFileName(path)));
        return file.LinkTarget is { } link ? Target(Path.Combine(folder, link), links + 1) : file.FullName;
    }

    private static bool IsDevice(string path) =>
        Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd" or "/proc/self/fd";

    private static bool IsFileFailure(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentException;

    private static string Cause(Exception exception, string path) =>
        exception switch
        {
            _ when Directory.Exists(path) => "it is a folder",
            FileNotFoundException => "no such file",
            DirectoryNotFoundException => "no such folder",
            UnauthorizedAccessException => "permission denied",
            ArgumentOutOfRangeException => "the file is larger than the system allows",
            ArgumentException => "not a valid file name",
            _ => exception.Message.Split(" : '")[0],
        };
}
