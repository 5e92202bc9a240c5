using Kanwu.Papers.Running;

namespace Kanwu.Papers.Segmenting;

/// <summary>A stretch that becomes a dictionary word when one of its characters is replaced.</summary>
/// <param name="Start">Where the stretch starts.</param>
/// <param name="End">Where it ends, exclusive.</param>
/// <param name="Position">The character replaced.</param>
/// <param name="Intended">What replaces it.</param>
/// <param name="Node">The word that results.</param>
internal readonly record struct Hypothesis(int Start, int End, int Position, ushort Intended, int Node)
{
    public Range Range => Start..End;

    /// <summary>The best-scored hypotheses that do not overlap.</summary>
    public static List<(Hypothesis Hypothesis, double Score)> Choose(
        IEnumerable<(Hypothesis Hypothesis, double Score)> scored
    )
    {
        var chosen = new List<(Hypothesis Hypothesis, double Score)>();
        foreach (var next in scored.OrderByDescending(item => item.Score))
        {
            if (
                chosen.TrueForAll(item =>
                    item.Hypothesis.End <= next.Hypothesis.Start || next.Hypothesis.End <= item.Hypothesis.Start
                )
            )
                chosen.Add(next);
        }

        return chosen;
    }

    public Substitution Accept(double confidence) => new(Position, Intended, confidence);

    public ushort[] Apply(ushort[] ids)
    {
        ushort[] changed = [.. ids];
        changed[Position] = Intended;
        return changed;
    }
}
