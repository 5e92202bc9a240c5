namespace Kanwu.Train.Papers.Comparison;

/// <summary>
/// A Markdown page with generated stretches, each between a comment that names it and one that ends it.
/// </summary>
internal sealed record GeneratedPage(string Name, string Text)
{
    private const string Closing = "<!-- end -->";

    public void Require(params string[] stretches) => Array.ForEach(stretches, stretch => Find(stretch));

    public GeneratedPage With(string stretch, string content)
    {
        var (start, end) = Find(stretch);
        return this with { Text = $"{Text[..start]}\n\n{content}\n\n{Text[end..]}" };
    }

    private (int Start, int End) Find(string stretch)
    {
        var opening = $"<!-- generated: {stretch} -->";
        var start = Text.IndexOf(opening, StringComparison.Ordinal);
        var end = start < 0 ? -1 : Text.IndexOf(Closing, start, StringComparison.Ordinal);
        return end >= 0
            ? (start + opening.Length, end)
            : throw new KanwuException($"{Name}: this page lacks {opening} and its {Closing}.");
    }
}
