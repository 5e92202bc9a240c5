using System.Collections.Concurrent;
using Kanwu.Documents.Encodings;
using Kanwu.Documents.Formats;

namespace Kanwu.Documents.Links;

/// <summary>The name of another file that links to a heading, or null if none does.</summary>
internal delegate string? IncomingLinks(string anchor);

/// <summary>
/// The links between a project's files. Each project is read once, when first asked. Safe on any thread.
/// </summary>
internal sealed class ProjectLinks
{
    /// <summary>Bounds the search when a file lies loose in a large folder, such as a home folder.</summary>
    private const int MostEntries = 100_000;

    private static readonly EnumerationOptions Visible = new();

    private readonly ConcurrentDictionary<string, Lazy<ILookup<string, (string From, Link Link)>>> projects = [];

    /// <summary>Folders that are projects even without a kanwu.toml or a repository, such as those of a run.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];

    public IncomingLinks To(string fullPath) =>
        anchor =>
        {
            var root = RootOf(Path.GetDirectoryName(fullPath)!);
            var links = projects.GetOrAdd(root, _ => new(() => Read(root))).Value[anchor];
            var (from, _) = links.FirstOrDefault(entry => entry.From != fullPath && entry.Link.MayLeadTo(fullPath));
            return (from is null ? null : Path.GetRelativePath(root, from));
        };

    private static ILookup<string, (string From, Link Link)> Read(string root) =>
        Entries(root)
            .Take(MostEntries)
            .OfType<FileInfo>()
            .Where(MayHoldLinks)
            .SelectMany(file => Link.In(TextOf(file)).Select(link => (file.FullName, Link: link)))
            .Where(entry => entry.Link.File is not "")
            .ToLookup(entry => entry.Link.Anchor);

    /// <summary>Nearest the root first.</summary>
    private static IEnumerable<FileSystemInfo> Entries(string root)
    {
        var folders = new Queue<DirectoryInfo>([new DirectoryInfo(root)]);
        while (folders.TryDequeue(out var folder))
        {
            var entries = folder.Exists ? folder.GetFileSystemInfos("*", Visible) : [];
            foreach (var entry in entries.OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                if (entry is DirectoryInfo { LinkTarget: null, Name: not "node_modules" } inner)
                    folders.Enqueue(inner);
                yield return entry;
            }
        }
    }

    /// <summary>Pipes and devices have no length, and must not be read.</summary>
    private static bool MayHoldLinks(FileInfo file) =>
        FileFormats.OfName(file.Name) is { } format
        && FileFormats.Of(format).HasLinks
        && file is { LinkTarget: null, Length: > 0 and <= Limits.MarkupCharacters };

    private static string TextOf(FileInfo file)
    {
        try
        {
            return EncodedText.Decode(AtomicFile.Read(file.FullName)).Text;
        }
        catch (KanwuException)
        {
            // Checking that file says what is wrong with it.
            return "";
        }
    }

    /// <summary>
    /// The repository; else the folder of kanwu.toml; else the widest folder given; else the file's own.
    /// </summary>
    private string RootOf(string folder)
    {
        var widest = folder;
        for (var current = folder; current is not null; current = Path.GetDirectoryName(current))
        {
            if (Path.Exists(Path.Combine(current, ".git")))
                return current;
            if (Folders.Contains(current))
                widest = current;
        }

        var configured = Path.GetDirectoryName(ProjectRoot.ConfigurationFor(folder));
        return configured?.Length < widest.Length ? configured : widest;
    }
}
