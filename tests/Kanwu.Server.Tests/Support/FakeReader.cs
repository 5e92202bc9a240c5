using Kanwu.Checking;
using Kanwu.Server.Deep;

namespace Kanwu.Server.Tests.Support;

/// <summary>A reader that also knows 行理, and that reads and installs only when a test lets it.</summary>
internal sealed class FakeReader : IReader, IMethod
{
    private readonly TeacherMethod fast = new();
    private readonly PairsMethod deep = new(("行理", "行李"));
    private int readings;

    public bool IsInstalled { get; set; }

    public TaskCompletionSource MayRead { get; set; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public TaskCompletionSource MayInstall { get; set; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>How many readings have begun.</summary>
    public int Readings => readings;

    public Checker AddTo(Checker fast) =>
        IsInstalled ? fast.With(this) : throw new KanwuException("the reader is missing: run kanwu reader install");

    public async Task InstallAsync(Action<InstallStep> report, CancellationToken cancellationToken)
    {
        report(new InstallStep(IsConverting: false, 1, 4));
        await MayInstall.Task.WaitAsync(cancellationToken);
        IsInstalled = true;
    }

    public IReadOnlyList<Finding> Find(
        string text,
        CheckerOptions options,
        double? leastConfidence,
        CancellationToken cancellationToken
    )
    {
        Interlocked.Increment(ref readings);
        MayRead.Task.Wait(cancellationToken);
        var found = fast.Find(text, options, null, cancellationToken);
        return [.. found.Concat(deep.Find(text, options, null, cancellationToken)).OrderBy(finding => finding.Offset)];
    }
}
