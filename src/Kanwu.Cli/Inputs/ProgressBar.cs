namespace Kanwu.Cli.Inputs;

/// <summary>A bar on standard error, which appears only on a terminal and only once the work has taken a while.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Cells = 30;

    private readonly Shell shell;
    private readonly long total;
    private readonly Timer? timer;
    private readonly Lock screen = new();
    private long done;
    private int drawnLength;
    private bool disposed;

    /// <param name="shell">Where to draw.</param>
    /// <param name="total">The bytes to get through; with 0 nothing is drawn.</param>
    public ProgressBar(Shell shell, long total)
    {
        this.shell = shell;
        this.total = total;
        if (shell.ErrorIsTerminal && total > 0)
            timer = new Timer(_ => Draw(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(0.2));
    }

    public void Advance(long bytes) => Interlocked.Add(ref done, bytes);

    /// <summary>Takes the bar off the screen while something else is written there.</summary>
    public void MakeWayFor(Action write)
    {
        lock (screen)
        {
            Erase();
            write();
        }
    }

    public void Dispose()
    {
        timer?.Dispose();
        MakeWayFor(() => disposed = true);
    }

    internal void Draw()
    {
        lock (screen)
        {
            if (disposed)
                return;
            var share = Math.Min(1, (double)Interlocked.Read(ref done) / total);
            var bar = $"[{new string('#', (int)(share * Cells)).PadRight(Cells, '.')}] {(int)(share * 100),3}%";
            shell.Error.Write($"\r{bar}");
            drawnLength = bar.Length;
        }
    }

    private void Erase()
    {
        if (drawnLength > 0)
            shell.Error.Write($"\r{new string(' ', drawnLength)}\r");
        drawnLength = 0;
    }
}
