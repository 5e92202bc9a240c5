using Kanwu.Documents.Formats;
using Kanwu.Documents.Links;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>
/// A page of markup: one passage, and comments that only its parser can tell from examples of comments.
/// </summary>
/// <param name="page">The page, read to its end.</param>
/// <param name="syntax">The characters that a correction may not bring in, because they would be markup.</param>
internal class MarkupText(MarkupPage page, string syntax) : Source
{
    private readonly Passage prose = page.TakeProse();
    private readonly SourceRanges comments = new(page.Comments);
    private readonly SourceRanges aligned = new(page.Aligned);

    public override string Text { get; } = page.Text;

    public override string? Omission { get; } = page.Omission;

    public override IReadOnlyList<Heading> Headings { get; } =
    [.. page.Headings.OrderBy(heading => heading.Span.Start)];

    public override IEnumerable<Passage> Passages() => [NonProse.WithoutAddresses(prose)];

    public override bool IsComment(int offset) => comments.Contains(offset) && base.IsComment(offset);

    public override string? Obstacle(TextEdit edit)
    {
        if (edit.Text.AsSpan().ContainsAny(syntax))
            return "the correction would be read as markup";
        if (syntax.Length > 0 && edit.RemovesLoneWord(Text))
            return "it would leave markup, such as emphasis, with nothing in it";
        return IsAligned(edit) && HardWraps.Width(edit.Text) != HardWraps.Width(Text.AsSpan(edit.Offset, edit.Length))
            ? "it would change the width of a drawn table or an underlined heading"
            : null;
    }

    private bool IsAligned(TextEdit edit) => aligned.Contains(edit.Offset) || aligned.Contains(edit.Offset - 1);
}
