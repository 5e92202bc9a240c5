using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Word;

/// <summary>A Word document, read as it would be with its tracked changes accepted.</summary>
internal sealed class WordFile : DrawnSource
{
    public const string Kind = "a Word";

    private readonly byte[] bytes;

    public WordFile(byte[] bytes)
    {
        this.bytes = bytes;
        OfficePackage.Use(bytes, Kind, package => Walk(package, Drawn));
    }

    public override byte[] Write(IReadOnlyList<Correction> corrections, ApplyOptions options)
    {
        if (corrections.Count == 0)
            return bytes;
        return OfficePackage.Use(bytes, Kind, package =>
        {
            new WordEditor(package, Walk(package, new DrawnText()), options.TrackChanges).Apply(corrections);
            return package.ToBytes();
        });
    }

    /// <summary>Draws out the text, and tells where each paragraph starts.</summary>
    private static List<(int Start, WordParagraph Paragraph)> Walk(OfficePackage package, DrawnText drawn)
    {
        var paragraphs = new List<(int, WordParagraph)>();
        var links = WordParagraph
            .PartsOf(package)
            .ToDictionary(part => part.Name, part => package.LinksById(part.Name));
        var embedded = new HashSet<string>();
        foreach (var paragraph in WordParagraph.In(package))
        {
            if (paragraph.Element.Is("p"))
            {
                paragraphs.Add((drawn.Length, paragraph));
                Draw(paragraph, drawn);
            }
            else if (
                links[paragraph.Part].TryGetValue(paragraph.Element.LinkId(), out var link) && embedded.Add(link.Part)
            )
            {
                EmbeddedPages.Draw(package, link.Part, paragraph.Story, drawn);
            }
        }

        drawn.PassOverGraphics(package);
        return paragraphs;
    }

    private static void Draw(WordParagraph paragraph, DrawnText drawn)
    {
        drawn.StartParagraph(paragraph.Story);
        foreach (var content in paragraph.Contents().Where(content => !content.Deleted))
        {
            if (content.Kind == WordContentKind.Text)
                drawn.Add(content.Text, content.Reason);
            else if (content.Kind == WordContentKind.Mark)
                drawn.AddMark(content.Text[0]);
            else
                drawn.PassOver(content.Reason!);
        }

        drawn.EndParagraph();
    }
}
