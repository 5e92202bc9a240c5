using System.Text;

namespace Kanwu.Documents.Encodings;

/// <summary>An encoding that Kanwu reads and writes. It never substitutes one character for another.</summary>
internal sealed class TextEncoding
{
    private readonly Lazy<Encoding> strict;

    private TextEncoding(string name, Func<Encoding> create, params byte[] mark)
    {
        Name = name;
        Mark = mark;
        strict = new Lazy<Encoding>(create);
    }

    public static TextEncoding Utf8 { get; } = new("utf-8", () => new UTF8Encoding(false, true), 0xEF, 0xBB, 0xBF);

    public static TextEncoding Utf16LE { get; } =
        new("utf-16le", () => new UnicodeEncoding(false, false, true), 0xFF, 0xFE);

    public static TextEncoding Utf16BE { get; } =
        new("utf-16be", () => new UnicodeEncoding(true, false, true), 0xFE, 0xFF);

    public static TextEncoding Utf32LE { get; } =
        new("utf-32le", () => new UTF32Encoding(false, false, true), 0xFF, 0xFE, 0, 0);

    public static TextEncoding Utf32BE { get; } =
        new("utf-32be", () => new UTF32Encoding(true, false, true), 0, 0, 0xFE, 0xFF);

    public static TextEncoding Big5 { get; } = new("big5", () => CodePage(950, new SecondCodes()));

    public static TextEncoding Gbk { get; } = new("gbk", () => CodePage(936));

    public static TextEncoding Gb18030 { get; } = new("gb18030", () => CodePage(54936), 0x84, 0x31, 0x95, 0x33);

    /// <summary>UTF-32 comes before UTF-16, whose byte-order mark begins its own.</summary>
    public static IReadOnlyList<TextEncoding> All { get; } =
    [Utf8, Utf32LE, Utf32BE, Utf16LE, Utf16BE, Big5, Gbk, Gb18030];

    public string Name { get; }

    /// <summary>The byte-order mark, which is empty if the encoding has none.</summary>
    public byte[] Mark { get; }

    /// <summary>Throws on what it cannot decode or encode, and writes no byte-order mark.</summary>
    public Encoding Strict => strict.Value;

    /// <summary>The bytes in a code unit.</summary>
    public int UnitBytes =>
        this == Utf32LE || this == Utf32BE ? 4
        : this == Utf16LE || this == Utf16BE ? 2
        : 1;

    /// <summary>The encodings that a name may mean: <c>utf-16</c> leaves the byte order open.</summary>
    /// <exception cref="KanwuException">The name is unknown.</exception>
    public static IReadOnlyList<TextEncoding> Named(string name) =>
        name.Replace("-", "").Replace("_", "").ToUpperInvariant() switch
        {
            "UTF8" or "UTF8SIG" or "UTF8BOM" or "65001" => [Utf8],
            "UTF16" or "UNICODE" => [Utf16LE, Utf16BE],
            "UTF16LE" => [Utf16LE],
            "UTF16BE" => [Utf16BE],
            "UTF32" => [Utf32LE, Utf32BE],
            "UTF32LE" => [Utf32LE],
            "UTF32BE" => [Utf32BE],
            "BIG5" or "CP950" or "950" or "MS950" or "WINDOWS950" or "BIG5HKSCS" => [Big5],
            "GBK" or "GB2312" or "CP936" or "936" or "MS936" or "WINDOWS936" or "EUCCN" => [Gbk, Gb18030],
            "GB18030" or "54936" => [Gb18030],
            _ => throw new KanwuException(
                $"unknown encoding '{name}': use one of {string.Join(", ", All.Select(encoding => encoding.Name))}"
            ),
        };

    /// <summary>The text of valid bytes.</summary>
    public string Decode(ReadOnlySpan<byte> bytes) => Completed(Strict.GetString(bytes));

    /// <summary>Text from <see cref="Strict"/>, with the characters that it lacks put in.</summary>
    public string Completed(string decoded) => this == Big5 ? HongKongCharacters.FromPrivateUse(decoded) : decoded;

    /// <summary>How many bytes some of the text from <see cref="Decode"/> took.</summary>
    public int ByteCount(ReadOnlySpan<char> text) =>
        this == Big5 ? HongKongCharacters.Big5Length(text) : Strict.GetByteCount(text);

    /// <summary>Where the first bytes that are not in this encoding start, or -1 if there are none.</summary>
    public int FirstInvalid(ReadOnlySpan<byte> bytes)
    {
        try
        {
            Strict.GetCharCount(bytes);
            return -1;
        }
        catch (DecoderFallbackException exception)
        {
            return Math.Clamp(exception.Index, 0, bytes.Length - 1);
        }
    }

    public bool CanHold(string text)
    {
        try
        {
            return Strict.GetString(Strict.GetBytes(text)) == text;
        }
        catch (EncoderFallbackException)
        {
            return false;
        }
    }

    private static Encoding CodePage(int number, DecoderFallback? fallback = null) =>
        CodePagesEncodingProvider.Instance.GetEncoding(
            number,
            EncoderFallback.ExceptionFallback,
            fallback ?? DecoderFallback.ExceptionFallback
        )!;
}
