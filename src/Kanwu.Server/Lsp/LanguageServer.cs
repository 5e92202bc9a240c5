using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Serialization;
using Kanwu.Hosting;
using Kanwu.Server.Deep;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace Kanwu.Server.Lsp;

/// <summary>Kanwu as a language server: diagnostics and quick fixes for the files that an editor has open.</summary>
internal sealed class LanguageServer
{
    private const int ServerNotInitialized = -32002;
    private const int IncrementalSync = 2;

    private static readonly TimeSpan TypingPause = TimeSpan.FromMilliseconds(200);

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new LenientStrings() },
    };

    private static readonly JsonSerializerOptions StrictJson = new(Json)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly JsonRpc rpc;
    private readonly DeepCheckers deep;
    private readonly Glosser glosser;
    private readonly Workspace workspace;
    private readonly Lock gate = new();
    private readonly Dictionary<string, ReviewedFile> files = [];
    private readonly TaskCompletionSource exited = new();

    /// <summary>Null until the editor has initialized the server.</summary>
    private Reviewing? reviewing;

    private bool takesOnlyCommands;
    private bool shutDown;
    private string? lastFailure;

    private LanguageServer(JsonRpc rpc, ProjectLoader load, Checker fallback, DeepCheckers deep, string folder)
    {
        (this.rpc, this.deep) = (rpc, deep);
        glosser = new Glosser(fallback);
        workspace = new Workspace(each => new LiveProject(each, load, fallback, ShowError), folder);
    }

    /// <summary>Serves one editor until it says exit or closes the input.</summary>
    /// <param name="input">Messages from the editor.</param>
    /// <param name="output">Messages to it.</param>
    /// <param name="load">Makes the checker for a file's folder.</param>
    /// <param name="fallback">The checker for a folder whose configuration is wrong.</param>
    /// <param name="deep">Adds the reader to a checker.</param>
    /// <param name="folder">Whose settings unsaved files use, unless the editor names a workspace.</param>
    /// <returns>Whether the editor asked for shutdown first, as the protocol wants.</returns>
    /// <exception cref="KanwuException">The input is not the protocol.</exception>
    public static async Task<bool> RunAsync(
        Stream input,
        Stream output,
        ProjectLoader load,
        Checker fallback,
        DeepCheckers deep,
        string folder
    )
    {
        using var formatter = new SystemTextJsonFormatter { JsonSerializerOptions = new(Json) };
        var writer = PipeWriter.Create(output, new StreamPipeWriterOptions(leaveOpen: true));
        var reader = PipeReader.Create(input, new StreamPipeReaderOptions(leaveOpen: true));
        using var rpc = new JsonRpc(new HeaderDelimitedMessageHandler(writer, reader, formatter));
        var server = new LanguageServer(rpc, load, fallback, deep, folder);
        rpc.AddLocalRpcTarget(server, null);
        rpc.StartListening();
        var interval = LiveProject.PollInterval;
        await using var poll = new Timer(_ => server.ReloadProjects(), null, interval, interval);
        var ended = await Task.WhenAny(rpc.Completion, server.exited.Task);
        server.CloseAll();
        return ended.Exception?.InnerException is { } fault
            ? throw new KanwuException($"the input is not the Language Server Protocol: {fault.Message}", fault)
            : server.shutDown;
    }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams request)
    {
        if (reviewing is not null)
            throw Refused(JsonRpcErrorCode.InvalidRequest, "the server is initialized already.");
        var encoding = PositionMap.Negotiate(request.Capabilities?.General?.PositionEncodings);
        reviewing = new Reviewing(encoding, deep, PublishAsync, Fail);
        takesOnlyCommands = request.Capabilities?.TakesOnlyCommands ?? false;
        workspace.AddRoots(request.WorkspaceFolders is [_, ..] roots ? UrisOf(roots) : [request.RootUri]);
        string[] kinds = [ActionMenu.QuickFix, ActionMenu.FixAll];
        string[] commands = [ActionMenu.AddWordCommand, ActionMenu.IgnoreCommand, ActionMenu.EditCommand];
        return new
        {
            serverInfo = new { name = "kanwu", version = Product.Version },
            capabilities = new
            {
                positionEncoding = encoding,
                textDocumentSync = new
                {
                    openClose = true,
                    change = IncrementalSync,
                    save = true,
                },
                codeActionProvider = takesOnlyCommands ? (object)true : new { codeActionKinds = kinds },
                executeCommandProvider = new { commands },
                workspace = new { workspaceFolders = new { supported = true, changeNotifications = true } },
            },
        };
    }

    [JsonRpcMethod("shutdown")]
    public void Shutdown()
    {
        RequireServing();
        shutDown = true;
        CloseAll();
    }

    [JsonRpcMethod("exit")]
    public void Exit() => exited.TrySetResult();

    [JsonRpcMethod("workspace/didChangeWorkspaceFolders", UseSingleObjectParameterDeserialization = true)]
    public void ChangeRoots(WorkspaceFoldersParams request)
    {
        RequireServing();
        lock (gate)
        {
            workspace.RemoveRoots(UrisOf(request.Event.Removed));
            workspace.AddRoots(UrisOf(request.Event.Added));
        }
    }

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(DocumentParams request)
    {
        RequireServing();
        lock (gate)
        {
            var file = OpenFile.Of(request.TextDocument);
            file = file with { IsLeftOut = workspace.LeavesOut(file.Path) };
            files.GetValueOrDefault(file.Uri)?.Dispose();
            files[file.Uri] = new ReviewedFile(file, workspace.ProjectOf(file.Path), reviewing!);
            files[file.Uri].Recheck();
        }
    }

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Edit(ChangeParams request) => WithFile(request.TextDocument.Uri, open =>
        {
            open.File = Edited(open.File, request.ContentChanges) with { Version = request.TextDocument.Version };
            open.Recheck(TypingPause);
        });

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Save(DocumentParams request) => WithFile(request.TextDocument.Uri, open => open.Recheck(whole: true));

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentParams request) => WithFile(request.TextDocument.Uri, open =>
        {
            files.Remove(open.File.Uri);
            workspace.KeepOnly([.. files.Values.Select(other => other.Project)]);
            open.Dispose();
            _ = PublishAsync(open.File, review: null);
        });

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public async Task<object[]> ListActionsAsync(CodeActionParams request)
    {
        Task<Review?>? pending = null;
        WithFile(request.TextDocument.Uri, open => pending = open.CurrentReviewAsync());
        if (pending is null || await pending is not { } review)
            return [];
        var menu = new ActionMenu(review, glosser);
        var actions = menu.At(request.Range).Where(action => request.Context?.AsksFor(action.Kind) ?? true);
        return takesOnlyCommands ? [.. actions.Select(menu.AsCommand)] : [.. actions];
    }

    [JsonRpcMethod("workspace/executeCommand", UseSingleObjectParameterDeserialization = true)]
    public void Execute(ExecuteCommandParams request)
    {
        RequireServing();
        switch (request.Command, request.Arguments)
        {
            case (ActionMenu.AddWordCommand, [var uri, { ValueKind: JsonValueKind.String } word]):
                WithFile(uri.ToString(), open => AddWord(word.ToString(), open));
                break;
            case (ActionMenu.IgnoreCommand, [var uri, { ValueKind: JsonValueKind.Number } offset]):
                WithFile(uri.ToString(), open => Ignore(offset.GetInt32(), open));
                break;
            case (ActionMenu.EditCommand, [var uri, { ValueKind: JsonValueKind.Number } version, var edit]):
                WithFile(uri.ToString(), open => AskForEdit(edit, version.GetInt32(), open));
                break;
            default:
                var cause = $"unknown command '{request.Command}', or wrong arguments.";
                throw Refused(JsonRpcErrorCode.InvalidParams, cause);
        }
    }

    private static LocalRpcException Refused(JsonRpcErrorCode code, string cause) =>
        new(cause) { ErrorCode = (int)code };

    private static IEnumerable<string?> UrisOf(WorkspaceFolder[] folders) => folders.Select(folder => folder.Uri);

    private static void Ignore(int offset, ReviewedFile open)
    {
        open.File = open.File with { Ignored = [.. open.File.Ignored, offset] };
        open.Recheck();
    }

    /// <summary>A request gets the error, and a notification is dropped.</summary>
    private void RequireServing()
    {
        if (reviewing is null)
            throw Refused((JsonRpcErrorCode)ServerNotInitialized, "the server is not initialized.");
        if (shutDown)
            throw Refused(JsonRpcErrorCode.InvalidRequest, "the server has been shut down.");
    }

    private void WithFile(string uri, Action<ReviewedFile> action)
    {
        RequireServing();
        lock (gate)
        {
            if (files.TryGetValue(uri, out var open))
                action(open);
        }
    }

    private OpenFile Edited(OpenFile file, JsonElement changes)
    {
        try
        {
            foreach (var change in changes.EnumerateArray())
                file = file.Apply(
                    change.Deserialize<ContentChange>(StrictJson) ?? throw new JsonException(),
                    reviewing!.Encoding
                );
            return file;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            ShowError("a change could not be read, so this file is not checked until it is opened again.");
            return file with { IsOutOfStep = true };
        }
    }

    private void AskForEdit(JsonElement edit, int version, ReviewedFile open)
    {
        if (open.File.Version != version)
            throw Refused(JsonRpcErrorCode.InvalidParams, "the file has changed since that fix was offered.");
        _ = rpc.InvokeWithParameterObjectAsync("workspace/applyEdit", new { edit = edit.Clone() });
    }

    private void AddWord(string word, ReviewedFile open)
    {
        try
        {
            ProjectWords.Add(word, open.Project.Configuration, workspace.HomeOf(open.File.Path));
            ReloadProjects();
        }
        catch (Exception e) when (e is KanwuException or IOException or UnauthorizedAccessException)
        {
            ShowError(e.Message);
        }
    }

    private void ReloadProjects()
    {
        lock (gate)
        {
            var changed = workspace.Refresh();
            if (changed.Count == 0)
                return;
            foreach (var open in files.Values)
            {
                var isLeftOut = workspace.LeavesOut(open.File.Path);
                if (isLeftOut == open.File.IsLeftOut && !changed.Contains(open.Project))
                    continue;
                open.File = open.File with { IsLeftOut = isLeftOut };
                open.Recheck();
            }
        }
    }

    private void CloseAll()
    {
        lock (gate)
        {
            foreach (var open in files.Values)
                open.Dispose();
            files.Clear();
        }
    }

    private Task PublishAsync(OpenFile file, Review? review)
    {
        var diagnostics = review?.Findings.ConvertAll(review.DiagnosticOf) ?? [];
        var published = new
        {
            file.Uri,
            file.Version,
            diagnostics,
        };
        return rpc.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", published);
    }

    /// <summary>A reader that cannot load fails after every key, and is reported once.</summary>
    private void Fail(Exception failure)
    {
        var cause =
            failure is KanwuException ? failure.Message : $"unexpected {failure.GetType().Name}: {failure.Message}";
        if (Interlocked.Exchange(ref lastFailure, cause) != cause)
            ShowError(cause);
    }

    private void ShowError(string cause)
    {
        var shown = new { type = Severity.Error, message = $"kanwu: {cause}" };
        _ = rpc.NotifyWithParameterObjectAsync("window/showMessage", shown);
    }
}
