using Kanwu.Storage;

namespace Kanwu.Ranking;

/// <summary>A stage of the ranker. An edit whose log-odds fall below the floor goes no further.</summary>
internal sealed record RankingStage(Forest Forest, float Floor);

/// <summary>The ranker's stages. Each sees dearer evidence than the last, for fewer edits.</summary>
internal static class Cascade
{
    public const string Part = "ranker";
    public const int Length = 3;

    /// <summary>How many features a stage sees.</summary>
    public static int FeatureCount(int stage) => (int)(stage switch { 0 => Feature.WordGain, 1 => Feature.NetworkGain, _ => Feature.Count });

    public static RankingStage[] Read(PartReader part) => [ReadStage(part), ReadStage(part), ReadStage(part)];

    public static RankingStage ReadStage(PartReader part) => new(new Forest(part), part.Value<float>());

    public static double Probability(double logOdds) => 1 / (1 + Math.Exp(-logOdds));
}
