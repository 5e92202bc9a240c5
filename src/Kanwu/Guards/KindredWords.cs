using Kanwu.Deciding;
using Kanwu.Ranking;
using Kanwu.Words;

namespace Kanwu.Guards;

/// <summary>To put one word for another of the same meaning, as 注目 for 矚目, is a matter of style or region.</summary>
internal static class KindredWords
{
    public static double CeilingOf(Suspect suspect, Passage passage) =>
        suspect.Verdict is not { Edit.ChangesLength: false } verdict ? Ceiling.None
        : !verdict.IsKnownSlip && verdict[Feature.Kinship] != (int)Kinship.None ? Ceiling.Guess
        : IsVariant(verdict, passage.Model.Variants) ? Ceiling.NeedsReading
        : Ceiling.None;

    /// <summary>A spelling that the dictionary accepts gets this far only where editors often change it: 惟一.</summary>
    private static bool IsVariant(Verdict verdict, Variants variants) =>
        variants.Accepts(verdict.Sentence.Ids, verdict.Edit.Apply(verdict.Sentence.Ids), verdict.Edit.Start);
}
