using Kanwu.Characters;

namespace Kanwu.Reports;

/// <summary>Sorts a teacher's own correction, so that the report's charts count it with its like.</summary>
internal static class MistakeKinds
{
    /// <param name="wrong">Only the characters that change.</param>
    /// <param name="right">What replaces them.</param>
    /// <param name="checker">Knows the characters' sounds and shapes.</param>
    public static FindingKind Of(string wrong, string right, Checker checker)
    {
        if (wrong.Length != right.Length)
            return wrong.Length < right.Length ? FindingKind.Missing : FindingKind.Extra;
        if (wrong.Length > 1)
            return wrong.Reverse().SequenceEqual(right) ? FindingKind.Swap : FindingKind.Word;
        if ((wrong + right).All("的地得".Contains))
            return FindingKind.Particle;
        if ((wrong + right).All("他她它牠祂".Contains))
            return FindingKind.Pronoun;

        var characters = checker.Model.Characters;
        if (characters.Sound(wrong[0], right[0]).Relation <= SoundRelation.Near)
            return FindingKind.Sound;
        return characters.Shape(wrong[0], right[0]) >= Shapes.Alike ? FindingKind.Shape : FindingKind.Context;
    }
}
