using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace Kanwu.Documents.Office;

/// <summary>Gives each tracked change its reason as a comment.</summary>
/// <remarks>
/// Word allows no comment in a header or text box, and LibreOffice none in a note. So those comments stand in the body:
/// at the text box, at the note's mark, or on the first paragraph.
/// </remarks>
internal sealed class WordComments(MainDocumentPart main, WordRevisions revisions)
{
    private readonly Body body = main.Document!.Body!;

    private readonly ILookup<(bool IsFootnote, string? Id), OpenXmlElement> noteMarks = main.Document!.Descendants<FootnoteEndnoteReferenceType>()
        .ToLookup(mark => (mark is FootnoteReference, mark.Id?.InnerText), mark => mark.Parent!);

    public WordprocessingCommentsPart Part { get; } = main.WordprocessingCommentsPart ?? main.AddNewPart<WordprocessingCommentsPart>();

    /// <summary>Comments on the changes from <paramref name="first"/> to <paramref name="last"/>.</summary>
    public void Add(DocumentFinding finding, OpenXmlElement first, OpenXmlElement last)
    {
        var id = revisions.NextId();
        var reason = finding.Place?.Part is { } part ? $"[{part}: {finding.Context}] {finding.Finding.Message}" : finding.Finding.Message;
        var text = TextElements.Set(new WordText(), string.Concat(reason.Select(c => char.IsControl(c) ? ' ' : c)));
        (Part.Comments ??= new Comments()).AppendChild(new Comment(new Paragraph(new Run(new AnnotationReferenceMark()), new Run(text)))
        {
            Id = id,
            Author = WordRevisions.Author,
            Initials = "K",
            Date = revisions.Now,
        });

        var (start, end) = (new CommentRangeStart { Id = id }, new CommentRangeEnd { Id = id });
        if (InBody(first) is { } from && InBody(last) is { } to)
        {
            from.InsertBeforeSelf(start);
            to.InsertAfterSelf(end);
        }
        else
        {
            (body.Descendants<Paragraph>().FirstOrDefault() ?? body.PrependChild(new Paragraph())).Append(start, end);
        }

        end.InsertAfterSelf(new Run(new CommentReference { Id = id }));
    }

    /// <summary>The element of a body paragraph that stands for a change, outside any run or other revision.</summary>
    private OpenXmlElement? InBody(OpenXmlElement change)
    {
        if (change.Ancestors<FootnoteEndnoteType>().FirstOrDefault() is { } note)
            return noteMarks[(note is Footnote, note.Id?.InnerText)].Select(InBody).FirstOrDefault();
        if (!change.Ancestors().Contains(body))
            return null;
        return change.Ancestors().LastOrDefault(ancestor => ancestor is Run or RunTrackChangeType or InsertedRun or DeletedRun) ?? change;
    }
}
