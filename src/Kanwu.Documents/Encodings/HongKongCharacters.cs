using System.Text;

namespace Kanwu.Documents.Encodings;

/// <summary>
/// The Hong Kong Supplementary Character Set, whose codes code page 950 reads as private-use characters.
/// </summary>
/// <remarks>They are read and kept, but never written, since a reader of plain Big5 could not show them.</remarks>
internal static class HongKongCharacters
{
    /// <summary>The commonest, which are those of written Cantonese.</summary>
    public const string Everyday = "嘅咗喺哋嚟啲嘢嗰噉啱攞嘥着裏";

    private const char First = '\uE000';
    private const char Last = '\uF848';

    /// <summary>
    /// The character for each of <see cref="First"/> to <see cref="Last"/>; scripts/hkscs-table writes it.
    /// </summary>
    private static readonly Lazy<Rune[]> Table = new(Load);

    public static string FromPrivateUse(string decoded)
    {
        if (!decoded.AsSpan().ContainsAnyInRange(First, Last))
            return decoded;
        var text = new StringBuilder(decoded.Length);
        foreach (var c in decoded)
        {
            if (c is >= First and <= Last)
                text.Append(Table.Value[c - First].ToString());
            else
                text.Append(c);
        }

        return text.ToString();
    }

    /// <summary>Code page 950 reads the single bytes 80 and FF as U+0080 and U+F8F8.</summary>
    public static int Big5Length(ReadOnlySpan<char> text)
    {
        var length = 0;
        foreach (var c in text)
            length += c is <= '\u0080' or '\uF8F8' || char.IsSurrogate(c) ? 1 : 2;
        return length;
    }

    private static Rune[] Load()
    {
        using var reader = new StreamReader(
            typeof(HongKongCharacters).Assembly.GetManifestResourceStream("hkscs.txt")!
        );
        return [.. reader.ReadToEnd().EnumerateRunes().Where(rune => !rune.IsAscii)];
    }
}
