namespace Kanwu.Documents.Prose;

/// <summary>A stretch of a passage and the source that it came from.</summary>
/// <param name="Start">Where it starts in the passage. It ends where the next run starts.</param>
/// <param name="Source">Its source, which is empty for a break and may be for a gap.</param>
/// <param name="Kind">How the two are related.</param>
internal readonly record struct Run(int Start, SourceSpan Source, RunKind Kind)
{
    /// <summary>
    /// The text of a gap. The checker reads it as a foreign word, which is how code or a placeholder sits in a
    /// sentence.
    /// </summary>
    public const char StandIn = 'X';
}

internal enum RunKind
{
    /// <summary>Copied from the source, code unit for code unit.</summary>
    Verbatim,

    /// <summary>What an entity or escape stands for, which can only be replaced whole.</summary>
    Decoded,

    /// <summary>A stand-in for something that is not prose, such as code. No finding may touch it.</summary>
    Gap,

    /// <summary>The end of a paragraph, cell or value.</summary>
    Break,

    /// <summary>The end of a line of plain text, which may be a wrap if the line is full.</summary>
    LineEnd,

    /// <summary>The end of a source line within a paragraph, which may be a wrap however short the line.</summary>
    SoftBreak,
}
