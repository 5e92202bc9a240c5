using System.Buffers;

namespace Kanwu.Documents.Prose;

/// <summary>The classes of character that decide how lines and spaces are read.</summary>
internal static class Han
{
    public static readonly SearchValues<char> Stops = SearchValues.Create("。！？!?…");
    public static readonly SearchValues<char> Commas = SearchValues.Create("，、；,;");

    /// <summary>Whether a code unit is a Han character, or the first half of one outside the basic plane.</summary>
    public static bool Is(char c) =>
        c is (>= '\u3400' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF') or '〇' or (>= '\uD840' and <= '\uD8BF');

    public static bool IsPunctuation(char c) =>
        c is (> '\u3000' and <= '\u301F') or (>= '\uFF01' and <= '\uFF65') or (>= '\u2010' and <= '\u2027');

    public static bool IsIn(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (Is(c))
                return true;
        }

        return false;
    }
}
