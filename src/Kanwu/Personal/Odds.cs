namespace Kanwu.Personal;

/// <summary>Between probabilities and log-odds, in which evidence adds up.</summary>
internal static class Odds
{
    /// <summary>Only the user's explicit corrections are certain.</summary>
    private const double Surest = 0.999;

    public static double Logit(double probability) => Math.Log(probability / (1 - Math.Min(probability, Surest)));

    public static double Probability(double logit) => Math.Min(Surest, Ranking.Cascade.Probability(logit));
}
