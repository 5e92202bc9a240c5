namespace Kanwu.Documents.Prose;

/// <summary>Turns offsets into lines and columns. Each answer costs the distance from the last.</summary>
internal sealed class LineCounter(string text)
{
    private int position;
    private int line = 1;
    private int column = 1;

    /// <summary>Both count from 1, and the column counts code points.</summary>
    public (int Line, int Column) At(int offset)
    {
        if (offset < position)
            Rewind(offset);
        for (; position < offset; position++)
        {
            if (EndsLine(position))
                (line, column) = (line + 1, 1);
            else if (StartsCodePoint(position))
                column++;
        }

        return (line, column);
    }

    private void Rewind(int offset)
    {
        var crossedLine = false;
        while (position > offset || (crossedLine && position > 0 && !EndsLine(position - 1)))
        {
            if (EndsLine(--position))
                (line, crossedLine) = (line - 1, true);
            else if (StartsCodePoint(position))
                column--;
        }

        if (crossedLine)
            column = 1;
    }

    private bool EndsLine(int i) =>
        text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n'));

    private bool StartsCodePoint(int i) => i == 0 || !char.IsSurrogatePair(text[i - 1], text[i]);
}
