namespace Kanwu.Papers.Wu2010;

/// <summary>A row of Table 3: one way of replacing the characters of a stretch. Logarithms are natural.</summary>
/// <param name="Changes">The characters replaced.</param>
/// <param name="LogErrorModel">Equation 6: the product of p(written | intended) over those characters.</param>
/// <param name="LogLanguageModel">The bigram probability of the stretch that results.</param>
/// <param name="Length">The characters in the stretch.</param>
internal sealed record Replacement(
    IEnumerable<(int Position, ushort Id)> Changes,
    double LogErrorModel,
    double LogLanguageModel,
    int Length
)
{
    /// <summary>Equation 3, of the product in equation 5.</summary>
    public double Perplexity => Math.Exp(-(LogErrorModel + LogLanguageModel) / Length);

    /// <summary>The one of lowest perplexity; of equals, the first.</summary>
    public static Replacement Best(IEnumerable<Replacement> replacements) =>
        replacements.MinBy(replacement => replacement.Perplexity)!;
}
