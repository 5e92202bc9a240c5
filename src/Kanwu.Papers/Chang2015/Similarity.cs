using Kanwu.Characters;

namespace Kanwu.Papers.Chang2015;

/// <summary>The first two parameters of section 3.1, each from 0 to 1.</summary>
internal static class Similarity
{
    /// <summary>Zhuyin symbols that are easily confused, and count as half alike.</summary>
    private static readonly string[] Confusable =
    [
        "ㄅㄆ",
        "ㄉㄊ",
        "ㄍㄎ",
        "ㄐㄑㄒ",
        "ㄓㄔㄕ",
        "ㄗㄘㄙ",
        "ㄓㄗㄐ",
        "ㄔㄘㄑ",
        "ㄕㄙㄒ",
        "ㄋㄌㄖ",
        "ㄈㄏ",
        "ㄧㄩ",
        "ㄨㄩ",
        "ㄣㄥ",
        "ㄢㄤ",
        "ㄛㄜ",
        "ㄛㄡ",
        "ㄝㄟ",
    ];

    /// <summary>The mean likeness of initial, medial, final and tone, for the closest common readings.</summary>
    public static double OfSound(CharacterTable characters, char first, char second)
    {
        var best = 0.0;
        foreach (var a in characters.CommonReadings(first))
        {
            foreach (var b in characters.CommonReadings(second))
            {
                var sum =
                    Symbols(Reading.InitialSymbols[a.Initial], Reading.InitialSymbols[b.Initial])
                    + Symbols(Reading.MedialSymbols[a.Medial], Reading.MedialSymbols[b.Medial])
                    + Symbols(Reading.FinalSymbols[a.Final], Reading.FinalSymbols[b.Final])
                    + (a.Tone == b.Tone ? 1 : 0.5);
                best = Math.Max(best, sum / 4);
            }
        }

        return best;
    }

    /// <summary>
    /// The longest common subsequence of the two characters' components in writing order, as a share of both.
    /// </summary>
    public static double OfForm(CharacterTable characters, char first, char second)
    {
        var a = characters.Components(first);
        var b = characters.Components(second);
        var lengths = new int[b.Length + 1];
        foreach (var component in a)
        {
            for (int j = 1, diagonal = 0; j <= b.Length; j++)
                (diagonal, lengths[j]) = (
                    lengths[j],
                    component.Code == b[j - 1].Code ? diagonal + 1 : Math.Max(lengths[j], lengths[j - 1])
                );
        }

        return 2.0 * lengths[^1] / Math.Max(a.Length + b.Length, 1);
    }

    private static double Symbols(char a, char b) =>
        a == b ? 1
        : Array.Exists(Confusable, group => group.Contains(a) && group.Contains(b)) ? 0.5
        : 0;
}
