using System.Xml.Linq;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>An OpenDocument text, read as it would be with its tracked changes accepted.</summary>
internal sealed class OpenDocumentFile : SplicedFile
{
    private const string Content = "content.xml";
    private const string Styles = "styles.xml";
    private const string Manifest = "META-INF/manifest.xml";

    /// <summary>What takes no room in a sentence. Notes and text boxes are read as paragraphs of their own.</summary>
    private static readonly HashSet<string> Unseen =
    [
        "bookmark",
        "bookmark-start",
        "bookmark-end",
        "reference-mark",
        "reference-mark-start",
        "reference-mark-end",
        "change",
        "change-start",
        "change-end",
        "annotation",
        "annotation-end",
        "soft-page-break",
        "note",
        "ruby-text",
        "toc-mark",
        "toc-mark-start",
        "toc-mark-end",
        "number",
        "alphabetical-index-mark",
        "alphabetical-index-mark-start",
        "alphabetical-index-mark-end",
    ];

    public OpenDocumentFile(byte[] bytes)
        : base(bytes, "an OpenDocument") => Read();

    protected override void Draw(OfficePackage package, Pen pen)
    {
        if (package.Has(Manifest) && package.Bytes(Manifest).AsSpan().IndexOf("encryption-data"u8) >= 0)
            throw new KanwuException("the file is encrypted with a password: save a copy without one");
        DrawPart(new SplicedPart(package, Content), pen);
        if (package.Has(Styles))
            DrawPart(new SplicedPart(package, Styles), pen);
        if (package.HasChineseIn($"/{Content}"))
            pen.Drawn.PassOver("charts and other embedded objects");
    }

    private static void DrawPart(SplicedPart part, Pen pen)
    {
        var reader = new ParagraphReader(part, pen);
        var paragraphs = part.Root.Descendants().Where(element => element.Is("p") || element.Is("h")).Where(IsShown);
        foreach (var paragraph in paragraphs.OrderBy(paragraph => StoryOf(paragraph) is not null))
        {
            pen.Drawn.StartParagraph(StoryOf(paragraph));
            reader.DrawNodes(paragraph);
            pen.Drawn.EndParagraph();
        }
    }

    private static bool IsShown(XElement paragraph) =>
        !paragraph.Ancestors().Any(ancestor => ancestor.Name.LocalName is "tracked-changes" or "annotation");

    private static string? StoryOf(XElement paragraph) =>
        paragraph.Ancestors().Select(StoryIn).LastOrDefault(story => story is not null);

    private static string? StoryIn(XElement container) =>
        container.Name.LocalName switch
        {
            "note" => container.Setting("note-class") == "endnote" ? "endnotes" : "footnotes",
            "text-box" or "custom-shape" => "text box",
            "header" or "header-left" or "header-first" => "header",
            "footer" or "footer-left" or "footer-first" => "footer",
            _ => null,
        };

    private sealed class ParagraphReader(SplicedPart part, Pen pen)
    {
        private readonly ILookup<string?, XElement> formats = part
            .Root.Below("text-properties")
            .ToLookup(properties => properties.Parent!.Setting("name"));

        public void DrawNodes(XElement parent)
        {
            var format = parent.Setting("style-name") is { } style ? formats[style].FirstOrDefault() : null;
            var isHidden = format?.Setting("display") == "none";
            var isStruck = format?.Setting("text-line-through-style") is not (null or "none");
            foreach (var node in parent.Nodes())
            {
                if (node is XElement element)
                    DrawElement(element);
                else if (node is XText hidden && isHidden && Han.IsIn(hidden.Value))
                    pen.Drawn.PassOver("hidden text");
                else if (node is XText text && !isHidden && !isStruck)
                    pen.Add(part, text);
            }
        }

        private void DrawElement(XElement element)
        {
            var name = element.Name.LocalName;
            var floats = element.Setting("anchor-type") is not (null or "as-char");
            if (name is "span" or "a" or "ruby" or "ruby-base" or "meta" or "content-control")
                DrawNodes(element);
            else if (!Unseen.Contains(name) && !floats)
                pen.Drawn.AddMark(
                    name switch
                    {
                        "tab" => '\t',
                        "line-break" => '\n',
                        "s" => ' ',
                        _ => DrawnText.Object,
                    }
                );
            if (name is "text-input" or "variable-set" or "drop-down" && Han.IsIn(element.Value))
                pen.Drawn.PassOver("fields");
        }
    }
}
