using System.Text;
using Wcwidth;

namespace Kanwu.Cli;

/// <summary>Makes text from files safe to show, and measures it in terminal cells.</summary>
internal static class TerminalText
{
    /// <summary>
    /// One line in which every character that could steer a terminal is a visible sign of the same length.
    /// </summary>
    public static string Printable(string text) => string.Create(text.Length, text, static (shown, source) =>
        {
            for (var i = 0; i < source.Length; i++)
                shown[i] = Printable(source[i]);
        });

    /// <summary>As <see cref="Printable(string)"/>, but keeping tabs and line breaks.</summary>
    public static string PrintableLines(string text) =>
        string.Concat(text.Replace("\r\n", "\n").Select(c => c is '\n' or '\t' ? c : Printable(c)));

    private static char Printable(char character) =>
        character switch
        {
            '\t' => ' ',
            < ' ' => (char)('␀' + character),
            '\u007F' => '␡',
            > '\u007F' and < '\u00A0' => '\uFFFD',

            // Line separators, and the marks that reorder text.
            (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
            _ => character,
        };

    public static int Width(ReadOnlySpan<char> text)
    {
        var width = 0;
        foreach (var rune in text.EnumerateRunes())
            width += Width(rune);
        return width;
    }

    // Most text is answered without loading the tables.
    private static int Width(Rune rune) =>
        rune.Value switch
        {
            < 0x7F => 1,
            (>= 0x3000 and <= 0x3029) or (>= 0x4E00 and <= 0x9FFF) or (>= 0xFF01 and <= 0xFF60) => 2,
            _ => WidthFromTables(rune),
        };

    private static int WidthFromTables(Rune rune) => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value));
}
