using System.Security;
using System.Xml;
using System.Xml.Linq;
using Kanwu.Documents.Encodings;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>An XML part whose text is edited in its source, so that every other byte stays.</summary>
internal sealed class SplicedPart
{
    private readonly EncodedText source;
    private readonly List<int> lineStarts;
    private readonly List<TextEdit> edits = [];

    /// <summary>The last place that was found, from which a later one in the same node is counted.</summary>
    private (XText? Node, int Index, int Offset) cursor;

    public SplicedPart(OfficePackage package, string name)
    {
        Name = name;
        using var reader = package.Reader(name);
        Root = XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        source = EncodedText.Decode(package.Bytes(name));
        lineStarts = [.. Lines.Of(source.Text).Select(line => line.Start)];
    }

    public string Name { get; }

    public XElement Root { get; }

    /// <summary>
    /// Notes an edit that counts from the start of a text node. It is quickest to give them in order.
    /// </summary>
    public void Edit(XText node, TextEdit edit)
    {
        var (start, end) = (Offset(node, edit.Offset), Offset(node, edit.End));
        var escaped = node is XCData ? edit.Text.Replace(">", "]]>&gt;<![CDATA[") : SecurityElement.Escape(edit.Text);
        edits.Add(new TextEdit(start, end - start, escaped));
    }

    public byte[] ToBytes() => source.Splice([.. edits.OrderBy(edit => edit.Offset)]);

    private int Offset(XText node, int index)
    {
        var position = (IXmlLineInfo)node;
        if (cursor.Node != node || cursor.Index > index)
            cursor = (node, 0, lineStarts[position.LineNumber - 1] + position.LinePosition - 1);
        while (cursor.Index < index)
        {
            var rest = source.Text.AsSpan(cursor.Offset);
            var (read, written) = rest switch
            {
                ['&', ..] when node is not XCData => (
                    char.IsSurrogate(node.Value[cursor.Index]) ? 2 : 1,
                    rest.IndexOf(';') + 1
                ),
                ['\r', '\n', ..] => (1, 2),
                _ => (1, 1),
            };
            cursor = (node, cursor.Index + read, cursor.Offset + written);
        }

        return cursor.Offset;
    }
}
