using Xunit.Abstractions;

namespace Kanwu.TestHost;

/// <summary>Prints what fails in one assembly's run, and counts the rest.</summary>
internal sealed class Tally : IMessageSink, IDisposable
{
    private readonly ManualResetEventSlim finished = new();
    private int passed;
    private int skipped;
    private int failed;

    public bool OnMessage(IMessageSinkMessage message)
    {
        switch (message)
        {
            case ITestPassed:
                Interlocked.Increment(ref passed);
                break;
            case ITestSkipped:
                Interlocked.Increment(ref skipped);
                break;
            case IFailureInformation failure:
                Interlocked.Increment(ref failed);
                Console.WriteLine($"FAILED: {(message as ITestMessage)?.Test.DisplayName}");
                Console.WriteLine($"{string.Join('\n', failure.Messages)}\n{failure.StackTraces[0]}");
                break;
            case ITestAssemblyFinished:
                finished.Set();
                break;
        }

        return true;
    }

    /// <summary>True if tests ran and none failed.</summary>
    public bool AwaitVerdict(string assembly)
    {
        finished.Wait();
        Console.WriteLine($"{assembly}: passed {passed}, skipped {skipped}, failed {failed}");
        return passed > 0 && failed == 0;
    }

    public void Dispose() => finished.Dispose();
}
