using System.Numerics;
using Kanwu.Characters;

namespace Kanwu.Train.Errors;

/// <summary>
/// P(written | intended) from likeness alone: a product of factors, one for each trait of the pair,
/// fitted to the counted mistakes by Poisson regression.
/// </summary>
internal sealed class SimilarityPrior
{
    private const int Factors = 7;
    private const int RoundsPerFactor = 12;
    private const int Levels = Reading.RhymeCount * Reading.RhymeCount;

    /// <summary>Each factor is drawn toward 1 by this many imagined mistakes.</summary>
    private const double Smoothing = 3;

    private readonly double[] factors = [.. Enumerable.Repeat(1.0, Factors * Levels)];
    private double baseRate = 1e-5;

    public void Fit(IReadOnlyList<ComparedPair> pairs, MistakeCounts counts, double[] exposures)
    {
        // A few favourite pairs hold most mistakes; damping them fits the prior to the many rare ones that need it.
        var observed = pairs
            .Select(pair => counts.Pairs.GetValueOrDefault((pair.Written, pair.Intended)))
            .Select(count => count.Learners + count.Typists)
            .Select(count => count <= 1 ? count : 1 + Math.Log(count))
            .ToArray();
        var expected = pairs.Select(pair => exposures[pair.Intended]).ToArray();
        baseRate = observed.Sum() / expected.Sum();
        var slots = Enumerable
            .Range(0, Factors)
            .Select(factor => pairs.Select(pair => (ushort)Level(factor, pair)).ToArray())
            .ToArray();
        for (var round = 0; round < RoundsPerFactor * Factors; round++)
        {
            var levels = slots[round % Factors];
            var own = factors.AsSpan(round % Factors * Levels, Levels);
            var (seen, predicted, change) = (new double[Levels], new double[Levels], new double[Levels]);
            for (var i = 0; i < levels.Length; i++)
            {
                seen[levels[i]] += observed[i];
                predicted[levels[i]] += baseRate * expected[i];
            }

            for (var level = 0; level < Levels; level++)
                own[level] *= change[level] = (seen[level] + Smoothing) / (predicted[level] + (Smoothing * own[level]));
            for (var i = 0; i < levels.Length; i++)
                expected[i] *= change[levels[i]];
        }
    }

    public double Rate(ComparedPair pair)
    {
        var rate = baseRate;
        for (var factor = 0; factor < Factors; factor++)
            rate *= factors[(factor * Levels) + Level(factor, pair)];
        return rate;
    }

    private static int Level(int factor, ComparedPair compared)
    {
        var (written, intended, pair) = compared;
        var sound =
            pair.Sound <= SoundRelation.OtherTone ? 0
            : pair.Sound <= SoundRelation.Keyboard ? 1
            : 2;
        var differs = pair.Sound is > SoundRelation.OtherTone and < SoundRelation.None;
        return factor switch
        {
            0 => ((int)pair.Sound * 4) + pair.Rarity,
            1 => ((int)(pair.Shape * 10) * 3) + sound,
            2 => (sound * 4) + (pair.SameSeries ? 2 : 0) + (pair.Contains ? 1 : 0),
            3 => (FrequencyBand(written) * 3) + sound,
            4 => FrequencyBand(intended),
            5 => differs && pair.Written.Initial != pair.Intended.Initial
                ? Unordered(pair.Written.Initial, pair.Intended.Initial)
                : 0,
            _ => differs && pair.Written.Rhyme != pair.Intended.Rhyme
                ? Unordered(pair.Written.Rhyme, pair.Intended.Rhyme)
                : 0,
        };
    }

    private static int Unordered(int a, int b) => (Math.Min(a, b) * Reading.RhymeCount) + Math.Max(a, b);

    /// <summary>Half-octaves of rank, since ids are in order of frequency.</summary>
    private static int FrequencyBand(ushort id) => BitOperations.Log2((uint)id * id);
}
