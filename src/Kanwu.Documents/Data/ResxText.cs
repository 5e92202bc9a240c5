using System.Xml;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Data;

/// <summary>.NET resources: the values of the entries that are strings.</summary>
internal sealed class ResxText : NamedStrings
{
    private const string CDataStart = "<![CDATA[";

    public ResxText(string text, FieldFilter filter)
        : base(text)
    {
        try
        {
            Read(filter);
        }
        catch (XmlException exception)
        {
            var cause = text.Contains("<!DOCTYPE", StringComparison.Ordinal)
                ? "a resource file may not have a DOCTYPE"
                : $"line {Math.Max(1, exception.LineNumber)} is not valid XML";
            throw new KanwuException(cause, exception);
        }

        filter.RequireAllSeen();
    }

    public override TextEdit Escape(TextEdit edit) =>
        IsCData(PieceAt(edit.Offset)!.Value.Span) ? edit : Entities.Escape(Text, edit);

    public override string? Obstacle(TextEdit edit) =>
        edit.Text.AsSpan().ContainsAny(']', '>') && IsCData(PieceAt(edit.Offset)!.Value.Span)
            ? "the correction could end the CDATA section"
            : null;

    /// <summary>An entry takes several lines, and a comment before it speaks of them all.</summary>
    public override int EndOfNextLine(int lineEnd) =>
        Text.IndexOf("</value>", lineEnd, StringComparison.Ordinal) is >= 0 and var end ? end : Text.Length;

    protected override void Add(PassageBuilder prose, SourceSpan span)
    {
        if (IsCData(span))
            prose.CopyLines(span.Start, span.End);
        else
            Entities.Copy(prose, Text, span.Start, span.End, RunKind.Break);
    }

    private bool IsCData(SourceSpan span) => Text.AsSpan(0, span.Start).EndsWith(CDataStart, StringComparison.Ordinal);

    private void Read(FieldFilter filter)
    {
        var origin = Text.StartsWith('\uFEFF') ? 1 : 0;
        var lineStarts = Lines.Of(Text, origin, Text.Length).Select(line => line.Start).ToList();
        using var reader = XmlReader.Create(new StringReader(Text[origin..]));
        var position = (IXmlLineInfo)reader;
        string? name = null;
        var (inValue, continues) = (false, false);
        while (reader.Read())
        {
            Limits.RequireDepth(reader.Depth);
            switch (reader)
            {
                case { NodeType: XmlNodeType.Element, Depth: 1 }:
                    name = StringName(reader) is { } candidate && filter.Picks(candidate) ? candidate : null;
                    break;
                case { NodeType: XmlNodeType.Element, Depth: 2 }:
                    (inValue, continues) = (reader.Name == "value", false);
                    break;
                case { NodeType: XmlNodeType.Text or XmlNodeType.CDATA, Depth: 3 } when inValue && name is not null:
                    var start = lineStarts[position.LineNumber - 1] + position.LinePosition - 1;
                    var end = Text.IndexOf(
                        reader.NodeType == XmlNodeType.CDATA ? "]]>" : "<",
                        start,
                        StringComparison.Ordinal
                    );
                    Pieces.Add(new Piece(new SourceSpan(start, Math.Max(start, end)), name, continues));
                    continues = true;
                    break;
            }
        }
    }

    /// <summary>
    /// The name of an entry that holds a string. The designer's own entries, which name controls, start with
    /// <c>&gt;&gt;</c>.
    /// </summary>
    private static string? StringName(XmlReader entry) =>
        entry.Name == "data"
        && entry["mimetype"] is null
        && entry["type"]?.StartsWith("System.String", StringComparison.Ordinal) != false
        && entry["name"] is { } name
        && !name.StartsWith(">>", StringComparison.Ordinal)
            ? name
            : null;
}
