using System.Text.Json;

namespace Kanwu.Server.Lsp;

// The parts of the Language Server Protocol 3.17 that Kanwu uses, under the protocol's own names.
internal sealed record Position(int Line, int Character);

internal sealed record Range(Position Start, Position End);

internal sealed record TextEdit(Range Range, string NewText);

internal sealed record TextDocument(string Uri, int Version = 0, string? LanguageId = null, string? Text = null);

internal sealed record ContentChange(Range? Range, string Text);

internal sealed record DocumentParams(TextDocument TextDocument, ContentChange[]? ContentChanges = null);

internal sealed record CodeActionParams(TextDocument TextDocument, Range Range, CodeActionContext? Context);

internal sealed record CodeActionContext(string[]? Only);

internal sealed record ExecuteCommandParams(string Command, JsonElement[]? Arguments);

internal sealed record InitializeParams(string? RootUri, ClientCapabilities? Capabilities);

internal sealed record ClientCapabilities(GeneralCapabilities? General);

internal sealed record GeneralCapabilities(string[]? PositionEncodings);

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
