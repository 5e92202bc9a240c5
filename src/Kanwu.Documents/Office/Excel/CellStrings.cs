using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Excel;

/// <summary>Reads and edits a cell's string, in which Excel writes some characters as <c>_x000D_</c>.</summary>
internal static partial class CellStrings
{
    private const int EscapeLength = 7;

    /// <summary>The text of a shared string, an inline string or a plain value, without any phonetic guide.</summary>
    public static string TextOf(XElement item) =>
        string.Concat(ElementsOf(item).Select(element => Unescaped(element.Value)));

    /// <summary>
    /// Makes corrections in a string whose text starts at <paramref name="start"/> in the document's.
    /// </summary>
    public static XElement Correct(XElement item, int start, IEnumerable<Correction> corrections)
    {
        var (pieces, end) = (new TextPieces<XElement>(), start);
        foreach (var element in ElementsOf(item))
        {
            var length = Unescaped(element.Value).Length;
            pieces.Add(end, length, element);
            end += length;
        }

        foreach (var (element, edit) in corrections.Reverse().SelectMany(pieces.Split))
            Replace(element, edit);

        // A phonetic guide points at offsets, which no longer hold if the length changed.
        if (TextOf(item).Length != end - start)
            item.Children("rPh").Remove();
        return item;
    }

    private static IEnumerable<XElement> ElementsOf(XElement item) =>
        item.Is("v") ? [item] : item.Below("t").Where(text => !text.Parent.Is("rPh") && !text.HasElements);

    private static string Unescaped(string text) =>
        Escape()
            .Replace(text, escape =>
                (
                    (char)int.Parse(escape.ValueSpan[2..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture)
                ).ToString()
            );

    private static void Replace(XElement element, TextEdit edit)
    {
        var written = element.Value;
        var (start, end) = (WrittenOffset(written, edit.Offset), WrittenOffset(written, edit.End));
        var text = written[..start] + Escape().Replace(edit.Text, "_x005F$0") + written[end..];
        if (element.Is("t") && text != text.Trim())
            element.SetText(text);
        else
            element.Value = text;
    }

    private static int WrittenOffset(string written, int offset)
    {
        foreach (var escape in Escape().EnumerateMatches(written))
            offset += escape.Index < offset ? EscapeLength - 1 : 0;
        return offset;
    }

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();
}
