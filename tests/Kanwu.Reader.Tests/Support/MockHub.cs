using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Kanwu.Reader.Tests.Support;

/// <summary>What was asked for: a path (from a proxy's client, a whole address), and the first byte wanted.</summary>
internal sealed record HubRequest(string Target, int From)
{
    public string File => Target.Split('/')[^1];
}

/// <summary>
/// An answer, of which only <c>Sent</c> bytes may arrive before the connection closes or falls silent.
/// </summary>
internal sealed record HubReply(int Status, byte[] Body, string Header = "", int? Sent = null, bool Stalls = false);

/// <summary>A hub on loopback, which redirects to its files as the real one does.</summary>
internal sealed class MockHub : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stop = new();
    private readonly Dictionary<string, byte[]> files;

    public MockHub(Dictionary<string, byte[]> files)
    {
        this.files = files;
        listener.Start();
        _ = Task.Run(AcceptAsync);
    }

    public string Address => $"http://{listener.LocalEndpoint}";

    public ConcurrentQueue<HubRequest> Requests { get; } = [];

    /// <summary>Changes the right answer to a request for a file's content.</summary>
    public Func<HubRequest, HubReply, HubReply> Fault { get; set; } = (_, reply) => reply;

    public void Dispose()
    {
        stop.Cancel();
        listener.Dispose();
        stop.Dispose();
    }

    private async Task AcceptAsync()
    {
        var stopping = stop.Token;
        while (true)
            _ = ServeAsync(await listener.AcceptTcpClientAsync(stopping), stopping);
    }

    private async Task ServeAsync(TcpClient client, CancellationToken stopping)
    {
        using var connection = client;
        using var reader = new StreamReader(client.GetStream());
        List<string> lines = [];
        while (await reader.ReadLineAsync(stopping) is [_, ..] line)
            lines.Add(line);
        var range = lines.Find(line => line.StartsWith("Range:", StringComparison.Ordinal))?.Split('=', '-')[1];
        var request = new HubRequest(lines[0].Split(' ')[1], int.Parse(range ?? "0", CultureInfo.InvariantCulture));
        Requests.Enqueue(request);
        var reply = Answer(request);
        var header = reply.Header.Length > 0 ? $"{reply.Header}\r\n" : "";
        var head =
            $"HTTP/1.1 {reply.Status} Mock\r\n{header}Content-Length: {reply.Body.Length}\r\nConnection: close\r\n\r\n";
        byte[] sent = [.. Encoding.ASCII.GetBytes(head), .. reply.Body.Take(reply.Sent ?? int.MaxValue)];
        await client.GetStream().WriteAsync(sent, stopping);
        if (reply.Stalls)
            await Task.Delay(Timeout.Infinite, stopping);
    }

    private HubReply Answer(HubRequest request)
    {
        if (!files.TryGetValue(request.File, out var bytes))
            return new HubReply(404, []);
        if (request.Target.Contains("/resolve/", StringComparison.Ordinal))
            return new HubReply(302, [], $"Location: /content/{request.File}");
        var range = $"Content-Range: bytes {request.From}-{bytes.Length - 1}/{bytes.Length}";
        return Fault(
            request,
            request.From == 0 ? new HubReply(200, bytes) : new HubReply(206, bytes[request.From..], range)
        );
    }
}
