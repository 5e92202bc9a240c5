namespace Kanwu.Text;

/// <summary>Groups the short sentences of a line, for evidence that reads on across their ends.</summary>
internal static class Runs
{
    /// <summary>A run has at most this many tokens, unless it is one sentence.</summary>
    public const int MaxLength = 80;

    /// <summary>Each run as a range of the sentences. A line's runs depend on that line alone.</summary>
    public static IEnumerable<Range> Of(IReadOnlyList<Sentence> sentences)
    {
        for (int start = 0, end; start < sentences.Count; start = end)
        {
            var length = sentences[start].Length;
            for (end = start + 1; end < sentences.Count && Follows(sentences[end], sentences[end - 1]); end++)
            {
                if ((length += sentences[end].Length) > MaxLength)
                    break;
            }

            yield return start..end;
        }
    }

    /// <summary>Each run as a list of its own.</summary>
    public static List<List<Sentence>> Group(List<Sentence> sentences) =>
        [.. Of(sentences).Select(run => sentences[run])];

    private static bool Follows(Sentence next, Sentence previous) =>
        previous.HasOwnStop && next.Offsets[0] == previous.Offsets[^1];
}
