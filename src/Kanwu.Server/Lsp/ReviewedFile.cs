namespace Kanwu.Server.Lsp;

/// <summary>An open file and its review, which is made again in the background after each change.</summary>
/// <remarks>
/// A fast review comes first and a deep one after it. Neither a change nor a request ever waits for a deep one.
/// Its owner calls it from one thread at a time.
/// </remarks>
internal sealed class ReviewedFile(OpenFile file, LiveProject project, Reviewing reviewing) : IDisposable
{
    private readonly Lock publishing = new();
    private CancellationTokenSource newer = new();
    private Task fastWork = Task.CompletedTask;

    /// <summary>
    /// The review that the editor shows. The next fast one keeps its findings where the text is the same.
    /// </summary>
    private Review? shown;

    private Review? lastDeep;

    public OpenFile File { get; set; } = file;

    public LiveProject Project => project;

    /// <summary>The review of the current version, or null if the file has changed again or cannot be read.</summary>
    public async Task<Review?> CurrentReviewAsync()
    {
        var version = File;
        await fastWork;
        return shown is { } review && ReferenceEquals(review.File, version) ? review : null;
    }

    /// <param name="delay">How long to wait for more typing.</param>
    /// <param name="whole">Whether to check unchanged text too, since evidence anywhere can bear on a finding.</param>
    public void Recheck(TimeSpan delay = default, bool whole = false)
    {
        AbandonReview();
        newer = new CancellationTokenSource();
        var job = new Job(File, project.Loaded, whole, newer.Token);
        fastWork = Task.Run(() => GuardedAsync(job, () => ReviewFastAsync(job, delay)), CancellationToken.None);
    }

    public void Dispose() => AbandonReview();

    private void AbandonReview()
    {
        // So that an older version's diagnostics can never follow a newer one's.
        lock (publishing)
            newer.Cancel();
        newer.Dispose();
    }

    private async Task ReviewFastAsync(Job job, TimeSpan delay)
    {
        await Task.Delay(delay, job.Cancellation);
        var isDeep = reviewing.Deep.EffortFor(job.Project.StatedEffort) == Effort.Deep;

        // Deep findings stay in view until the reader has been through the whole file again.
        var startsAfresh = job.Whole && !(isDeep && lastDeep is not null);
        var review = Make(job, job.Project.Checker, startsAfresh ? null : shown);
        await Publish(job, review);
        if (isDeep && review is not null)
            _ = Task.Run(() => GuardedAsync(job, () => ReviewDeepAsync(job)), CancellationToken.None);
    }

    private async Task ReviewDeepAsync(Job job)
    {
        await reviewing.DeepTurn.WaitAsync(job.Cancellation);
        try
        {
            var checker = reviewing.Deep.Like(job.Project.Checker);
            lastDeep = Make(job, checker, job.Whole ? null : lastDeep);
            await Publish(job, lastDeep);
        }
        finally
        {
            reviewing.DeepTurn.Release();
        }
    }

    private Review? Make(Job job, Checker checker, Review? previous)
    {
        if (job.File.IsLeftOut || job.File.IsOutOfStep)
            return null;
        if (job.File.Read(job.Project.Configuration) is not { } document)
            return null;
        var method = new IncrementalMethod(checker, job.Project, previous?.Method);
        var found = document.Check(method.Checker, job.Cancellation);
        var reported = job.File.Path is { } path ? job.Project.BeyondBaseline(path, found) : found;
        return new Review(job.File, reported, method, reviewing.Encoding);
    }

    private Task Publish(Job job, Review? review)
    {
        lock (publishing)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            shown = review;
            return reviewing.Publish(job.File, review);
        }
    }

    private async Task GuardedAsync(Job job, Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception e)
        {
            if (!job.Cancellation.IsCancellationRequested)
                reviewing.Fail(e);
        }
    }

    private sealed record Job(OpenFile File, LoadedProject Project, bool Whole, CancellationToken Cancellation);
}
