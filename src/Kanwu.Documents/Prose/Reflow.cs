namespace Kanwu.Documents.Prose;

/// <summary>
/// Takes out the line breaks and spaces that only lay a sentence out, so that the checker sees its words whole.
/// </summary>
internal static class Reflow
{
    public static IEnumerable<Passage> Apply(Passage passage, bool eachLine) =>
        eachLine
            ? Lines.Of(passage.Text).Select(line => Unspaced(passage.Slice(line)))
            : [Unspaced(passage.Without(HardWraps.In(passage)))];

    private static Passage Unspaced(Passage passage) => passage.Without(Spacing.In(passage.Text));
}
