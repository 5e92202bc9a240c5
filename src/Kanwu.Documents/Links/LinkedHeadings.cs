using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Links;

/// <summary>Keeps corrections out of the headings that links point at.</summary>
internal sealed class LinkedHeadings(Source source, IncomingLinks? incoming)
{
    private readonly Lazy<HashSet<string>> ownLinks = new(() => [.. Link.In(source.Text).Select(link => link.Anchor)]);

    /// <summary>Why the text at an offset must stay, or null if no link depends on it.</summary>
    public string? ObstacleAt(int offset)
    {
        var index = Sorted.LastAtOrBefore(source.Headings, offset, heading => heading.Span.Start);
        if (index < 0 || offset > source.Headings[index].Span.End)
            return null;
        var anchor = source.Headings[index].Anchor;
        var from = ownLinks.Value.Contains(anchor) ? "this file" : incoming?.Invoke(anchor);
        return (from is null ? null : $"a link in {from} points at this heading: correct the two together");
    }
}
