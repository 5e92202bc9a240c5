using System.IO.Pipelines;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Kanwu.Cli.Tests;

public sealed class ServeTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly CancellationTokenSource stop = new(TimeSpan.FromMinutes(1));
    private int modelLoads;

    public void Dispose()
    {
        stop.Cancel();
        stop.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData("serve --port 0", "kanwu.toml", "words = ['known.txt']")]
    [InlineData("serve --port 0 --config mine.toml", "mine.toml", "words = ['known.txt']")]
    [InlineData("serve --port 0 --no-config --words mine.txt", "mine.txt", "措折")]
    public async Task A_changed_file_is_followed_without_loading_the_model_again(
        string command,
        string file,
        string changed
    )
    {
        folder.Write("known.txt", "措折");
        folder.Write(file, "# Nothing yet.");
        var output = new Pipe();
        using var shell = new Shell(Stream.Null, output.Writer.AsStream(), Stream.Null)
        {
            WorkingDirectory = folder.Path,
            DefaultChecker = LoadModel,
            Variable = _ => null,
            Cancellation = stop.Token,
        };
        var serving = Task.Run(() => Program.Run(command.Split(' '), shell));
        using var reader = new StreamReader(output.Reader.AsStream());
        var announcement = await reader.ReadLineAsync(stop.Token);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(announcement!.Split(' ')[^1]),
        };

        Assert.Equal(1, await CountFindingsAsync(client));
        folder.Write(file, changed);
        while (await CountFindingsAsync(client) > 0)
            await Task.Delay(100, stop.Token);
        await stop.CancelAsync();
        await serving;
        Assert.Equal(1, modelLoads);
    }

    private Checker LoadModel()
    {
        Interlocked.Increment(ref modelLoads);
        return PairsMethod.Checker(("措折", "挫折"));
    }

    private async Task<int> CountFindingsAsync(HttpClient client)
    {
        using var response = await client.PostAsJsonAsync("api/check", new { text = "不怕措折" }, stop.Token);
        var answer = await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>(stop.Token);
        return answer!["findings"]!.AsArray().Count;
    }
}
