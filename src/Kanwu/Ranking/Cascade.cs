using Kanwu.Storage;

namespace Kanwu.Ranking;

/// <summary>The model's own stages. Each sees dearer evidence than the last, for fewer edits.</summary>
internal static class Cascade
{
    public const string Part = "ranker";

    /// <summary>In the order of their sieves in the model's file.</summary>
    private static readonly Func<Workbench, Sieve?, RankingStage>[] Stages =
    [
        (bench, sieve) => new ChannelStage(bench, sieve),
        (bench, sieve) => new WordStage(bench, sieve),
        (bench, sieve) => new NetworkStage(bench, sieve),
    ];

    public static int Length => Stages.Length;

    public static Sieve[] Read(PartReader part) =>
        [.. Stages.Skip(1).Select(_ => Sieve.Read(part)), Sieve.ReadLast(part)];

    /// <summary>
    /// A stage for each sieve. In training there are too few, and the next stage follows without one.
    /// </summary>
    public static IEnumerable<RankingStage> Create(Workbench bench, IReadOnlyList<Sieve> sieves) =>
        Stages.Take(sieves.Count + 1).Select((create, i) => create(bench, sieves.ElementAtOrDefault(i)));

    public static double Probability(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    public static double LogOdds(double probability) => Math.Log(probability / (1 - probability));
}
