using System.Text;
using Kanwu.Documents;

namespace Kanwu.Cli.Serving;

/// <summary>Settles which of a user's starts serves the page, and tells the later ones where it is.</summary>
/// <remarks>The server holds a lock, which the system frees however the process ends.</remarks>
internal sealed class SingleInstance : IDisposable
{
    private const int MostLooks = 300;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    private readonly string lockFile;
    private readonly string addressFile;
    private FileStream? held;

    private SingleInstance(string home) =>
        (lockFile, addressFile) = (Path.Combine(home, "open.lock"), Path.Combine(home, "open.address"));

    /// <summary>Where an earlier start serves the page, or null if this one should.</summary>
    public Uri? RunningAddress { get; private set; }

    /// <summary>Waits for an earlier start that is not yet listening. With no writable home, each serves.</summary>
    public static SingleInstance Join(string home, CancellationToken cancellationToken)
    {
        var instance = new SingleInstance(home);
        Attempt(() => Directory.CreateDirectory(home));
        for (var look = 0; look < MostLooks && instance.IsTakenByAnother(); look++)
        {
            Attempt(instance.ReadAddress);
            if (instance.RunningAddress is not null)
                break;
            Task.Delay(Pause, cancellationToken).GetAwaiter().GetResult();
        }

        return instance;
    }

    public void Publish(Uri address)
    {
        if (held is not null)
            Attempt(() => AtomicFile.Write(addressFile, Encoding.UTF8.GetBytes(address.AbsoluteUri)));
    }

    public void Dispose()
    {
        if (held is not null)
            Attempt(() => File.Delete(addressFile));
        held?.Dispose();
    }

    /// <summary>The page is worth serving even if nothing can be recorded.</summary>
    private static void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or KanwuException) { }
    }

    /// <summary>Takes the lock if it is free.</summary>
    private bool IsTakenByAnother()
    {
        try
        {
            held = new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return e is IOException && File.Exists(lockFile);
        }

        // A server that was killed leaves its address behind.
        Attempt(() => File.Delete(addressFile));
        return false;
    }

    /// <summary>The system opens whatever it is given, so nothing but a page on this machine will do.</summary>
    private void ReadAddress()
    {
        Uri.TryCreate(File.ReadAllText(addressFile), UriKind.Absolute, out var address);
        RunningAddress = address is { Scheme: "http", IsLoopback: true } ? address : null;
    }
}
