using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Kanwu.Server.Deep;
using Kanwu.Server.Lsp;
using Nerdbank.Streams;
using StreamJsonRpc;

namespace Kanwu.Server.Tests.Lsp;

/// <summary>An editor with one file open in an empty workspace, talking to a language server in this process.</summary>
internal sealed class FakeEditor : IAsyncDisposable
{
    private readonly Channel<JsonNode> diagnostics = Channel.CreateUnbounded<JsonNode>();
    private readonly Channel<string> messages = Channel.CreateUnbounded<string>();
    private readonly JsonRpc rpc;
    private readonly Stream sending;
    private int version;

    public FakeEditor(Checker? checker = null)
    {
        var (mine, theirs) = FullDuplexStream.CreatePair();
        checker ??= Method.Checker;
        var (load, deep) = (RunningServer.Loader(checker), new DeepCheckers(Reader));
        Server = Task.Run(() => LanguageServer.RunAsync(theirs, theirs, load, checker, deep, Folder.Path));
        rpc = Connect(sending = mine, mine);
    }

    /// <summary>Talks to the real program instead.</summary>
    public FakeEditor(RunningProgram lsp) =>
        rpc = Connect(sending = lsp.Process.StandardInput.BaseStream, lsp.Process.StandardOutput.BaseStream);

    public TeacherMethod Method { get; } = new();

    public FakeReader Reader { get; } = new();

    public TaskCompletionSource<JsonNode> AskedEdit { get; } = new();

    public TemporaryFolder Folder { get; } = new();

    public Task<bool> Server { get; } = Task.FromResult(false);

    public string FileUri { get; private set; } = "";

    public static async Task<FakeEditor> StartAsync()
    {
        var editor = new FakeEditor();
        await editor.InitializeAsync();
        return editor;
    }

    public static object Range(int line, int start, int end) =>
        new { start = new { line, character = start }, end = new { line, character = end } };

    [JsonRpcMethod("textDocument/publishDiagnostics", UseSingleObjectParameterDeserialization = true)]
    public void OnDiagnostics(JsonNode published) => diagnostics.Writer.TryWrite(published);

    [JsonRpcMethod("window/showMessage", UseSingleObjectParameterDeserialization = true)]
    public void OnMessage(JsonNode shown) => messages.Writer.TryWrite(shown["message"]!.ToString());

    [JsonRpcMethod("workspace/applyEdit", UseSingleObjectParameterDeserialization = true)]
    public object OnEdit(JsonNode asked) => new { applied = AskedEdit.TrySetResult(asked) };

    public async Task<JsonNode?> RequestAsync(string method, object? parameters = null) =>
        JsonSerializer.SerializeToNode(await rpc.InvokeWithParameterObjectAsync<JsonElement?>(method, parameters));

    public Task NotifyAsync(string method, object? parameters = null) =>
        rpc.NotifyWithParameterObjectAsync(method, parameters);

    public Task<JsonNode?> InitializeAsync(params string[] positionEncodings) =>
        RequestAsync(
            "initialize",
            new
            {
                rootUri = new Uri(Folder.Path).AbsoluteUri,
                capabilities = new { general = new { positionEncodings } },
            }
        );

    public async Task<string[]> OpenAsync(string name, string text, string languageId = "plaintext")
    {
        FileUri = new Uri(Folder.Write(name, text)).AbsoluteUri;
        await NotifyAsync(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = FileUri,
                    languageId,
                    version,
                    text,
                },
            }
        );
        return await NextDiagnosticsAsync();
    }

    public async Task<string[]> EditAsync(params object[] contentChanges)
    {
        await NotifyAsync(
            "textDocument/didChange",
            new { textDocument = new { uri = FileUri, version = ++version }, contentChanges }
        );
        return await NextDiagnosticsAsync();
    }

    /// <summary>Sends one change as these very bytes, which no serializer would write.</summary>
    public async Task<string[]> EditRawAsync(byte[] change)
    {
        var head = $$"""
            {"jsonrpc":"2.0","method":"textDocument/didChange",
             "params":{"textDocument":{"uri":"{{FileUri}}","version":{{++version}} },"contentChanges":[
            """;
        byte[] body = [.. Encoding.UTF8.GetBytes(head), .. change, .. "]}}"u8];
        await sending.WriteAsync(
            (byte[])[.. Encoding.UTF8.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]
        );
        await sending.FlushAsync();
        return await NextDiagnosticsAsync();
    }

    public async Task<JsonArray> ActionsAsync(int line, int column, string[]? only = null)
    {
        var request = new
        {
            textDocument = new { uri = FileUri },
            range = Range(line, column, column),
            context = new { only },
        };
        return (await RequestAsync("textDocument/codeAction", request))!.AsArray();
    }

    /// <summary>Chooses the action with this command at a position.</summary>
    public async Task RunAsync(string command, int line, int column)
    {
        var chosen = (await ActionsAsync(line, column))
            .Select(action => action!["command"])
            .First(offered => (string?)offered?["command"] == command);
        await RequestAsync("workspace/executeCommand", chosen!.AsObject().ToDictionary());
    }

    /// <summary>The next diagnostics for the current version, each as "line:start-end".</summary>
    public async Task<string[]> NextDiagnosticsAsync()
    {
        JsonNode published;
        do published = await diagnostics.Reader.ReadAsync().AsTask().WaitAsync(Waiting.Patience);
        while ((int?)published["version"] != version);
        var ranges = published["diagnostics"]!.AsArray().Select(item => item!["range"]!);
        return
        [
            .. ranges.Select(range =>
                $"{range["start"]!["line"]}:{range["start"]!["character"]}-{range["end"]!["character"]}"
            ),
        ];
    }

    public Task<string> NextMessageAsync() => messages.Reader.ReadAsync().AsTask().WaitAsync(Waiting.Patience);

    public async ValueTask DisposeAsync()
    {
        rpc.Dispose();
        await Server;
        Folder.Dispose();
    }

    private JsonRpc Connect(Stream output, Stream input)
    {
        var connection = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, new SystemTextJsonFormatter()));
        connection.AddLocalRpcTarget(this);
        connection.StartListening();
        return connection;
    }
}
