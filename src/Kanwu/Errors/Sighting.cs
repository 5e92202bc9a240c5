using Kanwu.Characters;
using Kanwu.LanguageModels;
using Kanwu.Text;

namespace Kanwu.Errors;

/// <summary>What mistakes are counted under.</summary>
internal enum Setting
{
    Written,
    Intended,
    IntendedSound,

    // The character together with one neighbour.
    WrittenPair,
    IntendedPair,
}

/// <summary>What is counted. "Other" is the written side under an intended setting, and the reverse.</summary>
internal enum Tally
{
    Uses,
    Mistakes,
    ToOtherCharacter,
    ToOtherSound,
}

/// <summary>One position, as written and as intended. It makes the keys of <see cref="Habits"/>.</summary>
internal readonly struct Sighting(
    ReadOnlySpan<ushort> writtenIds,
    ReadOnlySpan<ushort> intendedIds,
    int at,
    Alphabet alphabet,
    CharacterTable table
)
{
    private readonly View written = View.Of(writtenIds, at, alphabet, table);
    private readonly View intended = View.Of(intendedIds, at, alphabet, table);

    public static bool IsPair(Setting setting) => setting >= Setting.WrittenPair;

    /// <param name="setting">What the count is under.</param>
    /// <param name="side">The neighbour of a pair. Other settings have none.</param>
    /// <param name="tally">What is counted.</param>
    public ulong Key(Setting setting, Side side, Tally tally)
    {
        var (own, other) = setting is Setting.Written or Setting.WrittenPair
            ? (written, intended)
            : (intended, written);
        var subject = setting switch
        {
            Setting.Written or Setting.Intended => own.Character,
            Setting.IntendedSound => own.Sound,
            _ => side == Side.Before ? (own.Before << 16) | own.Character : (own.Character << 16) | own.After,
        };
        var outcome = tally switch
        {
            Tally.ToOtherCharacter => other.Character,
            Tally.ToOtherSound => other.Sound,
            _ => 0,
        };
        var kind = ((int)setting << 3) | ((int)side << 2) | (int)tally;
        return NgramTable.Key((uint)subject, (kind << 16) | outcome);
    }

    private readonly record struct View(char Before, char Character, char After, int Sound)
    {
        public static View Of(ReadOnlySpan<ushort> ids, int at, Alphabet alphabet, CharacterTable table)
        {
            var character = alphabet.Character(ids[at]);
            var sound = table.Readings(character) is [var usual, ..] ? usual.Syllable + 1 : 0;
            return new View(alphabet.Character(ids[at - 1]), character, alphabet.Character(ids[at + 1]), sound);
        }
    }
}
