using System.Globalization;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>Reads and writes the escapes of JSON and gettext strings.</summary>
internal static class Backslashes
{
    private const int UnicodeLength = 6;

    public static void Copy(PassageBuilder prose, string text, SourceSpan span)
    {
        var (start, end) = span;
        while (text.IndexOf('\\', start, end - start) is >= 0 and var slash && slash + 1 < end)
        {
            prose.Copy(start, slash);
            var (character, length) = CharacterAt(text.AsSpan(slash..end));
            prose.Decode(character.ToString(), slash, start = slash + length);
        }

        prose.Copy(start, end);
    }

    /// <summary>The character that opens some source, and how much of the source stands for it.</summary>
    public static (char Character, int Length) CharacterAt(ReadOnlySpan<char> source) =>
        source switch
        {
            ['\\', 'u', _, _, _, _, ..] when CodeUnit(source[2..UnicodeLength]) is { } unit => (unit, UnicodeLength),
            ['\\', 'n' or 'f', ..] => ('\n', 2),
            ['\\', 'r', ..] => ('\r', 2),
            ['\\', '"' or '\\' or '/', ..] => (source[1], 2),
            ['\\', _, ..] => ('\t', 2),
            _ => (source[0], 1),
        };

    /// <summary>
    /// Escapes an edit's text, as <c>\u</c> codes if that is how the text that it corrects is written.
    /// </summary>
    public static TextEdit Escape(string text, TextEdit edit)
    {
        var model = text.AsSpan(
            edit.Length == 0 && !text.AsSpan(edit.Offset).StartsWith(@"\u")
                ? Math.Max(0, edit.Offset - UnicodeLength)
                : edit.Offset
        );
        var format =
            model is not ['\\', 'u', _, _, _, _, ..] ? null
            : model[2..UnicodeLength].ContainsAnyInRange('A', 'F') ? "X4"
            : "x4";
        return edit with { Text = string.Concat(edit.Text.Select(c => Escape(c, format))) };
    }

    private static char? CodeUnit(ReadOnlySpan<char> digits) =>
        ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var unit)
            ? (char)unit
            : null;

    private static string Escape(char c, string? format) =>
        c switch
        {
            '"' or '\\' => $@"\{c}",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            _ when c < ' ' || (c > '~' && format is not null) => @"\u"
                + ((int)c).ToString(format ?? "x4", CultureInfo.InvariantCulture),
            _ => c.ToString(),
        };
}
