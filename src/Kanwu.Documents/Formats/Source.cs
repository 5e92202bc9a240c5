using Kanwu.Documents.Links;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>A file as one format understands it. A damaged file is refused by the constructor, never later.</summary>
internal abstract class Source
{
    private static readonly string[] CommentOpeners =
    [
        "<!--",
        "#",
        "//",
        "/*",
        "%",
        ";",
        "--",
        "..",
        "NOTE",
        "# (",
        "<> (",
        "# \"",
    ];

    /// <inheritdoc cref="Document.Text"/>
    public abstract string Text { get; }

    /// <summary>
    /// What a reader sees in the file and <see cref="Text"/> lacks, in one line for the user, or null.
    /// </summary>
    public virtual string? Omission => null;

    /// <summary>The headings that a link may name by their text, in order.</summary>
    public virtual IReadOnlyList<Heading> Headings => [];

    /// <summary>The prose, in the pieces that the checker should take as documents.</summary>
    public abstract IEnumerable<Passage> Passages();

    /// <summary>The rows of a table that have content and lie below its headings.</summary>
    public virtual IEnumerable<Place> DataRows() => [];

    public virtual Place? PlaceOf(int offset) => null;

    /// <summary>The edit with its text written so that the format reads it as text.</summary>
    public virtual TextEdit Escape(TextEdit edit) => edit;

    /// <summary>Why an escaped edit cannot be made, or null if it can.</summary>
    public virtual string? Obstacle(TextEdit edit) => null;

    /// <summary>Whether a comment's words start at an offset.</summary>
    public virtual bool IsComment(int offset)
    {
        var before = Text.AsSpan(0, offset).TrimEnd();
        foreach (var opener in CommentOpeners)
        {
            if (before.EndsWith(opener, StringComparison.Ordinal))
                return true;
        }

        return false;
    }

    /// <summary>
    /// How far <c>kanwu:ignore-next-line</c> reaches from the end of its own line: through the next that is not blank.
    /// </summary>
    public virtual int EndOfNextLine(int lineEnd) => Lines.End(Text, NextContent(lineEnd));

    /// <summary>Where the next lines that are not blank give way to one that is.</summary>
    protected int EndOfNextBlock(int lineEnd) =>
        Lines
            .Of(Text, NextContent(lineEnd), Text.Length)
            .FirstOrDefault(
                line => Text.AsSpan(line.Start..line.End).IsWhiteSpace(),
                new SourceSpan(Text.Length, Text.Length)
            )
            .Start;

    private int NextContent(int offset) => Text.Length - Text.AsSpan(offset).TrimStart().Length;
}
