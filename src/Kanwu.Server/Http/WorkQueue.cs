using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Http;

/// <summary>Bounds the memory and the processor time that requests can take.</summary>
/// <remarks>A request holds a place from its first byte, but a worker only while it checks, so a slow upload stalls nobody.</remarks>
internal sealed class WorkQueue : IDisposable
{
    private readonly int placeCount;
    private readonly ConcurrencyLimiter places;
    private readonly SemaphoreSlim workers;

    public WorkQueue(int placeCount, int workerCount)
    {
        this.placeCount = placeCount;
        places = new ConcurrencyLimiter(new ConcurrencyLimiterOptions { PermitLimit = placeCount });
        workers = new SemaphoreSlim(workerCount);

        // With every worker busy, threads must remain to refuse requests and to notice dropped connections.
        ThreadPool.GetMinThreads(out var threads, out var ports);
        ThreadPool.SetMinThreads(Math.Max(threads, workerCount + Environment.ProcessorCount), ports);
    }

    public async Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        using var lease = places.AttemptAcquire(Math.Min(placeCount, PlacesFor(context.Request)));
        if (!lease.IsAcquired && HttpMethods.IsPost(context.Request.Method))
        {
            context.Response.Headers.RetryAfter = "1";
            throw new Refusal(StatusCodes.Status429TooManyRequests, "the queue is full; try again in a moment.");
        }

        await next(context);
    }

    /// <summary>Runs work when a worker is free. The token that it gets is cancelled if the connection drops.</summary>
    public async Task<T> RunAsync<T>(HttpContext context, Func<CancellationToken, T> work)
    {
        await workers.WaitAsync(context.RequestAborted);
        try
        {
            // On this thread, the work would hold up the loop that reads the connection and sees it close.
            return await Task.Run(() => work(context.RequestAborted));
        }
        finally
        {
            workers.Release();
        }
    }

    public void Dispose()
    {
        places.Dispose();
        workers.Dispose();
    }

    private static int PlacesFor(HttpRequest request) => !HttpMethods.IsPost(request.Method) ? 0
        : request.IsUpload() ? 1 + (int)((request.ContentLength ?? BodyLimits.Upload) / BodyLimits.Megabyte)
        : 1;
}
