using System.IO.Compression;
using System.Text;
using Kanwu.Storage;

namespace Kanwu.Words;

/// <summary>
/// A word as a learner's dictionary gives it. Readings are numbered pinyin, a syllable for each character.
/// </summary>
internal sealed record GlossaryEntry(
    string Traditional,
    string Simplified,
    string[] Readings,
    string[] TaiwanReadings,
    string Meaning
);

/// <summary>Words with their readings and short English meanings, to show to people. Checking never opens it.</summary>
/// <remarks>
/// The part holds a length and a Brotli stream of UTF-8 lines. A line has the entry's fields between tabs, where an
/// empty Simplified form or Taiwan reading repeats the field before it. Fields may be added at the end.
/// </remarks>
internal sealed class Glossary
{
    public const string Part = "glossary";
    public const int MaxWordLength = 8;

    private const int Fields = 5;
    private const int MaxBytes = 64 << 20;

    private readonly byte[] lines;
    private readonly Dictionary<char, List<Range>> linesByFirstCharacter = [];

    /// <summary>Unpacks the whole part, which takes a few times its size in memory.</summary>
    public Glossary(PartReader part)
    {
        var length = part.Value<int>();
        part.Require(length is >= 0 and <= MaxBytes, "its length is not valid");
        lines = new byte[length];
        part.Require(
            BrotliDecoder.TryDecompress(part.Array<byte>().Span, lines, out var unpacked) && unpacked == length,
            "it does not unpack"
        );
        foreach (var line in ((ReadOnlySpan<byte>)lines).Split((byte)'\n'))
        {
            var fields = Encoding.UTF8.GetString(lines.AsSpan(line)).Split('\t');
            part.Require(
                fields.Length >= Fields
                    && fields[0].Length > 0
                    && (fields[1] == "" || fields[1].Length == fields[0].Length),
                "an entry is malformed"
            );
            Index(fields[0][0], line);
            if (fields[1] is [var first, ..] && first != fields[0][0])
                Index(first, line);
        }
    }

    public static PartWriter Pack(IEnumerable<GlossaryEntry> entries)
    {
        var text = Encoding.UTF8.GetBytes(string.Join('\n', entries.Select(Line)));
        using var packed = new MemoryStream();
        using (var brotli = new BrotliStream(packed, CompressionLevel.SmallestSize))
            brotli.Write(text);
        return new PartWriter().Value(text.Length).Array<byte>(packed.ToArray());
    }

    /// <summary>The entries whose word, in either script, starts the text.</summary>
    public IEnumerable<GlossaryEntry> StartingText(string text) =>
        linesByFirstCharacter
            .GetValueOrDefault(text[0], [])
            .Select(Entry)
            .Where(entry =>
                text.StartsWith(entry.Traditional, StringComparison.Ordinal)
                || text.StartsWith(entry.Simplified, StringComparison.Ordinal)
            );

    private static string Line(GlossaryEntry entry) =>
        string.Join(
            '\t',
            entry.Traditional,
            entry.Simplified == entry.Traditional ? "" : entry.Simplified,
            string.Join(' ', entry.Readings),
            entry.TaiwanReadings.SequenceEqual(entry.Readings) ? "" : string.Join(' ', entry.TaiwanReadings),
            entry.Meaning
        );

    private GlossaryEntry Entry(Range line)
    {
        var fields = Encoding.UTF8.GetString(lines.AsSpan(line)).Split('\t');
        string OrPrevious(int field) => fields[field].Length > 0 ? fields[field] : fields[field - 1];
        return new GlossaryEntry(fields[0], OrPrevious(1), fields[2].Split(' '), OrPrevious(3).Split(' '), fields[4]);
    }

    private void Index(char first, Range line)
    {
        if (!linesByFirstCharacter.TryGetValue(first, out var ranges))
            linesByFirstCharacter[first] = ranges = [];
        ranges.Add(line);
    }
}
