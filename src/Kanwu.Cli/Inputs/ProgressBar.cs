using System.Diagnostics;

namespace Kanwu.Cli.Inputs;

/// <summary>
/// A bar on standard error, which appears only on a terminal and only once the work has taken a while.
/// </summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Cells = 30;

    private readonly Shell shell;
    private readonly long total;
    private readonly Timer? timer;
    private readonly Lock screen = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly long doneBefore;
    private long done;
    private int drawnLength;
    private bool disposed;

    /// <param name="shell">Where to draw.</param>
    /// <param name="total">The work to get through; with 0 nothing is drawn.</param>
    /// <param name="doneBefore">What an earlier run did of it, which says nothing of the speed.</param>
    public ProgressBar(Shell shell, long total, long doneBefore = 0)
    {
        done = this.doneBefore = doneBefore;
        this.shell = shell;
        this.total = total;
        if (shell.ErrorIsTerminal && total > 0)
            timer = new Timer(_ => Draw(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(0.2));
    }

    public void Advance(long work) => Interlocked.Add(ref done, work);

    /// <summary>A checker that advances the bar by each character that the reader gets through.</summary>
    public Checker Following(Checker checker) =>
        checker.With(checker.Options with { Progress = read => Advance(read) });

    /// <summary>The time left at the speed so far, or nothing until that speed means something.</summary>
    internal static string TimeLeft(TimeSpan spent, long done, long left)
    {
        if (spent < TimeSpan.FromSeconds(2) || done <= 0)
            return "";
        return (spent.TotalSeconds * Math.Max(0, left) / done) switch
        {
            < 90 and var seconds => $", {Math.Ceiling(seconds)} s left",
            < 90 * 60 and var seconds => $", {Math.Round(seconds / 60)} min left",
            var seconds => $", {seconds / 3600:F1} h left",
        };
    }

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
            var now = Interlocked.Read(ref done);
            var share = Math.Clamp((double)now / total, 0, 1);
            var left = TimeLeft(Stopwatch.GetElapsedTime(started), now - doneBefore, total - now);
            var cells = new string('#', (int)(share * Cells)).PadRight(Cells, '.');
            var percent = $"{(int)(share * 100)}%".PadLeft(4);
            var bar = $"[{cells}] {percent}{left}".PadRight(drawnLength);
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
