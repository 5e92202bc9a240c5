using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>A page of markup: one passage, and comments that only its parser can tell from examples of comments.</summary>
internal abstract class MarkupText : Source
{
    protected MarkupText(string text)
    {
        Limits.RequireSize(text.Length, Limits.MarkupCharacters, "the markup");
        Text = text;
    }

    public override string Text { get; }

    protected Passage Prose { get; init; } = new("", []);

    /// <summary>Where a <c>kanwu:</c> comment may stand, in order.</summary>
    protected IReadOnlyList<SourceSpan> Comments { get; init; } = [];

    public override IEnumerable<Passage> Passages() => [NonProse.WithoutAddresses(Prose)];

    public override bool IsComment(int offset) =>
        Sorted.LastAtOrBefore(Comments, offset, comment => comment.Start) is >= 0 and var index && offset < Comments[index].End && base.IsComment(offset);
}
