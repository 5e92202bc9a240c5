using System.Globalization;
using System.Xml.Linq;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Word;

/// <summary>
/// Writes edits as tracked changes, so that rejecting them gives back the text, formatting and revisions that were
/// there.
/// </summary>
internal sealed class WordRevisions
{
    private const string Author = "Kanwu";

    private readonly XNamespace w;
    private readonly HashSet<int> usedIds;
    private readonly HashSet<XElement> shortened = [];
    private readonly string now = DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture);
    private int lastId;

    public WordRevisions(OfficePackage package)
    {
        var main = package.MainPart();
        w = package.Xml(main).Name.Namespace;
        var parts = WordParagraph.PartsOf(package).Select(part => part.Name).Concat(package.Related(main, "comments"));
        usedIds =
        [
            .. parts
                .SelectMany(part => package.Xml(part).Descendants().Attributes(w + "id"))
                .Select(attribute => int.TryParse(attribute.Value, CultureInfo.InvariantCulture, out var id) ? id : 0),
        ];
    }

    /// <summary>A new revision or comment by Kanwu, with an id that no revision, comment or bookmark has.</summary>
    public XElement Signed(string name, XElement content) =>
        new(
            w + name,
            new XAttribute(w + "id", NextId()),
            new XAttribute(w + "author", Author),
            new XAttribute(w + "date", now),
            content
        );

    /// <summary>Tracks an edit within a text element, which keeps the text before the edit.</summary>
    /// <returns>The deletion and the insertion, in order, or whichever of them there is.</returns>
    public List<XElement> Track(XElement element, TextEdit edit)
    {
        var run = element.Parent!;
        var text = element.Value;
        element.SetText(text[..edit.Offset]);
        shortened.Add(element);

        var tail = Like(run, "t", text[edit.End..]);
        MoveFollowing(element, tail);
        if (HasContent(tail))
            run.AddAfterSelf(tail);

        var removed = text[edit.Offset..edit.End];
        var deletion = removed.Length == 0 ? null : Signed("del", Like(run, "delText", removed));
        var insertion = edit.Text.Length == 0 ? null : Signed("ins", Like(run, "t", edit.Text));
        var position = run;
        if (IsInsertion(run.Parent!))
        {
            // Insertions do not nest. The earlier one is cut in three, and its middle holds the deletion.
            position = run.Parent!;
            var rest = Renumbered(new XElement(position.Name, position.Attributes()));
            MoveFollowing(run, rest);
            if (rest.HasElements)
                position.AddAfterSelf(rest);
            deletion = deletion is null
                ? null
                : Renumbered(new XElement(position.Name, position.Attributes(), deletion));
        }

        List<XElement> marks = [.. new[] { deletion, insertion }.OfType<XElement>()];
        position.AddAfterSelf(marks);
        return marks;
    }

    /// <summary>Removes the elements that tracking left with no text. Call it after the last edit.</summary>
    public void RemoveEmptied()
    {
        foreach (var element in shortened.Where(element => element.Value.Length == 0))
        {
            var (run, wrapper) = (element.Parent!, element.Parent!.Parent!);
            element.Remove();
            if (!HasContent(run))
                run.Remove();
            if (IsInsertion(wrapper) && !wrapper.HasElements)
                wrapper.Remove();
        }
    }

    private static bool IsInsertion(XElement element) => element.Name.LocalName is "ins" or "moveTo";

    private static bool HasContent(XElement run) => run.Elements().Any(child => !child.Is("rPr"));

    private static void MoveFollowing(XElement element, XElement target)
    {
        while (element.NextNode is { } next)
        {
            next.Remove();
            target.Add(next);
        }
    }

    private int NextId()
    {
        do lastId++;
        while (usedIds.Contains(lastId));
        return lastId;
    }

    /// <summary>A run with another's formatting, and a text element unless the text is empty.</summary>
    private XElement Like(XElement model, string name, string text)
    {
        var run = new XElement(model.Name, model.Attributes());
        if (model.Child("rPr") is { } properties)
            run.Add(Renumbered(new XElement(properties)));
        if (text.Length > 0)
            run.Add(new XElement(w + name).SetText(text));
        return run;
    }

    /// <summary>Gives the revisions in a copy ids of their own.</summary>
    private XElement Renumbered(XElement copy)
    {
        foreach (var id in copy.DescendantsAndSelf().Attributes(w + "id"))
            id.SetValue(NextId());
        return copy;
    }
}
