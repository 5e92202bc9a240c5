using System.Collections.Concurrent;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Kanwu.Server.Deep;
using Kanwu.Settings;

namespace Kanwu.Server.Tests.Support;

/// <summary>A web server on a free loopback port, in an empty project folder.</summary>
internal sealed class RunningServer : IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new();
    private Task running = Task.CompletedTask;

    public TeacherMethod Method { get; } = new();

    public FakeReader Reader { get; } = new();

    public TemporaryFolder Folder { get; } = new();

    public ConcurrentQueue<string> Warnings { get; } = [];

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public Task Ended => running;

    public Uri Address => Client.BaseAddress!;

    public static ProjectLoader Loader(Checker checker) =>
        folder =>
        {
            var configuration = ProjectConfiguration.Locate(folder) is { } path
                ? ProjectConfiguration.Load(path)
                : ProjectConfiguration.None;
            return new LoadedProject(configuration.Apply(checker), configuration, []);
        };

    public static async Task<RunningServer> StartAsync(ServerOptions? options = null)
    {
        var server = new RunningServer();
        var project = new LiveProject(
            server.Folder.Path,
            Loader(server.Method.Checker),
            server.Method.Checker,
            server.Warnings.Enqueue
        );
        var started = new TaskCompletionSource<Uri>(TaskCreationOptions.RunContinuationsAsynchronously);
        options = (options ?? new()) with { Warn = server.Warnings.Enqueue };
        var deep = new DeepCheckers(server.Reader);
        server.running = WebServer.RunAsync(options, project, deep, started.SetResult, server.stop.Token);
        await await Task.WhenAny(started.Task, server.running);
        server.Client.BaseAddress = await started.Task;
        return server;
    }

    public static MultipartFormDataContent Form(
        string name,
        string text,
        params (string Name, string Value)[] fields
    ) => Form([(name, Encoding.UTF8.GetBytes(text))], fields);

    public static MultipartFormDataContent Form(
        (string Name, byte[] Content)[] files,
        params (string Name, string Value)[] fields
    )
    {
        var form = new MultipartFormDataContent();
        foreach (var (name, content) in files)
            form.Add(new ByteArrayContent(content), "file", name);
        foreach (var (name, value) in fields)
            form.Add(new StringContent(value), name);
        return form;
    }

    /// <summary>Asserts problem details with this status, whose cause holds these words.</summary>
    public static async Task AssertProblemAsync(HttpStatusCode status, string cause, HttpResponseMessage response)
    {
        Assert.Equal(status, response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        var problem = await response.Content.ReadFromJsonAsync<JsonNode>();
        Assert.Equal((int)status, (int)problem!["status"]!);
        Assert.Contains(cause, (string)problem["detail"]!, StringComparison.Ordinal);
    }

    /// <summary>Asserts an error as LanguageTool writes one.</summary>
    public static async Task AssertErrorAsync(HttpStatusCode status, string cause, HttpResponseMessage response)
    {
        Assert.Equal((status, "text/plain"), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        Assert.Matches($"^Error: .*{cause}", await response.Content.ReadAsStringAsync());
    }

    /// <summary>Posts content as it is, or any other object as JSON.</summary>
    public Task<HttpResponseMessage> SendAsync(
        string route,
        object body,
        CancellationToken cancellationToken = default
    ) => Client.PostAsync(route, body as HttpContent ?? JsonContent.Create(body), cancellationToken);

    /// <summary>The answer to a request that must succeed.</summary>
    public async Task<JsonNode> PostAsync(string route, object body)
    {
        using var response = await SendAsync(route, body);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, text);
        return JsonNode.Parse(text)!;
    }

    public async Task StopAsync()
    {
        await stop.CancelAsync();
        await running;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await StopAsync();
        stop.Dispose();
        Folder.Dispose();
    }
}
