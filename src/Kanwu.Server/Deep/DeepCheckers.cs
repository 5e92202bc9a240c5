namespace Kanwu.Server.Deep;

/// <summary>Makes deep checkers that share one reader, and so one cache. Safe on any thread.</summary>
internal sealed class DeepCheckers(IReader reader)
{
    private readonly Lock gate = new();
    private Checker? loaded;

    public IReader Reader => reader;

    /// <summary>The stated effort; failing that, deep once the reader is installed.</summary>
    public Effort EffortFor(Effort? stated) => stated ?? (reader.IsInstalled ? Effort.Deep : Effort.Fast);

    /// <summary>
    /// A deep checker with the options of a fast one. The first call loads the reader, which is slow.
    /// </summary>
    /// <exception cref="KanwuException">The reader is not installed, or cannot run on this machine.</exception>
    public Checker Like(Checker fast)
    {
        lock (gate)
        {
            loaded ??= reader.AddTo(fast);
            return loaded.With(fast.Options);
        }
    }
}
