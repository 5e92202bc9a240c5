using System.Text.Json;

namespace Kanwu.Server.Lsp;

// The parts of the Language Server Protocol 3.17 that Kanwu uses, under the protocol's own names.
internal sealed record Position(int Line, int Character);

internal sealed record Range(Position Start, Position End);

internal sealed record TextEdit(Range Range, string NewText);

internal sealed record TextDocument(string Uri, int Version = 0, string? LanguageId = null, string? Text = null);

internal sealed record ContentChange(string Text, Range? Range = null);

internal sealed record DocumentParams(TextDocument TextDocument);

/// <summary>The changes are read later, so that the server knows which file has lost one that is malformed.</summary>
internal sealed record ChangeParams(TextDocument TextDocument, JsonElement ContentChanges);

internal sealed record CodeActionParams(TextDocument TextDocument, Range Range, CodeActionContext? Context);

internal sealed record CodeActionContext(string[]? Only)
{
    /// <summary>Kinds nest, so source.fixAll asks for source.fixAll.kanwu too.</summary>
    public bool AsksFor(string kind) =>
        Only?.Any(wanted => $"{kind}.".StartsWith($"{wanted}.", StringComparison.Ordinal)) ?? true;
}

internal sealed record ExecuteCommandParams(string Command, JsonElement[]? Arguments);

internal sealed record InitializeParams(
    string? RootUri,
    WorkspaceFolder[]? WorkspaceFolders,
    ClientCapabilities? Capabilities
);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record WorkspaceFoldersParams(WorkspaceFoldersChange Event);

internal sealed record WorkspaceFoldersChange(WorkspaceFolder[] Added, WorkspaceFolder[] Removed);

internal sealed record ClientCapabilities(
    GeneralCapabilities? General,
    TextDocumentCapabilities? TextDocument,
    WorkspaceCapabilities? Workspace
)
{
    /// <summary>A client that says nothing of actions or edits could apply no command, so it gets literals.</summary>
    public bool TakesOnlyCommands =>
        TextDocument?.CodeAction?.CodeActionLiteralSupport is null
        && (TextDocument?.CodeAction is not null || Workspace?.ApplyEdit == true);
}

internal sealed record GeneralCapabilities(string[]? PositionEncodings);

internal sealed record TextDocumentCapabilities(CodeActionCapabilities? CodeAction);

internal sealed record CodeActionCapabilities(object? CodeActionLiteralSupport);

internal sealed record WorkspaceCapabilities(bool? ApplyEdit);

internal sealed record Diagnostic(Range Range, Severity Severity, string Code, string Source, string Message);

internal enum Severity
{
    Error = 1,
    Warning = 2,
    Information = 3,
}

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record EditorCommand(string Title, string Command, object[] Arguments);

internal sealed record CodeAction(string Title, string Kind)
{
    public Diagnostic[]? Diagnostics { get; init; }

    public bool? IsPreferred { get; init; }

    public WorkspaceEdit? Edit { get; init; }

    public EditorCommand? Command { get; init; }
}
