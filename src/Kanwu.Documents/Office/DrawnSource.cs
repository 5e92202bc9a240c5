using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>An office file that is read as paragraphs.</summary>
internal abstract class DrawnSource : PackageSource
{
    public override string Text => Drawn.Text;

    public override string? Omission => Drawn.Omission;

    protected DrawnText Drawn { get; } = new();

    public override IEnumerable<Passage> Passages() => [Drawn.Prose()];

    public override Place? PlaceOf(int offset) => Drawn.PlaceOf(offset);

    public override string? Obstacle(TextEdit edit) => Drawn.Obstacle(edit);
}
