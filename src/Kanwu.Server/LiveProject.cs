using Kanwu.Settings;

namespace Kanwu.Server;

/// <summary>The checker for a folder, made again when its kanwu.toml, word lists or profile change.</summary>
/// <remarks>Its owner polls. That works on every file system and with every editor, which watching does not.</remarks>
internal sealed class LiveProject
{
    public static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    private readonly string folder;
    private readonly ProjectLoader load;
    private readonly Action<string> warn;
    private readonly Lock gate = new();
    private LoadedProject loaded;
    private string? stamp;
    private string? failure;

    /// <param name="folder">Where the search for kanwu.toml starts.</param>
    /// <param name="load">Makes the checker.</param>
    /// <param name="fallback">The checker to use until a load succeeds.</param>
    /// <param name="warn">Told once of each fault in the configuration. The last good checker stays in use.</param>
    public LiveProject(string folder, ProjectLoader load, Checker fallback, Action<string> warn)
    {
        (this.folder, this.load, this.warn) = (folder, load, warn);
        loaded = new LoadedProject(fallback, ProjectConfiguration.None, []);
        Refresh();
    }

    public LoadedProject Loaded => loaded;

    public Checker Checker => loaded.Checker;

    public ProjectConfiguration Configuration => loaded.Configuration;

    /// <summary>Loads again if a file has changed, and says whether the checker is new.</summary>
    public bool Refresh()
    {
        lock (gate)
        {
            try
            {
                // The stamp is taken first, so that a file that changes while it is read is read again.
                var before = Checker;
                for (string current; (current = Stamp()) != stamp; (stamp, failure) = (current, null))
                    loaded = load(folder);
                return Checker != before;
            }
            catch (Exception e) when (e is KanwuException or IOException or UnauthorizedAccessException)
            {
                if (failure != e.Message)
                    warn(e.Message);
                (stamp, failure) = (null, e.Message);
                return false;
            }
        }
    }

    private string Stamp() =>
        string.Join(
            '\n',
            from path in loaded.Files.Append(ProjectConfiguration.Locate(folder)).OfType<string>()
            let file = Target(new FileInfo(path))
            select file.Exists ? $"{path} {file.LastWriteTimeUtc.Ticks} {file.Length}" : path
        );

    private static FileInfo Target(FileInfo file) =>
        file.LinkTarget is { } target ? new FileInfo(Path.GetFullPath(target, file.DirectoryName!)) : file;
}
