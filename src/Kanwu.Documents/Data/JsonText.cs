using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Data;

/// <summary>JSON or JSON Lines. Each top-level value is a record, and so is each object of a top-level array.</summary>
internal sealed partial class JsonText : NamedStrings
{
    /// <summary>
    /// A longer path is cut at its start, or long keys deeply nested would be copied for every value under them.
    /// </summary>
    private const int LongestPath = 512;

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Depth + 2,
    };

    private readonly bool fieldsAreChosen;

    public JsonText(string text, FieldFilter filter, int linesBefore = 0)
        : base(text)
    {
        var start = text.StartsWith('\uFEFF') ? 1 : 0;
        fieldsAreChosen = filter.IsChosen;
        if (text.AsSpan(start).IsWhiteSpace() || BaselineOpening().IsMatch(text))
            return;
        try
        {
            Read(Encoding.UTF8.GetBytes(text, start, text.Length - start), start, filter);
        }
        catch (JsonException exception)
        {
            var line = Math.Min(exception.LineNumber ?? 0, text.AsSpan().TrimEnd().Count('\n'));
            throw new KanwuException($"line {linesBefore + line + 1} is not valid JSON", exception);
        }

        filter.RequireAllSeen();
    }

    public override TextEdit Escape(TextEdit edit) => Backslashes.Escape(Text, edit);

    /// <summary>In a file of translations such a key holds prose, so the finding is still reported.</summary>
    public override string? Obstacle(TextEdit edit) =>
        !fieldsAreChosen && PieceAt(edit.Offset) is { } piece && IdentifierKeys.Contains(piece.Name)
            ? "its key marks the value as a name, not as prose: to correct it, choose it with --field"
            : null;

    public override bool IsComment(int offset) => base.IsComment(offset) && !(offset < PieceAt(offset)?.Span.End);

    protected override void Add(PassageBuilder prose, SourceSpan span) => Backslashes.Copy(prose, Text, span);

    /// <summary>A baseline lists mistakes, which must stay as they are written.</summary>
    [GeneratedRegex("""\A\s*\{\s*"version":\s*\d+,\s*"findings":\s*\[\s*\{\s*"path":\s*"[^"]*",\s*"before":""")]
    private static partial Regex BaselineOpening();

    private static string Key(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            // An escape for half a surrogate pair is valid JSON, but not a string.
            return Encoding.UTF8.GetString(reader.ValueSpan);
        }
    }

    private void Read(byte[] utf8, int offset, FieldFilter filter)
    {
        var reader = new Utf8JsonReader(utf8, Lenient);
        var parents = new Stack<string>();
        var paths = new HashSet<string>();
        var (path, picked, record, counted, inList) = ("", filter.Picks(""), 0, 0, false);
        while (reader.Read())
        {
            Limits.RequireDepth(reader.CurrentDepth);
            inList = reader.CurrentDepth == 0 ? reader.TokenType == JsonTokenType.StartArray : inList;
            if (
                reader.CurrentDepth == 0
                || (inList && reader is { CurrentDepth: 1, TokenType: JsonTokenType.StartObject })
            )
                record++;
            switch (reader.TokenType)
            {
                case JsonTokenType.StartObject:
                    parents.Push(path);
                    break;
                case JsonTokenType.EndObject:
                    picked = filter.Picks(path = parents.Pop());
                    break;
                case JsonTokenType.PropertyName:
                    path = parents.Peek() is { Length: > 0 } parent ? $"{parent}.{Key(ref reader)}" : Key(ref reader);
                    path = path[Math.Max(0, path.Length - LongestPath)..];

                    // Records repeat their keys, so keep one copy of each.
                    if (!paths.Add(path))
                        paths.TryGetValue(path, out path!);
                    picked = filter.Picks(path);
                    break;
                case JsonTokenType.String when picked:
                    var start = (int)reader.TokenStartIndex + 1;
                    offset += Encoding.UTF8.GetCharCount(utf8.AsSpan(counted..start));
                    counted = start;
                    Pieces.Add(
                        new Piece(
                            new SourceSpan(offset, offset + Encoding.UTF8.GetCharCount(reader.ValueSpan)),
                            path,
                            Record: record
                        )
                    );
                    break;
            }
        }
    }
}
