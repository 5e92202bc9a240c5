namespace Kanwu.Characters;

/// <summary>Compares the shapes of characters, by their parts and by the codes that describe their outline.</summary>
internal static class Shapes
{
    public const double Alike = 0.45;

    /// <summary>From this likeness up, two characters are told apart by a stroke: 曰 and 日.</summary>
    public const double NearTwins = 0.85;

    public static double Similarity(CharacterTable table, char first, char second)
    {
        var (a, b) = (table.Codes(first), table.Codes(second));
        if (a.Strokes == 0 || b.Strokes == 0)
            return 0;
        var parts = Math.Min(
            1,
            2.0 * SharedStrokes(table.Components(first), table.Components(second)) / (a.Strokes + b.Strokes)
        );
        var keys = CodeOverlap(table.Cangjie(first), table.Cangjie(second));
        var corners = SharedCorners(a.FourCorner, b.FourCorner) / 4.0;
        var size = (double)Math.Min(a.Strokes, b.Strokes) / Math.Max(a.Strokes, b.Strokes);

        // Simple characters such as 己 and 已 have no parts to share, so the outline alone must be able to carry a pair.
        var outline = ((0.55 * keys) + (0.45 * corners)) * size;
        return (0.7 * Math.Max(parts, outline)) + (0.3 * Math.Min(parts, outline));
    }

    /// <summary>The largest part that two characters share and that can be printed, if any.</summary>
    public static Component? SharedPart(CharacterTable table, char first, char second)
    {
        Component? largest = null;
        foreach (var part in table.Components(first))
        {
            if (
                part.Code is >= '\u4E00' and <= '\u9FFF'
                && part.Strokes > (largest?.Strokes ?? 1)
                && IndexOf(table.Components(second), part.Code, 0) >= 0
            )
                largest = part;
        }

        return largest;
    }

    /// <summary>Strokes in the largest parts that both have; a part buried deep counts for less.</summary>
    private static double SharedStrokes(ReadOnlySpan<Component> first, ReadOnlySpan<Component> second)
    {
        var shared = 0.0;
        var used = 0UL;
        for (var i = 0; i < first.Length; i++)
        {
            var match = IndexOf(second, first[i].Code, used);
            if (match < 0)
                continue;
            shared += first[i].Strokes * (Math.Max(first[i].Depth, second[match].Depth) <= 1 ? 1 : 0.7);
            used |= (1UL << EndOf(second, match)) - (1UL << match);
            i = EndOf(first, i) - 1;
        }

        return shared;
    }

    private static int EndOf(ReadOnlySpan<Component> parts, int index)
    {
        var end = index + 1;
        while (end < parts.Length && parts[end].Depth > parts[index].Depth)
            end++;
        return end;
    }

    private static int IndexOf(ReadOnlySpan<Component> parts, char code, ulong used)
    {
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i].Code == code && (used & (1UL << i)) == 0)
                return i;
        }

        return -1;
    }

    /// <summary>The longest common subsequence, as a share of both codes.</summary>
    private static double CodeOverlap(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        if (first.Length is 0 or > 7 || second.Length is 0 or > 7)
            return 0;
        Span<int> lengths = stackalloc int[8];
        foreach (var key in first)
        {
            for (int j = 1, diagonal = 0; j <= second.Length; j++)
                (diagonal, lengths[j]) = (
                    lengths[j],
                    key == second[j - 1] ? diagonal + 1 : Math.Max(lengths[j], lengths[j - 1])
                );
        }

        return 2.0 * lengths[second.Length] / (first.Length + second.Length);
    }

    private static int SharedCorners(int first, int second)
    {
        var shared = 0;
        for (; first >= 10 && second >= 10; first /= 10, second /= 10)
            shared += first % 10 == second % 10 ? 1 : 0;
        return shared;
    }
}
