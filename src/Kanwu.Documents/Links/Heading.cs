using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Links;

/// <summary>A heading whose anchor is made from its text.</summary>
/// <param name="Span">Its source.</param>
/// <param name="Anchor">Its <see cref="Link.AnchorOf"/>.</param>
internal readonly record struct Heading(SourceSpan Span, string Anchor);
