using System.Net;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>Reads and writes the character references of HTML and XML.</summary>
internal static class Entities
{
    private const int LongestReference = 34;

    /// <summary>Adds source in which references stand for characters.</summary>
    public static void Copy(PassageBuilder prose, string text, int start, int end, RunKind lineEnding)
    {
        while (text.AsSpan(start..end).IndexOf('&') is >= 0 and var index)
        {
            prose.CopyLines(start, start + index, lineEnding);
            start += index;
            var length = text.AsSpan(start, Math.Min(LongestReference, end - start)).IndexOf(';') + 1;
            if (length > 0 && Decode(text.Substring(start, length)) is { } decoded)
                prose.Decode(decoded, start, start += length);
            else
                prose.Copy(start, ++start);
        }

        prose.CopyLines(start, end, lineEnding);
    }

    /// <summary>
    /// Escapes an edit's text, as numeric references if that is how the text that it corrects is written.
    /// </summary>
    public static TextEdit Escape(string text, TextEdit edit)
    {
        var replaced = text.AsSpan(edit.Offset);
        if (!replaced.StartsWith("&#", StringComparison.Ordinal))
            return edit with
            {
                Text = edit
                    .Text.Replace("&", "&amp;")
                    .Replace("<", "&lt;")
                    .Replace(">", "&gt;")
                    .Replace("\"", "&quot;")
                    .Replace("'", "&#39;"),
            };
        var hexadecimal = replaced.StartsWith("&#x", StringComparison.OrdinalIgnoreCase);
        return edit with
        {
            Text = string.Concat(
                edit.Text.EnumerateRunes().Select(rune => hexadecimal ? $"&#x{rune.Value:X};" : $"&#{rune.Value};")
            ),
        };
    }

    private static string? Decode(string reference)
    {
        if (reference.Length < 3 || !reference[1..^1].All(c => char.IsAsciiLetterOrDigit(c) || c == '#'))
            return null;

        // The framework knows the names of HTML 4. The later ones are all symbols, so one stands for any of them.
        var decoded = WebUtility.HtmlDecode(reference);
        return decoded == reference ? "\uFFFD" : decoded;
    }
}
