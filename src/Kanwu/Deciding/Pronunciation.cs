using Kanwu.Characters;
using Kanwu.Checking;

namespace Kanwu.Deciding;

/// <summary>
/// Chooses the readings that a reason quotes: the right character's in its word, and a usual one of the wrong.
/// </summary>
internal sealed class Pronunciation(CheckingModel model, bool inTaiwan)
{
    private const int NeutralTone = 5;

    /// <summary>Null if either character has no known reading.</summary>
    public (Reading Wrong, Reading Right)? Of(char wrong, char right, string word)
    {
        var (wrongs, rights) = (Usual(wrong), Usual(right));
        if (wrongs.Count == 0 || rights.Count == 0)
            return null;

        // Outside a known word, a reading is chosen by its syllable alone, lest a rare tone be picked to match.
        var meant = InWord(right, word) ?? rights.MinBy(reading => wrongs.Min(other => Closeness(other, reading)));
        return (wrongs.MinBy(reading => Sounds.Relate(reading, meant)), meant);
    }

    private static SoundRelation Closeness(Reading a, Reading b) =>
        Sounds.Relate(a with { Tone = 1 }, b with { Tone = 1 });

    /// <summary>Commonest first. A neutral tone belongs to a word, unless the character seldom has another.</summary>
    private List<Reading> Usual(char character)
    {
        var all = model.Characters.Readings(character);
        if (all.IsEmpty)
            return [];
        var first = all[inTaiwan ? Math.Min(model.Characters.Codes(character).TaiwanReading, all.Length - 1) : 0];
        var others = model.Characters.CommonReadings(character).ToArray();
        return [first, .. others.Where(reading => reading != first && reading.Tone != NeutralTone)];
    }

    private Reading? InWord(char character, string word)
    {
        var position = word.IndexOf(character);
        if (word.Length < 2 || position < 0)
            return null;
        if (model.WordReadings.Find(model.Alphabet.FoldedSpelling(word), position, inTaiwan) is not { } reading)
            return null;
        var stressed = Usual(character).FindAll(usual => usual.Syllable == reading.Syllable);
        return reading.Tone == NeutralTone && stressed.Count > 0 ? stressed[0] : reading;
    }
}
