namespace Kanwu.Papers.Ncku2013;

/// <summary>Section 3: how related characters are, from the documents that hold them.</summary>
internal static class Relatedness
{
    /// <summary>Scales the distance in equation 4.</summary>
    private const double Decay = 0.6;

    /// <summary>Equation 3: the mean relatedness of a correction to the other characters of its sentence.</summary>
    public static double Mean(CooccurrenceIndex index, ushort correction, IEnumerable<ushort> others) =>
        others
            .Select(other =>
                Math.Exp(
                    -Decay
                        * Distance(
                            index.Holding(correction),
                            index.Holding(other),
                            index.Holding(correction, other),
                            index.Documents
                        )
                )
            )
            .DefaultIfEmpty()
            .Average();

    /// <summary>
    /// Equation 5, the normalised web distance: 0 for two that always meet, and infinite for two that never do.
    /// </summary>
    public static double Distance(double first, double second, double both, double documents) =>
        both <= 0 ? double.PositiveInfinity
        : both >= documents ? 0
        : Math.Max(0, Math.Log(Math.Max(first, second) / both))
            / Math.Max(Math.Log(documents / Math.Min(first, second)), 1e-9);
}
