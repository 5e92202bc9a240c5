using Kanwu.Documents.Prose;

namespace Kanwu.Documents;

/// <summary>A file with corrections written into it.</summary>
public sealed class CorrectedDocument
{
    private readonly string original;
    private readonly IReadOnlyList<TextEdit> edits;

    internal CorrectedDocument(byte[] bytes, string original, IReadOnlyList<TextEdit> edits)
    {
        Bytes = bytes;
        this.original = original;
        this.edits = edits;
    }

    /// <summary>The whole file, in its own format and encoding.</summary>
    public byte[] Bytes { get; }

    /// <summary><see cref="Document.Text"/> as it reads with the corrections.</summary>
    public string Text => field ??= TextEdit.Apply(original, edits);

    /// <summary>The findings that were corrected, in order.</summary>
    public IReadOnlyList<DocumentFinding> Applied { get; internal init; } = [];

    /// <summary>The findings that could not be corrected, in order.</summary>
    public IReadOnlyList<SkippedCorrection> Skipped { get; internal init; } = [];
}
