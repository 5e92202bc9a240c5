using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Words;

/// <summary>How much commoner a character is in each role than in running text, in quarters of a nat.</summary>
internal readonly record struct NameOdds(sbyte Surname, sbyte Given, sbyte Transliteration);

/// <summary>Scores how much a stretch looks like a name. It holds statistics of characters, and no names.</summary>
internal sealed class Names(PartReader part, int alphabetSize)
{
    public const string Part = "names";
    public const int PerNat = 4;

    /// <summary>A character that is less common than this among surnames is taken for none.</summary>
    private const int LeastSurname = PerNat;

    private readonly Block<NameOdds> odds = part.Array<NameOdds>(alphabetSize);

    /// <summary>
    /// The log-odds of the likeliest Chinese name of two or three characters that holds the position.
    /// </summary>
    public float Personal(ReadOnlySpan<ushort> ids, int position)
    {
        var best = -10 * PerNat;
        for (var start = Math.Max(1, position - 2); start <= position; start++)
        {
            int sum = odds[ids[start]].Surname;
            for (var i = start + 1; i < start + 3 && i < ids.Length && Alphabet.IsHan(ids[i]); i++)
            {
                sum += odds[ids[i]].Given;
                best = i >= position ? Math.Max(best, sum) : best;
            }
        }

        return (float)best / PerNat;
    }

    /// <summary>
    /// The log-odds that these ids are a surname and a given name. A character without an id suits any name.
    /// </summary>
    public float AsWholeName(ReadOnlySpan<ushort> ids)
    {
        int sum = odds[ids[0]].Surname;
        if (sum < LeastSurname)
            return float.NegativeInfinity;
        foreach (var id in ids[1..])
            sum += id == Alphabet.Unknown ? PerNat : odds[id].Given;
        return (float)sum / PerNat;
    }

    /// <summary>The log-odds of the likeliest foreign name that holds the position.</summary>
    public float Transliterated(ReadOnlySpan<ushort> ids, int position) =>
        (float)(odds[ids[position]].Transliteration + Run(ids, position, -1) + Run(ids, position, 1)) / PerNat;

    private int Run(ReadOnlySpan<ushort> ids, int position, int step)
    {
        var (sum, best) = (0, 0);
        for (var i = position + step; (uint)i < ids.Length && Math.Abs(i - position) <= 3; i += step)
            best = Math.Max(best, sum += odds[ids[i]].Transliteration);
        return best;
    }
}
