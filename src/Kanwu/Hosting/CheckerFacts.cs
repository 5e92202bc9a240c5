using Kanwu.Checking;
using Kanwu.Deciding;

namespace Kanwu.Hosting;

/// <summary>Small things that a front end may ask of a checker.</summary>
internal static class CheckerFacts
{
    /// <summary>The confidence from which a finding may be applied unread.</summary>
    public static double SafeConfidence => Thresholds.Of(Mode.Precise);

    /// <summary>
    /// How common a word of the dictionary is, as a number that only orders words; null for any other text.
    /// </summary>
    public static int? CommonnessOf(this Checker checker, string word)
    {
        var model = checker.Model;
        var entry = model.Lexicon[model.Lexicon.Find(model.Alphabet.Fold(word))];
        return entry.InDictionary ? -entry.Cost : null;
    }

    /// <summary>The kind of a correction that someone else made, given only the characters that change.</summary>
    public static FindingKind KindOf(this Checker checker, string wrong, string right) =>
        Kinds.Of(wrong, right, checker.Model.Characters);

    /// <summary>How many habitual errors and rejected suggestions a profile holds.</summary>
    public static (int Habits, int Rejections) SizeOf(Profile profile) =>
        (
            profile.HabitsByFirstCharacter.Sum(habits => habits.Count()),
            profile.Rejections.DistinctBy(pattern => (pattern.Wrong, pattern.Right)).Count()
        );
}
