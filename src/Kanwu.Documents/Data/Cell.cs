using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Data;

/// <summary>A cell of a table that is not empty.</summary>
/// <param name="Row">From 1.</param>
/// <param name="Column">From 1.</param>
/// <param name="Span">Its content in the document's text, inside any quotes.</param>
/// <param name="Kind">How the content is written.</param>
internal readonly record struct Cell(int Row, int Column, SourceSpan Span, CellKind Kind);

internal enum CellKind
{
    Text,

    /// <summary>Text within quotes, in which a quote is doubled.</summary>
    Quoted,

    /// <summary>A number, a date or a formula's result, which is not checked.</summary>
    Computed,
}
