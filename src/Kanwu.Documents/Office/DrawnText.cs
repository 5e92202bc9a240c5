using System.Text;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>The text drawn from an office file, a paragraph a line. Filled once, then only read.</summary>
internal sealed class DrawnText
{
    /// <summary>The text of a picture, a formula or anything else that is shown and not read.</summary>
    public const char Object = '\uFFFC';

    private readonly StringBuilder builder = new();
    private readonly List<(int Start, Place Place)> places = [];
    private readonly Dictionary<string, int> paragraphsByPart = [];
    private readonly List<(SourceSpan Span, string Reason)> locks = [];
    private readonly List<string> unread = [];

    /// <summary>
    /// Tabs, breaks and objects, which have no text for a correction to change, so no finding may take them in.
    /// </summary>
    private readonly List<int> marks = [];

    public string Text => field ??= builder.ToString();

    public int Length => builder.Length;

    public string? Omission =>
        unread.Count == 0 ? null : $"Chinese text was not checked in {string.Join(", ", unread)}";

    public void StartParagraph(string? part)
    {
        var number = paragraphsByPart[part ?? ""] = paragraphsByPart.GetValueOrDefault(part ?? "") + 1;
        places.Add((Length, new Place { Part = part, Paragraph = number }));
    }

    public void EndParagraph() => builder.Append('\n');

    /// <summary>Adds text, in which a line ending shows as a space.</summary>
    /// <param name="text">The text.</param>
    /// <param name="whyLocked">Why it cannot be corrected, if it cannot.</param>
    public void Add(string text, string? whyLocked = null)
    {
        if (whyLocked is not null)
            locks.Add((new SourceSpan(Length, Length + text.Length), whyLocked));
        builder.Append(text.Replace('\n', ' ').Replace('\r', ' '));
    }

    /// <summary>Adds a tab, a line break, or the stand-in for an object.</summary>
    public void AddMark(char mark)
    {
        marks.Add(Length);
        builder.Append(mark);
    }

    /// <summary>Notes a kind of content that has Chinese in it and is not read.</summary>
    public void PassOver(string what)
    {
        if (!unread.Contains(what))
            unread.Add(what);
    }

    public void PassOverGraphics(OfficePackage package)
    {
        if (package.HasChineseIn("/charts/"))
            PassOver("charts");
        if (package.HasChineseIn("/diagrams/data"))
            PassOver("SmartArt");
    }

    public Passage Prose()
    {
        var prose = new PassageBuilder(Text);
        var start = 0;
        foreach (var offset in marks)
        {
            prose.CopyLines(start, offset);
            if (Text[offset] is '\t' or '\n')
                prose.Break();
            else
                prose.Gap();
            start = offset + 1;
        }

        prose.CopyLines(start, Text.Length);
        return NonProse.WithoutAddresses(prose.Take());
    }

    public Place? PlaceOf(int offset) =>
        Sorted.LastAtOrBefore(places, offset, place => place.Start) is >= 0 and var index ? places[index].Place : null;

    /// <summary>An insertion may go to the text on either side of it, so neither may be locked.</summary>
    public string? Obstacle(TextEdit edit)
    {
        var (first, last) = edit.Length == 0 ? (edit.Offset - 1, edit.Offset) : (edit.Offset, edit.End - 1);
        var index = Sorted.LastAtOrBefore(locks, last, locked => locked.Span.Start);
        return index >= 0 && locks[index].Span.End > first ? locks[index].Reason : OfficePackage.Obstacle(edit.Text);
    }
}
