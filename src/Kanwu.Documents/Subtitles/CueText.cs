using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Subtitles;

/// <summary>SubRip or WebVTT. A cue's text runs from its timing line to the next blank line.</summary>
internal sealed class CueText : Source
{
    private const int LongestTag = 256;

    private readonly bool isWebVtt;

    public CueText(string text, bool isWebVtt)
    {
        Text = text;
        this.isWebVtt = isWebVtt;
        if (Han.IsIn(text) && !isWebVtt && !Lines.Of(text).Any(IsTiming))
            throw new KanwuException(
                "the subtitles have no cue: no line has times such as 00:00:01,000 --> 00:00:02,000"
            );
    }

    public override string Text { get; }

    public override IEnumerable<Passage> Passages()
    {
        var prose = new PassageBuilder(Text);
        var inCue = false;
        foreach (var line in Lines.Of(Text))
        {
            if (IsTiming(line))
            {
                inCue = true;
                prose.Break();
                if (prose.IsFull)
                    yield return prose.Take();
            }
            else if (IsBlank(line))
            {
                // SubRip has nothing but cues, so text after a stray blank line still belongs to one.
                // In WebVTT a line of spaces is part of the cue, unless a note comes next.
                inCue &= !isWebVtt || (line.Length > 0 && !OpensNote(Lines.Next(Text, line.End)));
                prose.Break();
            }
            else if (inCue)
            {
                AddLine(prose, line);
                prose.Break(RunKind.SoftBreak);
            }
        }

        yield return prose.Take();
    }

    public override TextEdit Escape(TextEdit edit) => isWebVtt ? Entities.Escape(Text, edit) : edit;

    public override string? Obstacle(TextEdit edit) =>
        edit.Text.Length == 0 && edit.Offset == Lines.Start(Text, edit.Offset) && edit.End == Lines.End(Text, edit.End)
            ? "it would leave a blank line, which ends the cue"
            : null;

    /// <summary>A note is a block of its own, so it speaks of the whole cue after it.</summary>
    public override int EndOfNextLine(int lineEnd) => EndOfNextBlock(lineEnd);

    private bool OpensNote(int offset) => Text.AsSpan(offset).StartsWith("NOTE", StringComparison.Ordinal);

    private bool IsBlank(SourceSpan line) => Text.AsSpan(line.Start..line.End).IsWhiteSpace();

    private bool IsTiming(SourceSpan line) =>
        Text.AsSpan(line.Start..line.End).TrimStart() is [>= '0' and <= '9', ..] content
        && content.Contains("-->", StringComparison.Ordinal);

    private void AddLine(PassageBuilder prose, SourceSpan line)
    {
        var (start, inReading) = (line.Start, false);
        for (var i = start; i < line.End; i++)
        {
            var rest = Text.AsSpan(i, Math.Min(LongestTag, line.End - i));
            var length = rest switch
            {
                ['<', > ' ' and < '\u007F', ..] => rest.IndexOf('>') + 1,
                ['{', '\\', ..] => rest.IndexOf('}') + 1,
                _ => 0,
            };
            if (length == 0)
                continue;
            AddText(i);
            inReading = rest[..length] is "<rt>" || (inReading && rest[..length] is not ("</rt>" or "</ruby>"));
            start = i + length;
            i = start - 1;
        }

        AddText(line.End);

        void AddText(int end)
        {
            if (inReading)
                return;
            if (isWebVtt)
                Entities.Copy(prose, Text, start, end, RunKind.Break);
            else
                prose.Copy(start, end);
        }
    }
}
