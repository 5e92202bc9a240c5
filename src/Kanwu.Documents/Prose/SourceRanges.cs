namespace Kanwu.Documents.Prose;

/// <summary>Ranges of a text, in order, with those that touch made one.</summary>
internal sealed class SourceRanges
{
    public SourceRanges(IEnumerable<SourceSpan> spans)
    {
        foreach (var span in spans.Where(span => span.Length > 0).OrderBy(span => span.Start))
        {
            if (Spans is [.., var last] && span.Start <= last.End)
                Spans[^1] = last with { End = Math.Max(last.End, span.End) };
            else
                Spans.Add(span);
        }
    }

    public List<SourceSpan> Spans { get; } = [];

    public bool Contains(int offset) => At(offset) is not null;

    /// <summary>The range that holds an offset.</summary>
    public SourceSpan? At(int offset) => Index(offset) is >= 0 and var i && offset < Spans[i].End ? Spans[i] : null;

    /// <summary>The parts of a span that lie within the ranges.</summary>
    public IEnumerable<SourceSpan> Within(SourceSpan span)
    {
        for (var i = Math.Max(0, Index(span.Start)); i < Spans.Count && Spans[i].Start < span.End; i++)
        {
            if (Spans[i].End > span.Start)
                yield return new SourceSpan(Math.Max(span.Start, Spans[i].Start), Math.Min(span.End, Spans[i].End));
        }
    }

    private int Index(int offset) => Sorted.LastAtOrBefore(Spans, offset, span => span.Start);
}
