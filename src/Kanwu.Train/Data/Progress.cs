using System.Diagnostics;

namespace Kanwu.Train.Data;

/// <summary>Tells the user what the trainer is doing.</summary>
internal static class Progress
{
    private static readonly Stopwatch Clock = Stopwatch.StartNew();

    public static void Report(string message) => Console.Error.WriteLine($"[{Clock.Elapsed:h\\:mm\\:ss}] {message}");
}
