using System.Text;
using Kanwu.Documents.Prose;

namespace Kanwu.Server.Lsp;

/// <summary>
/// Converts between offsets into a text and an editor's positions, whose columns count units of the agreed encoding.
/// </summary>
internal sealed class PositionMap
{
    public const string DefaultEncoding = "utf-16";

    private readonly string text;
    private readonly string encoding;
    private readonly List<int> lineStarts = [0];

    public PositionMap(string text, string encoding)
    {
        (this.text, this.encoding) = (text, encoding);
        for (var end = Lines.End(text, 0); end < text.Length; end = Lines.End(text, lineStarts[^1]))
            lineStarts.Add(Lines.Next(text, end));
    }

    /// <summary>The first encoding that the editor offers and Kanwu knows.</summary>
    public static string Negotiate(string[]? offered) =>
        offered?.FirstOrDefault(name => name is "utf-8" or "utf-16" or "utf-32") ?? DefaultEncoding;

    public Range RangeOf(int offset, int length) => new(PositionOf(offset), PositionOf(offset + length));

    public Position PositionOf(int offset)
    {
        var found = lineStarts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        var column = 0;
        foreach (var rune in text.AsSpan(lineStarts[line]..offset).EnumerateRunes())
            column += Units(rune);
        return new Position(line, column);
    }

    /// <summary>A position past the end of its line, or of the text, means that end.</summary>
    public int OffsetOf(Position position)
    {
        if (position.Line >= lineStarts.Count)
            return text.Length;
        var offset = lineStarts[Math.Max(0, position.Line)];

        // An editor that counts UTF-16 can edit between the halves of a pair.
        if (encoding == DefaultEncoding)
            return offset + Math.Clamp(position.Character, 0, Lines.End(text, offset) - offset);
        var remaining = position.Character;
        foreach (var rune in text.AsSpan(offset..Lines.End(text, offset)).EnumerateRunes())
        {
            if (remaining < Units(rune))
                break;
            remaining -= Units(rune);
            offset += rune.Utf16SequenceLength;
        }

        return offset;
    }

    private int Units(Rune rune) =>
        encoding switch
        {
            "utf-8" => rune.Utf8SequenceLength,
            "utf-32" => 1,
            _ => rune.Utf16SequenceLength,
        };
}
