using System.Text.RegularExpressions;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Subtitles;

/// <summary>SubStation Alpha: the last field of each Dialogue line, less its overrides and drawings.</summary>
internal sealed partial class SubStationText : Source
{
    private const string Dialogue = "Dialogue:";
    private const string Format = "Format:";
    private const int UsualFieldsBeforeText = 9;

    private readonly List<SourceSpan> cues = [];

    public SubStationText(string text)
    {
        Text = text;
        var (inEvents, hasEvents, fieldsBefore) = (false, false, UsualFieldsBeforeText);
        foreach (var line in Lines.Of(text))
        {
            var content = text.AsSpan(line.Start..line.End).TrimStart();
            if (content.StartsWith('['))
                hasEvents |= inEvents = content.StartsWith("[Events]", StringComparison.OrdinalIgnoreCase);
            else if (inEvents && content.StartsWith(Format, StringComparison.OrdinalIgnoreCase))
                fieldsBefore = content.Count(',');
            else if (content.StartsWith(Dialogue, StringComparison.OrdinalIgnoreCase))
                AddCue(new SourceSpan(line.End - content.Length + Dialogue.Length, line.End), fieldsBefore);
        }

        if (!hasEvents && cues.Count == 0 && Han.IsIn(text))
            throw new KanwuException("the subtitles have no [Events] section and no Dialogue line");
    }

    public override string Text { get; }

    public override IEnumerable<Passage> Passages()
    {
        var prose = new PassageBuilder(Text);
        foreach (var cue in cues)
        {
            AddText(prose, cue);
            prose.Break();
            if (prose.IsFull)
                yield return prose.Take();
        }

        yield return prose.Take();
    }

    public override string? Obstacle(TextEdit edit) =>
        edit.Text.AsSpan().ContainsAny("{}\\\r\n") ? "the correction would be read as markup" : null;

    /// <summary>An override that is never closed takes the rest of the line.</summary>
    [GeneratedRegex(@"\{[^}]*\}?|\\[Nnh]")]
    private static partial Regex Markup();

    [GeneratedRegex(@"\\p(?<scale>\d)", RegexOptions.RightToLeft)]
    private static partial Regex DrawingMode();

    private void AddCue(SourceSpan fields, int fieldsBefore)
    {
        var start = fields.Start;
        for (var i = 0; i < fieldsBefore && start > 0; i++)
            start = Text.IndexOf(',', start, fields.End - start) + 1;
        if (start > 0)
            cues.Add(fields with { Start = start });
        else if (Han.IsIn(Text.AsSpan(fields.Start..fields.End)))
            throw new KanwuException($"line {Lines.Number(Text, fields.Start)} has too few fields for a Dialogue line");
    }

    private void AddText(PassageBuilder prose, SourceSpan cue)
    {
        var (start, isDrawing) = (cue.Start, false);
        for (var match = Markup().Match(Text, cue.Start, cue.Length); match.Success; match = match.NextMatch())
        {
            AddUpTo(match.Index);
            start = match.Index + match.Length;
            if (match.Value is @"\N" or @"\n")
                prose.Break(RunKind.SoftBreak);
            else if (match.Value is @"\h")
                prose.Decode(" ", match.Index, start);
            else if (DrawingMode().Match(match.Value) is { Success: true } mode)
                isDrawing = mode.Groups["scale"].Value != "0";
        }

        AddUpTo(cue.End);

        void AddUpTo(int end)
        {
            if (isDrawing)
                prose.Gap();
            else
                prose.Copy(start, end);
        }
    }
}
