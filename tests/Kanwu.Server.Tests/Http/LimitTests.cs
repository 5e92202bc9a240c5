using System.Net;
using Kanwu.Server.Http;
using static Kanwu.Server.Tests.Support.RunningServer;

namespace Kanwu.Server.Tests.Http;

public sealed class LimitTests
{
    private static readonly object Request = new { text = "措折" };

    [Theory]
    [InlineData("application/json", BodyLimits.Text, "4 MB")]
    [InlineData("multipart/form-data", BodyLimits.Upload, "64 MB")]
    public async Task A_body_past_the_limit_is_refused_before_it_is_sent(string type, int limit, string cause)
    {
        await using var server = await StartAsync();
        server.Client.DefaultRequestHeaders.ExpectContinue = true;
        var body = new ByteArrayContent(new byte[limit + 1]) { Headers = { ContentType = new(type) } };
        await AssertProblemAsync(
            HttpStatusCode.RequestEntityTooLarge,
            cause,
            await server.SendAsync("/api/check", body)
        );
    }

    [Fact]
    public async Task A_body_that_hides_its_length_is_refused_too()
    {
        await using var server = await StartAsync();
        var request = new { text = new string('a', BodyLimits.Text) };
        await AssertProblemAsync(
            HttpStatusCode.RequestEntityTooLarge,
            "large",
            await server.SendAsync("/api/check", request)
        );
    }

    [Fact]
    public async Task A_full_queue_refuses_work_but_stays_healthy_and_recovers()
    {
        await using var server = await StartAsync(new ServerOptions { QueuePlaces = 2 });
        using var gate = new ManualResetEventSlim();
        server.Method.BeforeCheck = gate.Wait;
        var requests = Enumerable.Range(0, 3).Select(_ => server.SendAsync("/api/check", Request)).ToList();

        var refused = await await Task.WhenAny(requests);
        await AssertProblemAsync(HttpStatusCode.TooManyRequests, "queue", refused);
        Assert.NotNull(refused.Headers.RetryAfter);
        Assert.Equal(HttpStatusCode.OK, (await server.Client.GetAsync("/healthz")).StatusCode);

        gate.Set();
        Assert.Equal(2, (await Task.WhenAll(requests)).Count(response => response.IsSuccessStatusCode));
        await Waiting.UntilAsync(async () => (await server.SendAsync("/api/check", Request)).IsSuccessStatusCode);
    }

    [Fact]
    public async Task A_dropped_connection_cancels_its_work()
    {
        await using var server = await StartAsync();
        var working = new TaskCompletionSource<CancellationToken>(TaskCreationOptions.RunContinuationsAsynchronously);
        server.Method.BeforeCheck = cancellation =>
        {
            working.SetResult(cancellation);
            cancellation.WaitHandle.WaitOne(Waiting.Patience);
            cancellation.ThrowIfCancellationRequested();
        };
        using var impatient = new CancellationTokenSource();
        var request = server.SendAsync("/api/check", Request, impatient.Token);
        var work = await working.Task;
        Assert.False(work.IsCancellationRequested);

        await impatient.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => request);
        await Waiting.UntilAsync(() => work.IsCancellationRequested);
        await server.StopAsync();
        Assert.Empty(server.Warnings);
    }
}
