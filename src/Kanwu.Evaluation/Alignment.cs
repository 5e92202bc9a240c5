using DiffPlex;

namespace Kanwu.Evaluation;

/// <summary>Turns two versions of a sentence into corrections, and back.</summary>
internal static class Alignment
{
    /// <summary>
    /// Aligning costs the square of the length, so a longer stretch that differs counts as one correction.
    /// </summary>
    private const int LongestAligned = 2000;

    /// <summary>
    /// The corrections that turn <paramref name="written"/> into <paramref name="changed"/>, in order.
    /// </summary>
    /// <remarks>
    /// Sentences of equal length are compared place by place. Missing text joins the character before it.
    /// </remarks>
    public static List<Correction> Between(string written, string changed)
    {
        if (written == changed)
            return [];
        var (before, after) = (Characters(written), Characters(changed));
        if (before.Length == 0)
            return [new Correction(1, changed)];
        var replacements = before.Length == after.Length ? after : Replacements(before, after);
        return
        [
            .. Enumerable
                .Range(0, before.Length)
                .Where(i => before[i] != replacements[i])
                .Select(i => new Correction(i + 1, replacements[i])),
        ];
    }

    /// <summary>Applies the corrections that have a text and lie within the sentence.</summary>
    public static string Apply(string written, IEnumerable<Correction> corrections)
    {
        var characters = written.Length == 0 ? [""] : Characters(written);
        foreach (var (position, text) in corrections)
        {
            if (text is not null && position >= 1 && position <= characters.Length)
                characters[position - 1] = text;
        }

        return string.Concat(characters);
    }

    /// <summary>One string for each code point. A lone surrogate is kept as it is.</summary>
    public static string[] Characters(string text)
    {
        var characters = new List<string>(text.Length);
        for (var i = 0; i < text.Length; i += characters[^1].Length)
            characters.Add(text.Substring(i, char.IsSurrogatePair(text, i) ? 2 : 1));
        return [.. characters];
    }

    private static string[] Replacements(string[] before, string[] after)
    {
        string[] replacements = [.. before];
        foreach (var (start, removed, inserted) in Differences(before, after))
        {
            for (var i = 0; i < removed; i++)
                replacements[start + i] = i < inserted.Length ? inserted[i] : "";
            var missing = string.Concat(inserted.Skip(removed));
            if (start + removed == 0)
                replacements[0] = missing + replacements[0];
            else
                replacements[start + removed - 1] += missing;
        }

        return replacements;
    }

    private static IEnumerable<(int Start, int Removed, string[] Inserted)> Differences(string[] before, string[] after)
    {
        var head = before.AsSpan().CommonPrefixLength(after);
        var tail = 0;
        while (head + tail < Math.Min(before.Length, after.Length) && before[^(tail + 1)] == after[^(tail + 1)])
            tail++;
        var (left, right) = (before[head..^tail], after[head..^tail]);
        if (Math.Min(left.Length, right.Length) == 0 || Math.Max(left.Length, right.Length) > LongestAligned)
            return [(head, left.Length, right)];
        return Differ
            .Instance.CreateDiffs(string.Concat(left), string.Concat(right), false, false, new CodePointChunker())
            .DiffBlocks.Select(block =>
                (
                    head + block.DeleteStartA,
                    block.DeleteCountA,
                    right[block.InsertStartB..(block.InsertStartB + block.InsertCountB)]
                )
            );
    }

    private sealed class CodePointChunker : IChunker
    {
        public IReadOnlyList<string> Chunk(string text) => Characters(text);
    }
}
