using System.Text;
using System.Text.Json;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>Finds the cells in a notebook's JSON.</summary>
internal static class NotebookCells
{
    private const int CellDepth = 2;

    /// <summary>The strings of each Markdown cell's source, inside their quotes.</summary>
    /// <exception cref="KanwuException">The text is not JSON, or not a notebook.</exception>
    public static List<List<SourceSpan>> MarkdownIn(string text)
    {
        var origin = text.StartsWith('\uFEFF') ? 1 : 0;
        try
        {
            return Read(Encoding.UTF8.GetBytes(text[origin..]), origin)
                ?? throw new KanwuException("this is not a notebook of format 4: it has no list of cells");
        }
        catch (JsonException exception)
        {
            throw new KanwuException($"line {exception.LineNumber + 1} is not valid JSON", exception);
        }
    }

    private static List<List<SourceSpan>>? Read(byte[] utf8, int offset)
    {
        var reader = new Utf8JsonReader(utf8, new JsonReaderOptions { MaxDepth = Limits.Depth + 2 });
        List<List<SourceSpan>>? cells = null;
        var strings = new List<SourceSpan>();
        var (inCells, isMarkdown, key, counted) = (false, false, "", 0);
        while (reader.Read())
        {
            Limits.RequireDepth(reader.CurrentDepth);
            switch (reader.TokenType, reader.CurrentDepth)
            {
                case (JsonTokenType.PropertyName, 1):
                    inCells = reader.ValueSpan.SequenceEqual("cells"u8);
                    cells ??= inCells ? [] : null;
                    break;
                case (JsonTokenType.PropertyName, CellDepth + 1):
                    key = Encoding.UTF8.GetString(reader.ValueSpan);
                    break;
                case (JsonTokenType.String, _) when inCells && key == "cell_type":
                    isMarkdown = reader.ValueSpan.SequenceEqual("markdown"u8);
                    break;
                case (JsonTokenType.String, _) when inCells && key == "source":
                    var start = (int)reader.TokenStartIndex + 1;
                    offset += Encoding.UTF8.GetCharCount(utf8.AsSpan(counted..start));
                    counted = start;
                    strings.Add(new SourceSpan(offset, offset + Encoding.UTF8.GetCharCount(reader.ValueSpan)));
                    break;
                case (JsonTokenType.EndObject, CellDepth) when inCells:
                    if (isMarkdown)
                        cells!.Add(strings);
                    (strings, isMarkdown, key) = ([], false, "");
                    break;
            }
        }

        return cells;
    }
}
