using System.Text.RegularExpressions;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Words;

namespace Kanwu.Train.Glossary;

/// <summary>Cuts CC-CEDICT down to what the page's card shows.</summary>
internal static partial class GlossaryBuilder
{
    private const int MostSenses = 3;
    private const int LongestMeaning = 140;

    public static PartWriter Build(IReadOnlyList<DictionaryEntry> dictionary)
    {
        // What starts with a particle, as 得很 does, would be shown in place of the particle itself.
        var words = dictionary
            .Where(entry => IsChineseWord(entry) && entry.Readings is not [[.., '5'], _, ..])
            .ToList();

        // The dictionary notes Taiwan's reading of 期 under 期, but not under every word that holds it.
        var taiwanReadings = words
            .Where(entry => entry.Traditional.Length == 1 && !IsName(entry))
            .GroupBy(entry => entry.Traditional[0])
            .Where(entries => entries.Count() == 1 && OwnTaiwanReadings(entries.First()) is not null)
            .ToDictionary(
                entries => (entries.Key, Toneless(entries.First().Readings[0])),
                entries => entries.First().TaiwanReadings![0]
            );

        // Entries of one word stay together, with the everyday one first.
        return Kanwu.Words.Glossary.Pack(
            from entry in words
                .OrderBy(entry => entry.Traditional, StringComparer.Ordinal)
                .ThenBy(entry => IsName(entry) || Marginal().IsMatch(entry.Meaning))
            let readings = Lower(entry.Readings)
            let taiwan = OwnTaiwanReadings(entry) ?? [.. entry.Traditional.Zip(readings, InTaiwan)]
            select new GlossaryEntry(entry.Traditional, entry.Simplified, readings, taiwan, Shorten(entry.Meaning))
        );

        string InTaiwan(char character, string reading) =>
            taiwanReadings.GetValueOrDefault((character, Toneless(reading)), reading);
    }

    private static bool IsChineseWord(DictionaryEntry entry) =>
        entry.Traditional.Length <= Kanwu.Words.Glossary.MaxWordLength
        && entry.Traditional.Length == entry.Readings.Length
        && entry.Traditional.Length == entry.Simplified.Length
        && entry.Traditional.All(character => character is >= '\u3400' and <= '\u9FFF');

    private static bool IsName(DictionaryEntry entry) => char.IsUpper(entry.Readings[0][0]);

    /// <summary>A note in brackets holds for one sense only, so only a note that stands alone counts.</summary>
    private static string[]? OwnTaiwanReadings(DictionaryEntry entry) =>
        entry.TaiwanReadings?.Length == entry.Readings.Length
        && entry.Meaning.Split('/').Contains($"Taiwan pr. [{string.Join(' ', entry.TaiwanReadings)}]")
            ? Lower(entry.TaiwanReadings)
            : null;

    private static string Toneless(string reading) => reading[..^1];

    private static string[] Lower(string[] readings) =>
        Array.ConvertAll(readings, reading => reading.ToLowerInvariant());

    private static string Shorten(string meaning)
    {
        var senses = meaning.Split('/').Where(sense => !Note().IsMatch(sense)).Take(MostSenses);
        var text = Apparatus().Replace(string.Join("; ", senses), "");
        return text.Length <= LongestMeaning
            ? text
            : text[..Math.Max(0, text.LastIndexOf(' ', LongestMeaning))].TrimEnd(';', ',') + "…";
    }

    [GeneratedRegex(@"^(\w+ )?variant of|^used in|^see |^\((archaic|old|literary|dialect)\)")]
    private static partial Regex Marginal();

    [GeneratedRegex(@"^(CL:|Taiwan pr\.|also pr\.)")]
    private static partial Regex Note();

    /// <summary>Measure words, numbered pinyin, and the Simplified half of a cross-reference.</summary>
    [GeneratedRegex(@" ?\((CL:|Taiwan pr\.|also pr\.)[^)]*\)|\[[^\]]*\d\]|\|\p{Lo}+")]
    private static partial Regex Apparatus();
}
