using Kanwu.Papers.Segmenting;
using Kanwu.Words;

namespace Kanwu.Papers.Chang2015;

/// <summary>Whether some folded tokens are one of the things that a pattern names.</summary>
internal delegate bool Matcher(ReadOnlySpan<ushort> tokens);

/// <summary>One item of a pattern. An optional one may be absent; a forbidden one must be, and takes no room.</summary>
internal sealed record Element(Matcher[] Alternatives, bool IsOptional, bool IsForbidden);

/// <summary>Section 3.2: a context in which one single-character word is a mistake for another.</summary>
/// <param name="Name">What the rule says, in words.</param>
/// <param name="Before">What must come before the character, nearest first.</param>
/// <param name="Wrong">The characters that it corrects.</param>
/// <param name="Right">Their correction.</param>
/// <param name="After">What must come after it.</param>
internal sealed record Rule(string Name, Element[] Before, ushort[] Wrong, ushort Right, Element[] After)
{
    public const double Confidence = 0.8;

    /// <summary>Sentences in which the rule must fire.</summary>
    public List<string> Fires { get; } = [];

    /// <summary>Sentences in which it must not.</summary>
    public List<string> Quiet { get; } = [];

    /// <summary>A match must start and end between words, so that the 的 of 目的 and the 說 of 小說 match nothing.</summary>
    public bool Matches(ushort[] ids, bool[] betweenWords, int position) =>
        Wrong.Contains(ids[position])
        && Matches(Before, ids, betweenWords, position, -1)
        && Matches(After, ids, betweenWords, position + 1, 1);

    public static bool[] Boundaries(Word[] words)
    {
        var between = new bool[words[^1].End + 1];
        foreach (var word in words)
            between[word.Start] = between[word.End] = true;
        return between;
    }

    private static bool Matches(
        ReadOnlySpan<Element> elements,
        ushort[] ids,
        bool[] betweenWords,
        int cursor,
        int direction
    )
    {
        if (elements.IsEmpty)
            return betweenWords[cursor];
        var element = elements[0];
        for (
            int length = 1, far = cursor + direction;
            length <= Lexicon.MaxWordLength && far >= 0 && far <= ids.Length;
            length++, far += direction
        )
        {
            if (!Accepts(element, ids.AsSpan(Math.Min(cursor, far), length)))
                continue;
            if (element.IsForbidden ? betweenWords[far] : Matches(elements[1..], ids, betweenWords, far, direction))
                return !element.IsForbidden;
        }

        return (element.IsOptional || element.IsForbidden)
            && Matches(elements[1..], ids, betweenWords, cursor, direction);
    }

    private static bool Accepts(Element element, ReadOnlySpan<ushort> tokens)
    {
        foreach (var matcher in element.Alternatives)
        {
            if (matcher(tokens))
                return true;
        }

        return false;
    }
}
