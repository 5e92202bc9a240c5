using System.Xml.Linq;

namespace Kanwu.Documents.Office.Word;

/// <summary>Gives each tracked change its reason as a comment.</summary>
/// <remarks>
/// Word allows no comment in a header, a text box or a plain-text control, and LibreOffice none in a note. So those
/// comments stand in the body: round the text box or control, at the note's mark, or on the first paragraph.
/// </remarks>
internal sealed class WordComments
{
    private const string ContentType = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml";

    private readonly OfficePackage package;
    private readonly WordRevisions revisions;
    private readonly XNamespace w;
    private readonly XElement body;
    private readonly ILookup<(string Kind, string? Id), XElement> noteMarks;
    private readonly List<XElement> added = [];

    public WordComments(OfficePackage package, WordRevisions revisions)
    {
        this.package = package;
        this.revisions = revisions;
        body = package.Xml(package.MainPart()).Child("body")!;
        w = body.Name.Namespace;
        noteMarks = body.Descendants()
            .Where(mark => mark.Name.LocalName is "footnoteReference" or "endnoteReference")
            .ToLookup(mark => (mark.Name.LocalName, mark.Setting("id")), mark => mark.Parent!);
    }

    /// <summary>Comments on the changes from <paramref name="first"/> to <paramref name="last"/>.</summary>
    public void Add(DocumentFinding finding, XElement first, XElement last)
    {
        var comment = NewComment(finding);
        var (start, end) = (Mark("commentRangeStart"), Mark("commentRangeEnd"));
        if (InBody(first) is { } from && InBody(last) is { } to)
        {
            from.AddBeforeSelf(start);
            to.AddAfterSelf(end);
        }
        else if (body.Descendants(w + "p").FirstOrDefault(paragraph => Forbidding(paragraph) is null) is { } paragraph)
        {
            paragraph.Add(start, end);
        }
        else
        {
            return;
        }

        end.AddAfterSelf(new XElement(w + "r", Mark("commentReference")));
        added.Add(comment);

        XElement Mark(string name) => new(w + name, comment.Attribute(w + "id"));
    }

    public void Save()
    {
        if (added.Count == 0)
            return;
        var main = package.MainPart();
        var part = package.Related(main, "comments").FirstOrDefault();
        var root = part is null
            ? new XElement(w + "comments", new XAttribute(XNamespace.Xmlns + "w", w))
            : package.Xml(part);
        root.Add(added);
        package.Save(part ?? package.AddPart(main, "comments", ContentType), root);
    }

    /// <summary>The outermost element round this one that cannot hold a comment's marks.</summary>
    private static XElement? Forbidding(XElement element) =>
        element
            .Ancestors()
            .LastOrDefault(ancestor =>
                ancestor.Name.LocalName is "r" or "ins" or "del" or "moveTo" or "moveFrom"
                || (ancestor.Is("sdt") && ancestor.Child("sdtPr")?.Child("text") is not null)
            );

    private XElement NewComment(DocumentFinding finding)
    {
        var message = finding.Finding.Message;
        var reason = finding.Place?.Part is { } part ? $"[{part}: {finding.Excerpt}] {message}" : message;
        var text = new XElement(w + "t").SetText(string.Concat(reason.Select(c => char.IsControl(c) ? ' ' : c)));
        var opening = new XElement(w + "r", new XElement(w + "annotationRef"));
        var comment = revisions.Signed("comment", new XElement(w + "p", opening, new XElement(w + "r", text)));
        comment.SetAttributeValue(w + "initials", "K");
        return comment;
    }

    /// <summary>The element of a body paragraph that stands for a change, if there is one.</summary>
    private XElement? InBody(XElement change)
    {
        if (
            change.Ancestors().FirstOrDefault(ancestor => ancestor.Name.LocalName is "footnote" or "endnote") is
            { } note
        )
            return noteMarks[($"{note.Name.LocalName}Reference", note.Setting("id"))].Select(Anchor).FirstOrDefault();
        return Anchor(change);
    }

    private XElement? Anchor(XElement element)
    {
        var anchor = Forbidding(element) ?? element;
        return anchor.Ancestors().Contains(body) && anchor.Above("p").Any() ? anchor : null;
    }
}
