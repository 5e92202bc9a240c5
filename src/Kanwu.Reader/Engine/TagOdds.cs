namespace Kanwu.Reader.Engine;

/// <summary>The tagger's probabilities for one token.</summary>
internal readonly record struct TagOdds(float Replace, float Delete, float Swap, float MissingAfter)
{
    private const float Least = 1e-6f;

    /// <summary>That the token itself should not be kept.</summary>
    public float Wrong => Replace + Delete + Swap;

    public static TagOdds Of(ReadOnlySpan<float> scores)
    {
        var keep = scores[(int)Tag.Keep];
        var replace = OddsOf(scores[(int)Tag.Replace] - keep);
        var delete = OddsOf(scores[(int)Tag.Delete] - keep);
        var swap = OddsOf(scores[(int)Tag.Swap] - keep);
        var missing = OddsOf(scores[(int)Tag.MissingAfter]);
        var sum = 1 + replace + delete + swap;
        return new TagOdds(replace / sum, delete / sum, swap / sum, missing / (1 + missing));
    }

    public static float LogOdds(float probability)
    {
        var bounded = Math.Clamp(probability, Least, 1 - Least);
        return MathF.Log(bounded / (1 - bounded));
    }

    private static float OddsOf(float logOdds) => MathF.Exp(Math.Min(logOdds, 30));
}
