using System.Xml.Linq;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>A PowerPoint presentation: each slide in the order of the show, followed by its notes.</summary>
internal sealed class PowerPointFile : SplicedFile
{
    public PowerPointFile(byte[] bytes)
        : base(bytes, "a PowerPoint") => Read();

    protected override void Draw(OfficePackage package, Pen pen)
    {
        var main = package.MainPart();
        if (!package.Xml(main).Is("presentation"))
            throw new InvalidDataException("The main part is not a presentation.");
        var links = package.LinksById(main);
        var slides = package.Xml(main).Child("sldIdLst")?.Elements() ?? [];
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, slide) in slides.Index())
        {
            if (links.GetValueOrDefault(slide.LinkId())?.Part is not { } part || !seen.Add(part))
                continue;
            DrawPart(new SplicedPart(package, part), $"slide {index + 1}", pen);
            foreach (var notes in package.Related(part, "notesSlide").Where(seen.Add))
                DrawPart(new SplicedPart(package, notes), $"notes of slide {index + 1}", pen);
        }

        pen.Drawn.PassOverGraphics(package);
    }

    private static void DrawPart(SplicedPart part, string name, Pen pen)
    {
        foreach (var paragraph in part.Root.Below("p").Where(paragraph => !paragraph.Above("Fallback").Any()))
        {
            pen.Drawn.StartParagraph(name);
            foreach (var child in paragraph.Elements())
                DrawContent(part, child, pen);
            pen.Drawn.EndParagraph();
        }
    }

    private static void DrawContent(SplicedPart part, XElement content, Pen pen)
    {
        switch (content.Name.LocalName)
        {
            case "pPr" or "endParaRPr":
            case "r" when content.Child("rPr")?.Setting("strike") is "sngStrike" or "dblStrike":
                break;
            case "r":
                foreach (var node in content.Children("t").Nodes().OfType<XText>())
                    pen.Add(part, node);
                break;
            case "br":
                pen.Drawn.AddMark('\n');
                break;
            default:
                pen.Drawn.AddMark(DrawnText.Object);
                if (!content.Is("fld") && Han.IsIn(content.Value))
                    pen.Drawn.PassOver("equations");
                break;
        }
    }
}
