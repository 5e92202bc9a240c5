using Kanwu.Errors;
using Kanwu.LanguageModels;

namespace Kanwu.Train.Errors;

/// <summary>The error model turned round: draws what is written in place of an intended character.</summary>
internal sealed class Slips
{
    private readonly Dictionary<ushort, Odds> byIntended;

    private Slips(Channel channel, Func<Confusion, int> cost)
    {
        var all =
            from written in Enumerable.Range(0, channel.AlphabetSize)
            from confusion in channel.MeantBy((ushort)written).ToArray()
            group (Written: (ushort)written, Rate: Math.Exp(-Cost.Nats(cost(confusion)))) by confusion.Intended;
        byIntended = all.ToDictionary(
            row => row.Key,
            row =>
            {
                var sum = 0.0;
                return new Odds([.. row.Select(slip => slip.Written)], [.. row.Select(slip => sum += slip.Rate)]);
            }
        );
    }

    /// <summary>By sound and shape alone, which gives pairs that no labelled set has.</summary>
    public static Slips ByLikeness(Channel channel) => new(channel, confusion => confusion.PriorCost);

    public static Slips AsCounted(Channel channel) => new(channel, confusion => confusion.Cost);

    /// <summary>The share of a character's uses that are miswritten.</summary>
    public double Rate(ushort intended) => byIntended.TryGetValue(intended, out var odds) ? odds.Cumulative[^1] : 0;

    public ushort? Draw(ushort intended, Random random)
    {
        if (!byIntended.TryGetValue(intended, out var odds))
            return null;
        var index = Array.BinarySearch(odds.Cumulative, random.NextDouble() * odds.Cumulative[^1]);
        return odds.Written[index < 0 ? ~index : index];
    }

    /// <summary>What is written for one intended character, with running totals of how often.</summary>
    private sealed record Odds(ushort[] Written, double[] Cumulative);
}
