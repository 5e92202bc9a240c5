using System.Net;
using System.Net.Http.Headers;

namespace Kanwu.Reader.Installing;

/// <summary>
/// Fetches one file, going on from what an earlier try left. This is Kanwu's only use of the network.
/// </summary>
/// <param name="hub">How patient to be.</param>
/// <param name="address">Where the file is.</param>
/// <param name="file">What it must be.</param>
/// <param name="path">Where it goes.</param>
/// <param name="report">Told how many of its bytes are there.</param>
internal sealed class Download(Hub hub, Uri address, HubFile file, string path, Action<long> report)
{
    private const int MostFruitlessTries = 5;
    private const int MostTries = 100;
    private const int MostRedirects = 10;

    private const string Advice =
        $"Check the connection, or set {Hub.EndpointVariable} to a mirror, or install with --from DIR.";

    /// <summary>Without any password that the address holds.</summary>
    private string Server => address.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    private long Present => File.Exists(path) ? new FileInfo(path).Length : 0;

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        var handler = new SocketsHttpHandler { MaxAutomaticRedirections = MostRedirects, UseCookies = false };
        using var client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("kanwu");

        // What an earlier run left may be at fault, and not the hub, so then the file gets a second chance.
        for (var chances = Present > 0 ? 2 : 1; chances > 0; chances--)
        {
            await FetchWithRetriesAsync(client, cancellationToken);
            if (await file.IsAtAsync(path, cancellationToken))
                return;
            File.Delete(path);
        }

        throw Refusal("its SHA-256 checksum is not the pinned revision's");
    }

    private static bool MayPass(HttpStatusCode status) =>
        status
            is HttpStatusCode.RequestTimeout
                or HttpStatusCode.TooManyRequests
                or >= HttpStatusCode.InternalServerError;

    private async Task FetchWithRetriesAsync(HttpClient client, CancellationToken cancellationToken)
    {
        var (furthest, fruitless) = (Present, 0);
        for (var tries = 1; Present < file.Length; tries++)
        {
            if (await TryFetchAsync(client, cancellationToken) is not { } cause)
                return;
            (furthest, fruitless) = Present > furthest ? (Present, 0) : (furthest, fruitless + 1);
            if (fruitless == MostFruitlessTries || tries == MostTries)
                throw Refusal($"{cause.TrimEnd('.')}, after {tries} tries");
            if (fruitless > 0)
                await Task.Delay(hub.FirstPause * (1 << (fruitless - 1)), cancellationToken);
        }
    }

    /// <summary>Null once the file is whole, or else a cause that another try may get past.</summary>
    private async Task<string?> TryFetchAsync(HttpClient client, CancellationToken cancellationToken)
    {
        using var stall = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        request.Headers.Range = Present > 0 ? new RangeHeaderValue(Present, null) : null;
        try
        {
            stall.CancelAfter(hub.Patience);
            using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stall.Token);
            var answer = $"it answered {(int)response.StatusCode} ({response.StatusCode})";
            if (response.StatusCode == HttpStatusCode.RequestedRangeNotSatisfiable)
                File.Delete(path);
            else if (response.IsSuccessStatusCode)
                return await SaveAsync(response, stall);
            else if (!MayPass(response.StatusCode))
                throw Refusal(answer);
            return answer;
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            return $"it sent nothing for {hub.Patience.TotalSeconds:0.#} seconds";
        }
        catch (HttpRequestException e)
        {
            return e.GetBaseException().Message;
        }
    }

    private async Task<string?> SaveAsync(HttpResponseMessage response, CancellationTokenSource stall)
    {
        var headers = response.Content.Headers;
        if (headers.ContentType?.MediaType is "text/html" or "application/xhtml+xml")
            throw WebPage();
        var start = response.StatusCode == HttpStatusCode.PartialContent ? headers.ContentRange?.From ?? 0 : 0;
        if (start > Present)
            throw Refusal("it sent another part of the file than was asked for");
        await using var source = await response.Content.ReadAsStreamAsync(stall.Token);
        var buffer = new byte[1 << 16];
        var count = await ReadAsync(source, buffer, stall);
        if (start == 0 && LooksLikeMarkup(buffer.AsSpan(0, count)))
            throw WebPage();

        await using var target = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, 0);
        target.SetLength(target.Position = start);
        for (; count > 0; count = await ReadAsync(source, buffer, stall))
        {
            if (target.Position + count > file.Length)
            {
                target.SetLength(0);
                throw Refusal($"it is longer than the pinned revision's {file.Length:N0} bytes");
            }

            target.Write(buffer, 0, count);
            report(target.Position);
        }

        return target.Position == file.Length
            ? null
            : $"it was cut off at {target.Position:N0} of {file.Length:N0} bytes";
    }

    private static bool LooksLikeMarkup(ReadOnlySpan<byte> start)
    {
        var text = System.Text.Encoding.ASCII.GetString(start[..Math.Min(start.Length, 256)]).TrimStart();
        return text.StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("<html", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A broken connection reads as the end, so that only the disk's failures are thrown.</summary>
    private async Task<int> ReadAsync(Stream source, byte[] buffer, CancellationTokenSource stall)
    {
        try
        {
            stall.CancelAfter(hub.Patience);
            return await source.ReadAsync(buffer, stall.Token);
        }
        catch (IOException)
        {
            return 0;
        }
    }

    private KanwuException WebPage() => Refusal("a web page came in its place, perhaps a network's login page");

    private KanwuException Refusal(string cause) =>
        new($"Could not fetch {file.Name} from {Server}: {cause}. {Advice}");
}
