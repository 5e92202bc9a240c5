using Kanwu.Characters;

namespace Kanwu.Deciding;

/// <summary>Sorts a correction by what its characters alone show.</summary>
internal static class Kinds
{
    /// <param name="wrong">Only the characters that change.</param>
    /// <param name="right">What replaces them.</param>
    /// <param name="characters">Knows their sounds and shapes.</param>
    public static FindingKind Of(string wrong, string right, CharacterTable characters)
    {
        if (wrong.Length != right.Length)
            return wrong.Length < right.Length ? FindingKind.Missing : FindingKind.Extra;
        if (wrong.Length == 1)
            return Of(wrong[0], right[0], characters);
        return wrong.Reverse().SequenceEqual(right) ? FindingKind.Swap : FindingKind.Word;
    }

    public static FindingKind Of(char wrong, char right, CharacterTable characters)
    {
        if (BothIn("他她它牠祂"))
            return FindingKind.Pronoun;
        if (BothIn("的地得"))
            return FindingKind.Particle;
        var sound = characters.Sound(wrong, right).Relation;
        return sound <= SoundRelation.Near ? FindingKind.Sound
            : characters.Shape(wrong, right) >= Shapes.Alike ? FindingKind.Shape
            : sound <= SoundRelation.Keyboard ? FindingKind.Sound
            : FindingKind.Context;

        bool BothIn(string set) => set.Contains(wrong) && set.Contains(right);
    }
}
