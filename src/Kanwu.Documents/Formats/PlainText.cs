using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>Text in which everything is prose.</summary>
internal sealed class PlainText(string text) : Source
{
    /// <summary>
    /// Keeps a long text's slices off the large-object heap, where they would pile up between collections.
    /// </summary>
    private const int SliceLength = 1 << 15;

    public override string Text => text;

    public override IEnumerable<Passage> Passages()
    {
        var prose = new PassageBuilder(text);
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = SliceEnd(start);
            prose.CopyLines(start, end, RunKind.LineEnd);
            yield return prose.Take();
        }
    }

    /// <summary>Cuts after a sentence if there is one, since a line may end in the middle of a word.</summary>
    private int SliceEnd(int start)
    {
        if (text.Length <= Passage.LongLength || text.Length - start <= SliceLength)
            return text.Length;
        var middle = start + (SliceLength / 2);
        var tail = text.AsSpan(middle, SliceLength / 2);
        foreach (var boundary in (ReadOnlySpan<string>)["。\n", "。\r\n", "。", "\n", "，"])
        {
            if (tail.LastIndexOf(boundary, StringComparison.Ordinal) is >= 0 and var index)
                return middle + index + boundary.Length;
        }

        return start + SliceLength - (char.IsHighSurrogate(tail[^1]) ? 1 : 0);
    }
}
