// Starts kanwu serve on a free loopback port and loads it for a fixed time. docs/server.md describes the measure.
using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

const int Clients = 32;
const int EssayLength = 400;
const int LeastEssaysPerSecond = 100;
const double MostGrowth = 1.1;

if (
    args is not [var path, var duration, var program, .. var programArguments]
    || !File.Exists(path)
    || !int.TryParse(duration, CultureInfo.InvariantCulture, out var seconds)
    || seconds is < 3 or > 600
)
{
    Console.Error.WriteLine(
        "usage: Kanwu.ServerLoad TEXT-FILE SECONDS KANWU-COMMAND...   (3 to "
            + "600 seconds; of a TSV, the first column is used)"
    );
    return 2;
}

var prose = string.Concat(File.ReadLines(path).Select(line => line.Split('\t')[0])).EnumerateRunes();
string[] essays =
[
    .. prose.Chunk(EssayLength).Where(essay => essay.Length == EssayLength).Select(essay => string.Concat(essay)),
];
if (essays.Length == 0)
{
    Console.Error.WriteLine($"{path}: fewer than {EssayLength} characters.");
    return 2;
}

string[] serveArguments = [.. programArguments, "serve", "--port", "0", "--no-config"];
using var server = Process.Start(new ProcessStartInfo(program, serveArguments) { RedirectStandardOutput = true })!;
try
{
    if (await server.StandardOutput.ReadLineAsync() is not { } announcement)
        return 2;
    using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new Uri(announcement.Split(' ')[^1]),
    };
    var (sent, failures, findings) = (0, 0, 0);
    var latencies = new ConcurrentBag<double>();
    var memory = new List<long>();
    var startingCpu = server.TotalProcessorTime;
    var clock = Stopwatch.StartNew();
    await Task.WhenAll([SampleMemoryAsync(), .. Enumerable.Range(0, Clients).Select(_ => Task.Run(SendEssaysAsync))]);

    var rate = latencies.Count / clock.Elapsed.TotalSeconds;
    var sorted = latencies.DefaultIfEmpty().Order().ToList();
    long[] peaks =
    [
        .. Enumerable
            .Range(0, 3)
            .Select(third => memory[(third * memory.Count / 3)..((third + 1) * memory.Count / 3)].Max() >> 20),
    ];
    Console.WriteLine($"{Clients} clients, {seconds} s, {essays.Length} different essays of {EssayLength} characters");
    Console.WriteLine($"answered: {latencies.Count}, with {findings} findings; failed: {failures}");
    Console.WriteLine(
        $"essays a second: {rate:F0}; server CPU an essay: "
            + $"{(server.TotalProcessorTime - startingCpu).TotalMilliseconds / sorted.Count:F1} ms"
    );
    Console.WriteLine(
        $"latency: median {sorted[sorted.Count / 2]:F0} ms, 99th percentile {sorted[sorted.Count * 99 / 100]:F0} ms"
    );
    Console.WriteLine($"peak resident memory in each third: {string.Join(", ", peaks)} MB");

    // The first third is spent reading the model in.
    var passed = failures == 0 && rate >= LeastEssaysPerSecond && peaks[2] <= peaks[1] * MostGrowth;
    Console.WriteLine(
        $"{(passed ? "passed" : "FAILED")}: no failure, at least {LeastEssaysPerSecond} essays a second, flat memory"
    );
    return passed ? 0 : 1;

    async Task SendEssaysAsync()
    {
        while (clock.Elapsed.TotalSeconds < seconds)
        {
            var started = clock.Elapsed;
            try
            {
                using var response = await http.PostAsJsonAsync(
                    "api/check",
                    new { text = essays[Interlocked.Increment(ref sent) % essays.Length] }
                );
                var answer = await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>();
                Interlocked.Add(ref findings, answer!["findings"]!.AsArray().Count);
                latencies.Add((clock.Elapsed - started).TotalMilliseconds);
            }
            catch (Exception e) when (e is HttpRequestException or TaskCanceledException)
            {
                Interlocked.Increment(ref failures);
            }
        }
    }

    async Task SampleMemoryAsync()
    {
        do
        {
            await Task.Delay(250);
            server.Refresh();
            memory.Add(server.WorkingSet64);
        } while (clock.Elapsed.TotalSeconds < seconds || memory.Count < 3);
    }
}
finally
{
    server.Kill(entireProcessTree: true);
}
