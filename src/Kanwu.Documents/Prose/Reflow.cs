namespace Kanwu.Documents.Prose;

/// <summary>Takes out the line breaks and spaces that only lay a sentence out, so that the checker sees its words whole.</summary>
internal static class Reflow
{
    public static IEnumerable<Passage> Apply(Passage passage, bool eachLine) =>
        eachLine
            ? Lines.Of(passage.Text).Select(line => Unspaced(passage.Keep([line])))
            : [Unspaced(Without(passage, HardWraps.In(passage)))];

    private static Passage Unspaced(Passage passage) => Without(passage, Spacing.In(passage.Text));

    private static Passage Without(Passage passage, List<SourceSpan> removed) =>
        removed.Count == 0 ? passage : passage.Keep(Between(removed, passage.Text.Length));

    private static IEnumerable<SourceSpan> Between(List<SourceSpan> removed, int length)
    {
        var start = 0;
        foreach (var range in removed)
        {
            yield return new SourceSpan(start, range.Start);
            start = range.End;
        }

        yield return new SourceSpan(start, length);
    }
}
