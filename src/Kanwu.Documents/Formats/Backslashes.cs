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
            if (text.AsSpan(slash..end) is [_, 'u', _, _, _, _, ..] escape
                && ushort.TryParse(escape[2..UnicodeLength], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var unit))
                prose.Decode(((char)unit).ToString(), slash, start = slash + UnicodeLength);
            else
                prose.Decode(text[slash + 1] switch { 'n' or 'r' or 'f' => "\n", '"' => "\"", '\\' => "\\", '/' => "/", _ => "\t" }, slash, start = slash + 2);
        }

        prose.Copy(start, end);
    }

    /// <summary>Escapes an edit's text, as <c>\u</c> codes if that is how the text that it corrects is written.</summary>
    public static TextEdit Escape(string text, TextEdit edit)
    {
        var model = text.AsSpan(edit.Length == 0 && !text.AsSpan(edit.Offset).StartsWith(@"\u") ? Math.Max(0, edit.Offset - UnicodeLength) : edit.Offset);
        var format = model is not ['\\', 'u', _, _, _, _, ..] ? null : model[2..UnicodeLength].ContainsAnyInRange('A', 'F') ? "X4" : "x4";
        return edit with { Text = string.Concat(edit.Text.Select(c => Escape(c, format))) };
    }

    private static string Escape(char c, string? format) => c switch
    {
        '"' or '\\' => $@"\{c}",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ when c < ' ' || (c > '~' && format is not null) => @"\u" + ((int)c).ToString(format ?? "x4", CultureInfo.InvariantCulture),
        _ => c.ToString(),
    };
}
