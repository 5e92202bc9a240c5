using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Storage;
using Kanwu.Train.Data;

namespace Kanwu.Train.Characters;

/// <summary>Compiles CC-CEDICT's reading, in each short word, of every character that has more than one.</summary>
internal static class WordReadingsBuilder
{
    private const int LongestWord = 4;

    private static readonly bool[] Regions = [false, true];

    public static PartWriter Build(DataFolder data, CheckingModel model)
    {
        var uses =
            from entry in data.Dictionary
            where entry.Simplified.Length is >= 2 and <= LongestWord && entry.Readings.Length == entry.Simplified.Length
            let word = model.Alphabet.FoldedSpelling(entry.Simplified)
            from position in Enumerable.Range(0, word.Length)
            where model.Characters.Readings(entry.Simplified[position]).Length > 1
            from inTaiwan in Regions
            let reading = inTaiwan
                ? InTaiwan(entry, position, model.Characters)
                : Reading.Parse(entry.Readings[position])
            where reading is not null
            group reading!.Value by WordReadings.Key(word, position, inTaiwan);

        // A word that is read in two ways, or whose key another has, says nothing.
        var agreed = uses.Where(use => use.DistinctBy(reading => reading.Syllable).Count() == 1)
            .OrderBy(use => use.Key)
            .ToList();
        return new PartWriter()
            .Array<uint>([.. agreed.Select(use => use.Key)])
            .Array<Reading>([.. agreed.Select(use => use.First())]);
    }

    /// <summary>Null where Taiwan reads it as the mainland does.</summary>
    private static Reading? InTaiwan(DictionaryEntry entry, int position, CharacterTable characters)
    {
        if (entry.TaiwanReadings?.Length == entry.Readings.Length)
            return Reading.Parse(entry.TaiwanReadings[position]);
        var character = entry.Traditional[position];
        var all = characters.Readings(character);
        var usual = characters.Codes(character).TaiwanReading;
        return usual > 0 && usual < all.Length && Reading.Parse(entry.Readings[position]) == all[0] ? all[usual] : null;
    }
}
