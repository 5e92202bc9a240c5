using System.Xml.Linq;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Word;

/// <summary>Writes corrections into the parts of a Word file, directly or as tracked changes.</summary>
internal sealed class WordEditor(
    OfficePackage package,
    List<(int Start, WordParagraph Paragraph)> paragraphs,
    bool track
)
{
    private readonly WordRevisions? revisions = track ? new WordRevisions(package) : null;
    private readonly TextBoxCopies copies = new(WordParagraph.PartsOf(package).Select(part => package.Xml(part.Name)));
    private readonly List<(DocumentFinding Finding, XElement First, XElement Last)> marked = [];
    private readonly HashSet<string> changed = [];

    public void Apply(IReadOnlyList<Correction> corrections)
    {
        // Every piece is found before any is changed, since one paragraph may hold others in a text box.
        var edited = corrections
            .GroupBy(ParagraphOf)
            .Select(same => (Corrections: same, Copies: PiecesOf(same.Key)))
            .ToList();
        foreach (var (same, pieces) in edited)
        {
            changed.Add(paragraphs[same.Key].Paragraph.Part);
            foreach (var correction in same.Reverse())
                Apply(correction, pieces.Shown, pieces.Older);
        }

        if (revisions is not null)
            AddComments(revisions);
        foreach (var part in changed)
            package.Save(part, package.Xml(part));
    }

    private static TextPieces<XElement> PiecesOf(WordParagraph paragraph, int start)
    {
        var pieces = new TextPieces<XElement>();
        foreach (var content in paragraph.Contents().Where(content => !content.Deleted))
        {
            if (content.Element is { } element)
                pieces.Add(start, content.Text.Length, element);
            start += content.Text.Length;
        }

        return pieces;
    }

    private int ParagraphOf(Correction correction) =>
        Sorted.LastAtOrBefore(paragraphs, correction.Finding.Offset, entry => entry.Start);

    private (TextPieces<XElement> Shown, TextPieces<XElement>? Older) PiecesOf(int index)
    {
        var (start, paragraph) = paragraphs[index];
        return (PiecesOf(paragraph, start), copies.Of(paragraph) is { } copy ? PiecesOf(copy, start) : null);
    }

    private void Apply(Correction correction, TextPieces<XElement> shown, TextPieces<XElement>? older)
    {
        foreach (var (element, edit) in older?.Split(correction) ?? [])
            Change(element, edit);
        var marks = new List<XElement>();
        foreach (var (element, edit) in shown.Split(correction))
            marks.InsertRange(0, Change(element, edit));
        if (marks.Count > 0)
            marked.Add((correction.Finding, marks[0], marks[^1]));
    }

    private List<XElement> Change(XElement element, TextEdit edit)
    {
        if (revisions is not null)
            return revisions.Track(element, edit);
        element.SetText(TextEdit.Apply(element.Value, [edit]));
        return [];
    }

    private void AddComments(WordRevisions tracked)
    {
        tracked.RemoveEmptied();
        var comments = new WordComments(package, tracked);
        foreach (var (finding, first, last) in marked.OrderBy(change => change.Finding.Offset))
            comments.Add(finding, first, last);
        comments.Save();
        changed.Add(package.MainPart());
    }
}
