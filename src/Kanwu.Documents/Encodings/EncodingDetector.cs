using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Kanwu.Checking;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Encodings;

/// <summary>Finds the encoding in which some bytes are likeliest to be text.</summary>
internal static class EncodingDetector
{
    private const int SampleBytes = 4096;

    /// <summary>The share of a sample's characters that must be everyday ones.</summary>
    private const double LeastOrdinary = 0.6;

    /// <summary>
    /// A reading with this much less of everyday characters than the best is not put to the language model.
    /// </summary>
    private const double ClearLead = 0.3;

    /// <summary>The difference in log-probability, in nats, below which two readings are too close to call.</summary>
    private const double LeastEvidence = 4;

    /// <summary>
    /// Control characters that text does not hold: all but bell to carriage return, end-of-file and escape.
    /// </summary>
    private static readonly SearchValues<byte> Controls = SearchValues.Create([
        0,
        1,
        2,
        3,
        4,
        5,
        6,
        14,
        15,
        16,
        17,
        18,
        19,
        20,
        21,
        22,
        23,
        24,
        25,
        28,
        29,
        30,
        31,
    ]);

    /// <summary>An encoding in which all the bytes are valid.</summary>
    /// <param name="bytes">Whole characters.</param>
    /// <param name="name">The encoding that the user named, if any. A byte-order mark overrules it.</param>
    /// <param name="declared">
    /// The encoding that the file claims. Converters leave such claims behind, so it only settles a doubt.
    /// </param>
    /// <exception cref="KanwuException">The bytes are not text, or their encoding is unknown or ambiguous.</exception>
    public static TextEncoding Detect(ReadOnlySpan<byte> bytes, string? name, TextEncoding? declared = null)
    {
        var named = name is null ? null : TextEncoding.Named(name);
        if (Marked(bytes) is { } marked)
            return Require(marked, bytes);
        if (named is not null)
        {
            var readings = Readings(bytes, named);
            return readings.Count > 0
                ? readings.MaxBy(reading => reading.Ordinary)!.Encoding
                : Require(named[0], bytes);
        }

        if (Utf8.IsValid(bytes) && (!HasControls(bytes) || IsMostlyUtf8(bytes)))
            return TextEncoding.Utf8;
        return IsMostlyUtf8(bytes) ? Require(TextEncoding.Utf8, bytes) : Guess(bytes, declared);
    }

    /// <summary>The encoding whose byte-order mark the bytes start with, if any.</summary>
    public static TextEncoding? Marked(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in TextEncoding.All)
        {
            if (encoding.Mark.Length > 0 && bytes.StartsWith(encoding.Mark))
                return encoding;
        }

        return null;
    }

    public static bool HasControls(ReadOnlySpan<byte> bytes) => bytes.ContainsAny(Controls);

    private static TextEncoding Require(TextEncoding encoding, ReadOnlySpan<byte> bytes) =>
        encoding.FirstInvalid(bytes) is >= 0 and var offset
            ? throw new KanwuException(
                $"the text is not valid {encoding.Name} at byte {offset}: it is "
                    + $"damaged, or in another encoding (see --encoding)"
            )
            : encoding;

    private static TextEncoding Guess(ReadOnlySpan<byte> bytes, TextEncoding? declared)
    {
        if (declared is null && KoreanText.Is(bytes))
            throw new KanwuException(
                "the text looks like Korean in EUC-KR: save it as UTF-8, or name its encoding with --encoding"
            );
        var readings = Readings(bytes, TextEncoding.All).FindAll(reading => reading.Ordinary >= LeastOrdinary);
        if (readings.Count == 0 && declared?.FirstInvalid(bytes) < 0 && !HasControls(bytes))
            return declared;
        if (readings.Count == 0)
        {
            throw new KanwuException(
                HasControls(bytes)
                    ? "this is a binary file, not text"
                    : "the text is not UTF-8, UTF-16, UTF-32, Big5 or GBK, or is damaged: save "
                        + "it as UTF-8, or name its encoding with --encoding"
            );
        }

        var best = readings.Max(reading => reading.Ordinary);
        readings.RemoveAll(reading => reading.Ordinary < best - ClearLead);
        if (readings.Exists(reading => reading.Encoding == declared))
            return declared!;

        // Zero bytes are the halves of ASCII characters, and no Chinese text is made only of characters that end in
        // one.
        if (
            readings.Count == 1
            || (bytes.Contains((byte)0) && readings.Count(reading => reading.Ordinary == best) == 1)
        )
            return readings.MaxBy(reading => reading.Ordinary)!.Encoding;
        var ranked = readings
            .Select(reading => (reading.Encoding, Cost: Cost(reading.Sample)))
            .OrderBy(reading => reading.Cost)
            .ToList();
        return ranked[1].Cost - ranked[0].Cost >= LeastEvidence
            ? ranked[0].Encoding
            : throw new KanwuException(
                $"the text could be {ranked[0].Encoding.Name} or {ranked[1].Encoding.Name}: say which with --encoding"
            );
    }

    /// <summary>
    /// The negative log-probability of a sample. The model prices Han characters; the rest have flat prices.
    /// </summary>
    private static double Cost(string sample)
    {
        const double Plain = 4,
            Strange = 16;
        var han = sample.Count(Han.Is);
        var plain = sample.Count(IsPlain);
        var language = han == 0 ? 0 : han * CheckingModel.Default.CostPerCharacter(sample);
        return language + (plain * Plain) + ((sample.Length - han - plain) * Strange);
    }

    private static bool IsPlain(char c) => c is < '\u0080' or '\u3000' || Han.IsPunctuation(c);

    private static List<Reading> Readings(ReadOnlySpan<byte> bytes, IReadOnlyList<TextEncoding> encodings)
    {
        var readings = new List<Reading>();
        foreach (var encoding in encodings)
        {
            // GB18030 extends GBK, and a file that may be GBK must not be given codes that GBK lacks.
            var redundant =
                encoding == TextEncoding.Gb18030 && readings.Exists(reading => reading.Encoding == TextEncoding.Gbk);
            if (redundant || bytes.Length % encoding.UnitBytes != 0 || encoding.FirstInvalid(bytes) >= 0)
                continue;
            var sample = Sample(bytes, encoding);
            readings.Add(new Reading(encoding, sample, OrdinaryShare(sample, encoding)));
        }

        return readings;
    }

    /// <summary>Some text from where the encodings start to differ.</summary>
    private static string Sample(ReadOnlySpan<byte> bytes, TextEncoding encoding)
    {
        var start =
            encoding.UnitBytes > 1 || HasControls(bytes)
                ? 0
                : Math.Max(0, bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F));
        var sample = bytes.Slice(start, Math.Min(SampleBytes, bytes.Length - start));
        var characters = new char[sample.Length];
        var length = encoding.Strict.GetDecoder().GetChars(sample, characters, flush: false);
        return encoding.Completed(new string(characters, 0, length));
    }

    private static double OrdinaryShare(string sample, TextEncoding encoding)
    {
        const int ControlWeight = 4;
        var (ordinary, total) = (0.0, 0);
        foreach (var c in sample)
        {
            if (c < 0x80 && Controls.Contains((byte)c))
            {
                total += ControlWeight;
            }
            else if (c >= 0x80 || encoding.UnitBytes > 1)
            {
                total++;
                ordinary += IsPlain(c) || IsEveryday(c) ? 1 : 0;
            }
        }

        // ASCII says nothing for one byte encoding against another, but a stray control character does not make it
        // binary.
        return encoding == TextEncoding.Utf8 && !sample.Contains('\0') && total * 10 < sample.Length
            ? 1
            : ordinary / Math.Max(1, total);
    }

    /// <summary>
    /// Whether a character is in the first level of GB 2312 or of Big5, which hold those in everyday use.
    /// </summary>
    private static bool IsEveryday(char c) => Everyday.Characters[c];

    /// <summary>
    /// Whether Chinese in UTF-8 far outweighs the bytes that are not UTF-8, which no other encoding does by chance.
    /// </summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var (chinese, invalid) = (0, 0);
        var rest = bytes[Math.Max(0, bytes.IndexOfAnyExceptInRange((byte)1, (byte)0x7F))..];
        rest = rest[..Math.Min(rest.Length, SampleBytes)];
        while (!rest.IsEmpty)
        {
            var status = Rune.DecodeFromUtf8(rest, out var rune, out var length);
            chinese += status == OperationStatus.Done && rune.IsBmp && Han.Is((char)rune.Value) ? 1 : 0;
            invalid += status != OperationStatus.Done || rune.Value == 0 ? 1 : 0;
            rest = rest[length..];
        }

        return chinese > 2 * invalid;
    }

    private sealed record Reading(TextEncoding Encoding, string Sample, double Ordinary);

    /// <summary>In a class of its own so that UTF-8 input never loads the code pages.</summary>
    private static class Everyday
    {
        public static readonly System.Collections.BitArray Characters = Collect();

        private static System.Collections.BitArray Collect()
        {
            var characters = new System.Collections.BitArray(char.MaxValue + 1);
            Add(TextEncoding.Gbk, 0xB0A1, 0xD7F9, trail => trail is >= 0xA1 and <= 0xFE);
            Add(TextEncoding.Big5, 0xA440, 0xC67E, trail => trail is (>= 0x40 and <= 0x7E) or (>= 0xA1 and <= 0xFE));
            foreach (var c in HongKongCharacters.Everyday)
                characters[c] = true;
            return characters;

            void Add(TextEncoding encoding, int first, int last, Func<int, bool> isTrail)
            {
                var codes = Enumerable.Range(first, last - first + 1).Where(code => isTrail(code & 0xFF));
                foreach (
                    var c in encoding.Strict.GetString([
                        .. codes.SelectMany(code => new[] { (byte)(code >> 8), (byte)code }),
                    ])
                )
                    characters[c] = true;
            }
        }
    }
}
