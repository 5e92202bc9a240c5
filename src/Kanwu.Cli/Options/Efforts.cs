using Kanwu.Reader;

namespace Kanwu.Cli.Options;

/// <summary>
/// Gives a command's checker at either effort, and loads the reader once, when needed. Safe on any thread.
/// </summary>
/// <param name="fast">The model and the method.</param>
/// <param name="flagged">What --effort says.</param>
/// <param name="cache">Where the reader may keep its readings.</param>
/// <param name="shell">Names the reader's folder, and takes a warning.</param>
internal sealed class Efforts(Checker fast, Effort? flagged, ReaderCache cache, Shell shell)
{
    private readonly Lock gate = new();
    private Checker? deep;
    private bool cannotRun;

    public ReaderStore Store => field ??= ReaderStore.For(shell.Variable);

    /// <summary>The flag, or else the configuration, or else deep once the reader is installed.</summary>
    public Effort Chosen(Effort? configured) =>
        !fast.UsesMainMethod ? Effort.Fast : flagged ?? configured ?? (Store.IsInstalled ? Effort.Deep : Effort.Fast);

    /// <summary>A checker with these options, at the <see cref="Chosen"/> effort.</summary>
    public Checker CheckerFor(CheckerOptions options, Effort? configured)
    {
        if (Chosen(configured) == Effort.Fast || ((flagged ?? configured) is null && CannotRun()))
            return fast.With(options);
        return Deep(options);
    }

    /// <exception cref="KanwuException">The reader is not installed, is damaged, or cannot run here.</exception>
    public Checker Deep(CheckerOptions options)
    {
        lock (gate)
        {
            deep ??= fast.WithReader(new ReaderOptions { Home = Store.Home, Cache = cache });
            return deep.With(options);
        }
    }

    /// <summary>
    /// A reader may come with the program to a machine that cannot run it. Nobody asked for it, so say so and go on.
    /// </summary>
    private bool CannotRun()
    {
        lock (gate)
        {
            if (!cannotRun && ReaderStore.WhyItCannotRun() is { } cause)
            {
                shell.Warn(cause);
                cannotRun = true;
            }

            return cannotRun;
        }
    }
}
