using System.CommandLine;
using Kanwu.Cli.Inputs;
using Kanwu.Reader;
using Kanwu.Reader.Caching;
using Kanwu.Reader.Installing;

namespace Kanwu.Cli;

internal static class ReaderCommand
{
    private const double Megabyte = 1e6;

    public static Command Create(Shell shell)
    {
        var from = new Option<string>("--from")
        {
            Description = "Take the model from a folder laid out as on the hub, and use no network.",
            HelpName = "DIR",
        };
        var install = new Command("install", "Fetch the pretrained model (412 MB), and convert it.") { from };
        var status = new Command("status", "Say whether the reader is installed, where, and whether it works.");
        var remove = new Command("remove", "Delete the reader and its cache.");
        install.SetAction(parsed => Install(parsed.GetValue(from), shell));
        status.SetAction(_ => Status(shell));
        remove.SetAction(_ => Remove(shell));
        return new Command("reader", "Install or remove the reader, which makes checks much more accurate.")
        {
            install,
            status,
            remove,
        };
    }

    private static void Install(string? folder, Shell shell)
    {
        var store = ReaderStore.For(shell.Variable);
        if (folder is null && store.IsInstalled && Fault(store) is null)
        {
            shell.Say($"The reader is already installed: {store.ModelFile}");
            return;
        }

        using (var bars = new PhaseBars(shell))
        {
            var installer = new Installer(store, Edition.Pinned, bars);
            var installing = folder is null
                ? installer.FromHubAsync(new Hub(shell.Variable), shell.Cancellation)
                : installer.FromFolderAsync(shell.Resolve(folder), shell.Cancellation);
            installing.GetAwaiter().GetResult();
        }

        shell.Say($"Installed the reader in {store.Folder}");
        shell.Say("Checks now use it. --effort fast goes without.");
    }

    private static void Status(Shell shell)
    {
        var store = ReaderStore.For(shell.Variable);
        if (store.ModelFile is not { } file)
        {
            shell.Say($"The reader is not installed in {store.Home}; run '{ReaderStore.InstallCommand}'.");
            return;
        }

        if (Fault(store) is { } fault)
            throw new KanwuException(fault);
        var cached = DiskCache.Entries(store.CacheFolder).Sum(entry => entry.Length);
        shell.Say($"The reader is installed, and works: {Edition.Pinned.Repository}");
        shell.Say($"Model: {file} ({new FileInfo(file).Length / Megabyte:F0} MB)");
        shell.Say($"Cache: {store.CacheFolder} ({cached / Megabyte:F0} MB)");
    }

    private static void Remove(Shell shell)
    {
        var store = ReaderStore.For(shell.Variable);
        var removed = new Installer(store, Edition.Pinned).Remove();
        shell.Say(removed ? $"Removed the reader from {store.Home}" : $"No reader was installed in {store.Home}");
        if (store.ModelFile is { } bundled)
            shell.Say($"The one that came with this program stays: {bundled}");
    }

    private static string? Fault(ReaderStore store)
    {
        try
        {
            return Edition.Pinned.Answer.IsGivenBy(store.OpenWeights())
                ? null
                : $"{store.ModelFile}: the reader is damaged; run '{ReaderStore.InstallCommand}'.";
        }
        catch (KanwuException e)
        {
            return e.Message;
        }
    }

    /// <summary>A bar for each phase in turn.</summary>
    private sealed class PhaseBars(Shell shell) : IProgress<InstallProgress>, IDisposable
    {
        private ProgressBar? bar;
        private InstallProgress? latest;

        public void Report(InstallProgress value)
        {
            if (latest?.Phase != value.Phase)
            {
                bar?.Dispose();
                shell.Summarise(value.Phase == InstallPhase.Downloading ? "Downloading…" : "Converting…");
                (bar, latest) = (new ProgressBar(shell, value.Total, value.Done), value);
            }

            bar!.Advance(value.Done - latest.Done);
            latest = value;
        }

        public void Dispose() => bar?.Dispose();
    }
}
