using Kanwu.Deciding;
using Kanwu.Ranking;
using Kanwu.Words;

namespace Kanwu.Guards;

/// <summary>To put one word for another of the same meaning, as 注目 for 矚目, is a matter of style or region.</summary>
internal static class KindredWords
{
    public static double CeilingOf(Suspect suspect, Passage passage) =>
        suspect.Verdict is { IsKnownSlip: false } verdict && verdict[Feature.Kinship] != (int)Kinship.None
            ? Ceiling.Guess
            : Ceiling.None;
}
