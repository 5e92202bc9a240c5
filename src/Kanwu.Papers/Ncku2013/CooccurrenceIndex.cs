using Kanwu.LanguageModels;
using Kanwu.Storage;

namespace Kanwu.Papers.Ncku2013;

/// <summary>
/// How many documents hold a character, or two. The offline stand-in for a search engine that section 5 asks for.
/// </summary>
/// <remarks>
/// It lists the pairs that meet much more or less often than chance; any other pair is taken to meet by chance.
/// </remarks>
internal sealed class CooccurrenceIndex(PartReader part, int alphabetSize)
{
    public const string Part = "papers-cooccurrence";

    private readonly Block<int> holding = part.Array<int>(alphabetSize);
    private readonly NgramTable pairs = new(part);

    public int Documents { get; } = part.Value<int>();

    public static ulong Key(ushort first, ushort second) =>
        NgramTable.Key(Math.Min(first, second), Math.Max(first, second));

    public int Holding(ushort character) => holding[character];

    public double Holding(ushort first, ushort second) =>
        first == second ? holding[first]
        : pairs.Find(Key(first, second)) is >= 0 and var count
            ? Math.Min(count, Math.Min(holding[first], holding[second]))
        : (double)holding[first] * holding[second] / Math.Max(Documents, 1);
}
