using Kanwu.Documents.Links;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>What a reader of markup has found in a text so far.</summary>
internal sealed class MarkupPage
{
    private const int MostNamed = 5;

    private readonly List<string> unread = [];

    /// <exception cref="KanwuException">The text is too long.</exception>
    public MarkupPage(string text)
    {
        Limits.RequireMarkupLength(text);
        Text = text;
        Prose = new PassageBuilder(text);
    }

    public string Text { get; }

    public PassageBuilder Prose { get; }

    /// <summary>Where a <c>kanwu:</c> comment may stand.</summary>
    public List<SourceSpan> Comments { get; } = [];

    /// <summary>Code that may have been added to <see cref="Prose"/>, and is to be taken out again.</summary>
    public List<SourceSpan> Hidden { get; } = [];

    /// <summary>Text whose width is part of the syntax.</summary>
    public List<SourceSpan> Aligned { get; } = [];

    public List<Heading> Headings { get; } = [];

    public string? Omission =>
        unread.Count == 0 ? null : $"Chinese text was not checked in {string.Join(", ", unread)}";

    public void AddHeading(SourceSpan span) =>
        Headings.Add(new Heading(span, Link.AnchorOf(Text[span.Start..span.End])));

    /// <summary>Notes source that may be prose, and was taken for code.</summary>
    public void PassOver(int start, int end, string what)
    {
        if (Han.IsIn(Text.AsSpan(start..end)))
            PassOver(what);
    }

    public void PassOver(string what)
    {
        if (unread.Count < MostNamed && !unread.Contains(what))
            unread.Add(what);
    }

    /// <summary>
    /// Notes that something opens and never closes, and gives the end of the text, all of which it takes.
    /// </summary>
    public int Unclosed(int start, string opening)
    {
        PassOver(start, Text.Length, $"all that follows the unclosed {opening} on line {Lines.Number(Text, start)}");
        return Text.Length;
    }

    public Passage TakeProse() => Prose.Take().WithoutSource(new SourceRanges(Hidden));
}
