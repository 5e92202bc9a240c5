using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Http;

/// <summary>Bounds the memory and the processor time that requests can take.</summary>
/// <remarks>
/// A request holds a place from its first byte, but a worker only while it checks, so a slow upload stalls nobody.
/// Deep work has one worker of its own and at most half of the places, so it cannot starve fast work.
/// </remarks>
internal sealed class WorkQueue : IDisposable
{
    private readonly Places places;
    private readonly Places deepPlaces;
    private readonly SemaphoreSlim workers;
    private readonly SemaphoreSlim deepWorker = new(1);

    public WorkQueue(int placeCount, int workerCount)
    {
        places = new Places(placeCount);
        deepPlaces = new Places(Math.Max(1, placeCount / 2));
        workers = new SemaphoreSlim(workerCount);

        // With every worker busy, threads must remain to refuse requests and to notice dropped connections.
        ThreadPool.GetMinThreads(out var threads, out var ports);
        ThreadPool.SetMinThreads(Math.Max(threads, workerCount + 1 + Environment.ProcessorCount), ports);
    }

    public async Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        using var lease = context.Request.IsWork() ? places.Take(context) : null;
        await next(context);
    }

    /// <summary>Runs work when a worker is free. The token that it gets is cancelled if the connection drops.</summary>
    public async Task<T> RunAsync<T>(HttpContext context, Effort effort, Func<CancellationToken, T> work)
    {
        using var lease = effort == Effort.Deep ? deepPlaces.Take(context) : null;
        var lane = effort == Effort.Deep ? deepWorker : workers;
        await lane.WaitAsync(context.RequestAborted);
        try
        {
            // On this thread, the work would hold up the loop that reads the connection and sees it close.
            return await Task.Run(() => work(context.RequestAborted));
        }
        finally
        {
            lane.Release();
        }
    }

    public void Dispose()
    {
        places.Dispose();
        deepPlaces.Dispose();
        workers.Dispose();
        deepWorker.Dispose();
    }

    private sealed class Places(int count) : IDisposable
    {
        private readonly ConcurrencyLimiter limiter = new(new ConcurrencyLimiterOptions { PermitLimit = count });

        /// <exception cref="Refusal">Too few are free.</exception>
        public RateLimitLease Take(HttpContext context)
        {
            var lease = limiter.AttemptAcquire(Math.Min(count, NeededBy(context.Request)));
            if (lease.IsAcquired)
                return lease;
            context.Response.Headers.RetryAfter = "1";
            throw new Refusal(StatusCodes.Status429TooManyRequests, "the queue is full; try again in a moment.");
        }

        public void Dispose() => limiter.Dispose();

        private static int NeededBy(HttpRequest request) =>
            request.IsUpload() ? 1 + (int)((request.ContentLength ?? BodyLimits.Upload) / BodyLimits.Megabyte) : 1;
    }
}
