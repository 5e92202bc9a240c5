using System.Xml.Linq;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>An office file in which a correction changes the characters of its XML and nothing else.</summary>
/// <param name="bytes">The file.</param>
/// <param name="kind">What it is, such as "a PowerPoint".</param>
internal abstract class SplicedFile(byte[] bytes, string kind) : DrawnSource
{
    public override byte[] Write(IReadOnlyList<Correction> corrections, ApplyOptions options) =>
        corrections.Count == 0 ? bytes : OfficePackage.Use(bytes, kind, package => Edit(package, corrections));

    /// <summary>Fills <see cref="DrawnSource.Drawn"/>.</summary>
    protected void Read() => OfficePackage.Use(bytes, kind, package => Walk(package, Drawn));

    /// <summary>Draws out the text, the same each time.</summary>
    protected abstract void Draw(OfficePackage package, Pen pen);

    private Pen Walk(OfficePackage package, DrawnText drawn)
    {
        var pen = new Pen(drawn);
        Draw(package, pen);
        return pen;
    }

    private byte[] Edit(OfficePackage package, IReadOnlyList<Correction> corrections)
    {
        var pieces = Walk(package, new DrawnText()).Pieces;
        var changed = new HashSet<SplicedPart>();
        foreach (var ((part, node), edit) in corrections.SelectMany(correction => pieces.Split(correction).Reverse()))
        {
            part.Edit(node, edit);
            changed.Add(part);
        }

        foreach (var part in changed)
            package.Write(part.Name, part.ToBytes());
        return package.ToBytes();
    }

    /// <summary>Adds text and remembers the nodes that it came from.</summary>
    protected sealed class Pen(DrawnText drawn)
    {
        public DrawnText Drawn => drawn;

        public TextPieces<(SplicedPart Part, XText Node)> Pieces { get; } = new();

        public void Add(SplicedPart part, XText node)
        {
            Pieces.Add(drawn.Length, node.Value.Length, (part, node));
            drawn.Add(node.Value);
        }
    }
}
