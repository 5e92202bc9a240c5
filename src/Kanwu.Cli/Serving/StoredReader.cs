using Kanwu.Cli.Options;
using Kanwu.Reader;
using Kanwu.Server;
using Kanwu.Server.Deep;

namespace Kanwu.Cli.Serving;

/// <summary>The reader in this machine's store, as the servers want it.</summary>
internal sealed class StoredReader(Efforts efforts, Action<string> warn) : IReader
{
    private readonly Lazy<bool> canRun = new(() =>
    {
        var cause = ReaderStore.WhyItCannotRun();
        if (cause is not null)
            warn(cause);
        return cause is null;
    });

    public bool IsInstalled => efforts.Store.IsInstalled && canRun.Value;

    /// <exception cref="KanwuException">Deep effort is asked for and cannot be had.</exception>
    public static DeepCheckers For(CheckerSource source, LoadedProject project, Shell shell)
    {
        var deep = new DeepCheckers(new StoredReader(source.Efforts, shell.Warn));
        if (project.StatedEffort == Effort.Deep)
            deep.Like(project.Checker);
        return deep;
    }

    public Checker AddTo(Checker fast) => efforts.Deep(fast.Options);

    public Task InstallAsync(Action<InstallStep> report, CancellationToken cancellationToken) =>
        ReaderStore.WhyItCannotRun() is { } cause
            ? throw new KanwuException(cause)
            : efforts.Store.InstallAsync(new Steps(report), cancellationToken);

    private sealed class Steps(Action<InstallStep> report) : IProgress<InstallProgress>
    {
        public void Report(InstallProgress value) =>
            report(new InstallStep(value.Phase == InstallPhase.Converting, value.Done, value.Total));
    }
}
