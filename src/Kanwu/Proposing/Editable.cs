using Kanwu.Errors;
using Kanwu.Text;

namespace Kanwu.Proposing;

/// <summary>Which tokens an edit may touch.</summary>
internal static class Editable
{
    /// <summary>The first half of each selector from U+E0100 up.</summary>
    private const char SupplementarySelector = '\uDB40';

    /// <summary>
    /// For each token, whether it is open to edits. The context around a sentence's own range is not.
    /// </summary>
    public static bool[] In(Sentence sentence)
    {
        var open = new bool[sentence.Length];
        for (var i = sentence.Start; i < sentence.End; i++)
            open[i] = HasConfusions(sentence, i) && !HasVariationSelector(sentence, i);
        return open;
    }

    /// <summary>Whether a token and the next are known characters with nothing between them in the text.</summary>
    public static bool IsPair(Sentence sentence, int token) =>
        Alphabet.IsHan(sentence.Ids[token])
        && Alphabet.IsHan(sentence.Ids[token + 1])
        && sentence.Offsets[token + 1] == sentence.Offsets[token] + 1;

    private static bool HasConfusions(Sentence sentence, int token) =>
        Alphabet.IsHan(sentence.Ids[token])
        || (sentence.Ids[token] == Alphabet.Unknown && Channel.HasRareRow(sentence.Written(token)));

    /// <summary>A writer who picks a glyph has picked the character with care.</summary>
    private static bool HasVariationSelector(Sentence sentence, int token)
    {
        var next = sentence.Offsets[token] + 1;
        return next < sentence.Text.Length
            && sentence.Text[next] is (>= '\uFE00' and <= '\uFE0F') or SupplementarySelector;
    }
}
