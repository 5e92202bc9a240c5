using System.Globalization;
using System.Text;
using Kanwu.Characters;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;

namespace Kanwu.Train.Characters;

/// <summary>Compiles readings from Unihan and CC-CEDICT, and shapes from Unihan and the decomposition table.</summary>
internal sealed class CharacterTableBuilder
{
    private const int MaxDepth = 3;
    private const int MostComponents = 32;
    private const double CommonShare = 0.06;

    private static readonly string[] UnihanFiles = ["Readings", "DictionaryLikeData", "IRGSources"];

    private readonly Dictionary<(char, string), string> unihan = [];
    private readonly Dictionary<string, string[]> parts = [];
    private readonly Dictionary<string, char> privateCodes = [];
    private readonly Dictionary<char, Dictionary<Reading, double>> uses = [];
    private readonly Dictionary<char, Reading> taiwan = [];

    private CharacterTableBuilder(DataFolder data)
    {
        foreach (var (character, field, value) in UnihanFiles.SelectMany(data.Unihan))
            unihan[(character, field)] = value;
        foreach (var row in TextFile.Table(data["tables/cjk-decomp.txt"], ':', '(', ',', ')'))
            parts[row[0]] = PartsOf(row);
        CountReadings(data);
    }

    public static PartWriter Build(DataFolder data, Alphabet alphabet)
    {
        var builder = new CharacterTableBuilder(data);
        char[] characters = ['\0', .. AlphabetBuilder.MainBlocks.Where(IsListed)];
        var rows = new ushort[char.MaxValue + 1];
        foreach (var (row, character) in characters.Index())
            rows[character] = (ushort)row;
        var readings = characters.Select(builder.Readings).ToArray();
        return new PartWriter()
            .Array<ushort>(rows)
            .Array<CharacterCodes>([.. characters.Zip(readings, builder.Codes)])
            .Rows(readings.Select(row => row.Select(use => use.Key)))
            .Rows(characters.Select(c => Encoding.ASCII.GetBytes(builder.Field(c, "kCangjie").FirstOrDefault() ?? "")))
            .Rows(characters.Select(c => c == 0 ? [] : builder.Components(c.ToString(), 0).Take(MostComponents)));

        bool IsListed(char c) => Alphabet.IsHan(alphabet.Fold(c)) || builder.uses.ContainsKey(c) || builder.IsInBig5(c);
    }

    /// <summary>
    /// A row is a character, its layout and its parts. Layouts in r repeat one part, except ref and rot, which reflect
    /// and rotate it.
    /// </summary>
    private static string[] PartsOf(string[] row) =>
        row is [_, ['r', ..] and not [_, 'e' or 'o', ..], var repeated] ? [repeated, repeated] : row[2..];

    private static bool HasReadingForEachCharacter(DictionaryEntry entry) =>
        entry.Readings.Length == entry.Traditional.Length && entry.Readings.Length == entry.Simplified.Length;

    private static int Number(string? text) =>
        int.Parse([.. (text ?? "").TakeWhile(char.IsAsciiDigit).Prepend('0')], CultureInfo.InvariantCulture);

    private string[] Field(char character, string name) =>
        unihan.GetValueOrDefault((character, name))?.Split(' ') ?? [];

    /// <summary>
    /// The first two planes of Taiwan's standard, which its input methods offer, and so its writers pick by mistake.
    /// </summary>
    private bool IsInBig5(char character) => Field(character, "kIRG_TSource") is [['T', '1' or '2', '-', ..]];

    private void CountReadings(DataFolder data)
    {
        foreach (var entry in data.Dictionary.Where(HasReadingForEachCharacter))
        {
            for (var i = 0; i < entry.Readings.Length; i++)
            {
                foreach (
                    var character in new[] { entry.Traditional[i], entry.Simplified[i] }
                        .Distinct()
                        .Where(AlphabetBuilder.IsHan)
                )
                {
                    // A neutral tone inside a word is that word's habit, and no reading of the character.
                    if (!entry.Readings[i].EndsWith('5') || entry.Readings.Length == 1)
                        Use(character, entry.Readings[i], 1);
                    if (
                        entry.TaiwanReadings?.Length != entry.Readings.Length
                        || Use(character, entry.TaiwanReadings[i], 1) is not { } reading
                    )
                        continue;
                    if (entry.Readings.Length == 1 && entry.Meaning.EndsWith(']'))
                        taiwan[character] = reading;
                }
            }
        }
    }

    private Reading? Use(char character, string pinyin, double weight)
    {
        if (Reading.Parse(pinyin) is not { } reading)
            return null;
        uses.TryAdd(character, []);
        uses[character][reading] = uses[character].GetValueOrDefault(reading) + weight;
        return reading;
    }

    private KeyValuePair<Reading, double>[] Readings(char character)
    {
        var total = Math.Max(1, uses.GetValueOrDefault(character)?.Values.Sum() ?? 0);
        foreach (var pinyin in Field(character, "kMandarin"))
            Use(character, pinyin, total * 0.5);
        var spoken = Field(character, "kHanyuPinlu").Select(use => use.Split('(')).ToArray();
        foreach (var use in spoken)
            Use(character, use[0], total * Number(use[1]) / spoken.Sum(other => Number(other[1])));
        foreach (var pinyin in Field(character, "kTGHZ2013").Concat(Field(character, "kXHC1983")))
            Use(character, pinyin.Split(':')[^1], 0.01);
        if (taiwan.TryGetValue(character, out var local))
            uses[character][local] += total * 0.3;
        return [.. (uses.GetValueOrDefault(character) ?? []).OrderByDescending(use => use.Value)];
    }

    private CharacterCodes Codes(char character, KeyValuePair<Reading, double>[] readings) =>
        new(
            FourCorner: (ushort)(Field(character, "kFourCornerCode") is [var code, ..] ? 10000 + Number(code) : 0),
            PhoneticSeries: (ushort)Number(Field(character, "kPhonetic").FirstOrDefault()),
            Radical: (byte)Number(Field(character, "kRSUnicode").FirstOrDefault()),
            Strokes: (byte)Number(Field(character, "kTotalStrokes").FirstOrDefault()),
            CommonReadings: (byte)readings.Count(use => use.Value >= CommonShare * readings.Sum(other => other.Value)),
            TaiwanReading: (byte)
                Math.Max(
                    0,
                    taiwan.TryGetValue(character, out var local)
                        ? Array.FindIndex(readings, use => use.Key == local)
                        : 0
                )
        );

    private int Strokes(string part, int depth = 0) =>
        part.Length == 1 && Field(part[0], "kTotalStrokes") is [var count, ..] ? Number(count)
        : depth > 8 ? 1
        : Math.Max(1, parts.GetValueOrDefault(part, []).Sum(child => Strokes(child, depth + 1)));

    private IEnumerable<Component> Components(string part, int depth)
    {
        var strokes = Strokes(part);
        if (strokes < 2 && depth > 0)
            return [];
        if (part.Length > 1)
            privateCodes.TryAdd(part, (char)(0xA000 + privateCodes.Count));
        var whole = new Component(part.Length == 1 ? part[0] : privateCodes[part], (byte)strokes, (byte)depth);
        return depth == MaxDepth
            ? [whole]
            : [whole, .. parts.GetValueOrDefault(part, []).SelectMany(child => Components(child, depth + 1))];
    }
}
