namespace Kanwu.Server.Deep;

/// <summary>Installs the reader in the background, once at a time, so that closing the page does not stop it.</summary>
internal sealed class Installation(IReader reader) : IAsyncDisposable
{
    private readonly Lock gate = new();
    private readonly CancellationTokenSource stop = new();
    private Task running = Task.CompletedTask;

    public bool IsRunning => !running.IsCompleted;

    public InstallStep? Step { get; private set; }

    /// <summary>Why the last attempt failed, or null.</summary>
    public string? Failure { get; private set; }

    public void Start()
    {
        lock (gate)
        {
            if (IsRunning || reader.IsInstalled)
                return;
            (Step, Failure) = (null, null);
            running = Task.Run(InstallAsync);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await running;
        stop.Dispose();
    }

    private async Task InstallAsync()
    {
        try
        {
            await reader.InstallAsync(step => Step = step, stop.Token);
        }
        catch (Exception e)
        {
            Failure = e.Message;
        }
    }
}
