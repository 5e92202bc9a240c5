using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;

namespace Kanwu.Reader.Installing;

/// <summary>Installs and removes the reader.</summary>
/// <remarks>
/// The model is converted and tried beside the store, then renamed into it: no failure leaves half of one.
/// </remarks>
internal sealed class Installer(ReaderStore store, Edition edition, IProgress<InstallProgress>? progress = null)
{
    private string DownloadFolder => Path.Combine(store.Folder, "download");

    private string TrialFolder => Path.Combine(store.Folder, "trial");

    /// <summary>
    /// Takes each file from the hub's local cache, or else from the hub. Both must match the checksum.
    /// </summary>
    public Task FromHubAsync(Hub hub, CancellationToken cancellationToken) =>
        AloneAsync(async () =>
        {
            // Better to learn now than after 400 MB that the reader cannot run here.
            NativeRuntime.Load();
            var (paths, before) = (new Dictionary<string, string>(), 0L);
            foreach (var file in edition.Files)
            {
                paths[file.Name] = await CachedAsync(hub, file, cancellationToken)
                    ?? await DownloadAsync(hub, file, before, cancellationToken);
                before += file.Length;
            }

            await Task.Run(
                () => Convert(name => paths[name], edition.Repository, cancellationToken),
                cancellationToken
            );
            Discard(DownloadFolder);
        });

    /// <summary>
    /// Takes the files from a folder laid out as on the hub. Shapes and a known answer vouch for them.
    /// </summary>
    public Task FromFolderAsync(string folder, CancellationToken cancellationToken)
    {
        if (!Directory.Exists(folder))
            throw new KanwuException($"{folder}: no such folder.");
        if (edition.Files.FirstOrDefault(file => !File.Exists(Path.Combine(folder, file.Name))) is { } missing)
            throw new KanwuException($"{folder}: this folder has no {missing.Name} of {edition.Repository}.");
        return AloneAsync(() =>
        {
            NativeRuntime.Load();
            return Task.Run(
                () => Convert(name => Path.Combine(folder, name), folder, cancellationToken),
                cancellationToken
            );
        });
    }

    /// <summary>Deletes the model, any unfinished download and the cache. Says whether there was a model.</summary>
    public bool Remove()
    {
        var model = ReaderStore.ModelFileIn(store.Folder);
        var existed = File.Exists(model);
        using var alone = Directory.Exists(store.Folder) ? Lock() : null;
        if (existed)
            File.Delete(model);
        Discard(DownloadFolder);
        Discard(TrialFolder);
        Caching.DiskCache.Clear(store.CacheFolder);
        return existed;
    }

    private static void Discard(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // It is not there, or Windows still has its file mapped; the next install clears it.
        }
    }

    private async Task AloneAsync(Func<Task> install)
    {
        try
        {
            Directory.CreateDirectory(store.Folder);
            using var alone = Lock();
            await install();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // .NET reports a limit on the size of files as an argument out of range.
            var cause = e is ArgumentOutOfRangeException ? "the disk takes no file so large" : e.Message.TrimEnd('.');
            throw new KanwuException(
                $"Could not install the reader in {store.Folder}: {cause}. It needs 550 MB there while installing; "
                    + $"{ReaderStore.HomeVariable} names another folder.",
                e
            );
        }
    }

    /// <summary>The system releases it when its process ends, however that happens.</summary>
    private FileStream Lock()
    {
        var path = Path.Combine(store.Folder, "install.lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException e) when (IsHeldByAnother(e))
        {
            throw new KanwuException($"Another install of the reader is running in {store.Folder}; let it finish.", e);
        }
    }

    /// <summary>Windows' sharing violation, or EWOULDBLOCK on Linux and macOS.</summary>
    private static bool IsHeldByAnother(IOException e) => e.HResult is unchecked((int)0x80070020) or 11 or 35;

    private async Task<string?> CachedAsync(Hub hub, HubFile file, CancellationToken cancellationToken)
    {
        foreach (var path in hub.CachedCopiesOf(edition, file))
        {
            try
            {
                if (await file.IsAtAsync(path, cancellationToken))
                    return path;
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // A link whose target has gone, or another user's file.
            }
        }

        return null;
    }

    private async Task<string> DownloadAsync(Hub hub, HubFile file, long before, CancellationToken cancellationToken)
    {
        if (hub.IsOffline)
            throw new KanwuException($"HF_HUB_OFFLINE is set, and the hub's cache has no sound {file.Name}.");
        var path = Path.Combine(Directory.CreateDirectory(DownloadFolder).FullName, file.Name);
        await new Download(hub, hub.AddressOf(edition, file), file, path, Report).RunAsync(cancellationToken);
        return path;

        void Report(long bytes) =>
            progress?.Report(new InstallProgress(InstallPhase.Downloading, before + bytes, edition.Length));
    }

    private void Convert(Func<string, string> pathOf, string source, CancellationToken cancellationToken)
    {
        var converted = Conversion.Convert(pathOf, edition.Shape, Report);
        try
        {
            converted.Save(TrialFolder, Weights.Part);
            var trial = ReaderStore.ModelFileIn(TrialFolder);
            FlushToDisk(trial);
            if (!edition.Answer.IsGivenBy(new Weights(TrialFolder)))
            {
                throw new KanwuException(
                    $"{source}: this model does not give the known answer of {edition.Repository}; "
                        + "it is damaged, or is another model."
                );
            }

            cancellationToken.ThrowIfCancellationRequested();
            File.Move(trial, ReaderStore.ModelFileIn(store.Folder), overwrite: true);
        }
        finally
        {
            Discard(TrialFolder);
        }

        void Report(int done, int total)
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report(new InstallProgress(InstallPhase.Converting, done, total));
        }
    }

    private static void FlushToDisk(string path)
    {
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Write);
        RandomAccess.FlushToDisk(file);
    }
}
