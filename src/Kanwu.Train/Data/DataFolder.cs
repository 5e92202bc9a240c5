using System.Globalization;
using System.Text.RegularExpressions;

namespace Kanwu.Train.Data;

/// <summary>A CC-CEDICT entry. Readings are numbered pinyin, a syllable for each character.</summary>
internal sealed record DictionaryEntry(
    string Traditional,
    string Simplified,
    string[] Readings,
    string[]? TaiwanReadings,
    string Meaning
)
{
    /// <summary>Whether some sense calls it a variant of another spelling.</summary>
    public bool IsVariant => Meaning.Contains("variant of", StringComparison.Ordinal);

    public bool IsErroneousVariant => Meaning.Contains("erroneous variant", StringComparison.Ordinal);
}

/// <summary>The training data, laid out as docs/model.md describes.</summary>
internal sealed partial class DataFolder
{
    private static readonly string[] Suffixes = ["", ".xz", ".gz"];

    private readonly Lazy<List<DictionaryEntry>> dictionary;

    public DataFolder(string root)
    {
        Root = Directory.Exists(root) ? root : throw new KanwuException($"{root}: no such data folder.");
        dictionary = new(ReadDictionary);
    }

    public string Root { get; }

    public IReadOnlyList<DictionaryEntry> Dictionary => dictionary.Value;

    /// <summary>The path of a file such as "tables/jieba.txt", whether it is compressed or not.</summary>
    public string this[string name] =>
        Suffixes.Select(suffix => Path.Combine(Root, name + suffix)).FirstOrDefault(File.Exists)
        ?? throw new KanwuException($"{Path.Combine(Root, name)}: the data folder lacks this file.");

    /// <summary>A file's name without its extensions.</summary>
    public static string NameOf(string path) => Path.GetFileName(path).Split('.')[0];

    /// <summary>The files of a subfolder, in a fixed order.</summary>
    public string[] Files(string folder, string pattern = "*") =>
        Directory.Exists(Path.Combine(Root, folder))
            ? [.. Directory.GetFiles(Path.Combine(Root, folder), pattern).Order(StringComparer.Ordinal)]
            : throw new KanwuException($"{Path.Combine(Root, folder)}: the data folder lacks this folder.");

    /// <summary>An OpenCC table: each row is a key and then its conversions.</summary>
    public IEnumerable<string[]> OpenCC(string table) => TextFile.Table(this[$"tables/opencc/{table}.txt"], '\t', ' ');

    /// <summary>The fields of one Unihan file, for characters of the Basic Multilingual Plane.</summary>
    public IEnumerable<(char Character, string Field, string Value)> Unihan(string file) =>
        TextFile
            .Table(this[$"tables/unihan/Unihan_{file}.txt"], '\t')
            .Where(row => row.Length == 3 && row[0].Length == 6)
            .Select(row =>
                (
                    (char)int.Parse(row[0].AsSpan(2), NumberStyles.HexNumber, CultureInfo.InvariantCulture),
                    row[1],
                    row[2]
                )
            );

    public IEnumerable<(string Word, long Count, string Tag)> Jieba() =>
        TextFile
            .Table(this["tables/jieba.txt"], ' ')
            .Where(row => row.Length == 3)
            .Select(row => (row[0], long.Parse(row[1], CultureInfo.InvariantCulture), row[2]));

    public IEnumerable<(string Word, long Count)> TaiwanWords() => Counts(this["lists/taiwan-word-counts.txt"]);

    /// <summary>The rows of a list that hold a word and a count.</summary>
    public static IEnumerable<(string Word, long Count)> Counts(string path)
    {
        foreach (var row in TextFile.Table(path, ' ', '\t'))
        {
            if (row.Length == 2 && long.TryParse(row[1], CultureInfo.InvariantCulture, out var count))
                yield return (row[0], count);
        }
    }

    [GeneratedRegex(@"^(\S+) (\S+) \[([^\]]*)\] /(.*)/$")]
    private static partial Regex Entry();

    [GeneratedRegex(@"Taiwan pr\. \[([^\]]*)\]")]
    private static partial Regex TaiwanReading();

    private List<DictionaryEntry> ReadDictionary() =>
        [
            .. from line in TextFile.Lines(this["tables/cedict.txt"])
            let fields = Entry().Match(line).Groups
            where fields[0].Success
            let taiwan = TaiwanReading().Match(fields[4].Value)
            select new DictionaryEntry(
                fields[1].Value,
                fields[2].Value,
                fields[3].Value.Split(' '),
                taiwan.Success ? taiwan.Groups[1].Value.Split(' ') : null,
                fields[4].Value
            ),
        ];
}
