using System.Text.RegularExpressions;
using Kanwu.Documents.Formats;

namespace Kanwu.Documents.Prose;

/// <summary>The parts of a source that its <c>kanwu:</c> comments exempt from checking.</summary>
internal sealed partial class IgnoredRanges
{
    private const string Name = "kanwu";

    private readonly Source source;
    private readonly bool eachLine;
    private readonly List<SourceSpan> found = [];
    private readonly SourceRanges ranges;
    private SourceSpan line;
    private int nextLineEnd;
    private int? off;

    /// <param name="source">The source.</param>
    /// <param name="eachLine">Whether no comment reaches past its line.</param>
    public IgnoredRanges(Source source, bool eachLine)
    {
        this.source = source;
        this.eachLine = eachLine;
        for (var at = Find(0); at >= 0; at = Find(at + Name.Length))
        {
            if (source.IsComment(at))
                ReadComment(at);
        }

        SwitchOn(eachLine ? line.End : Text.Length);
        ranges = new SourceRanges(found);
    }

    /// <summary>The first comment that looks meant for Kanwu and does nothing, in one line for the user.</summary>
    public string? IdleComment { get; private set; }

    private string Text => source.Text;

    public bool Contains(int offset) => ranges.Contains(offset);

    [GeneratedRegex(@"\G(?:kanwu:[A-Za-z]|(?i:kanwu[ :_-]{1,2}(?:disable|enable|ignore|skip|off)\b))(?:-?[A-Za-z])*")]
    private static partial Regex Directive();

    private int Find(int start) => Text.IndexOf(Name, start, StringComparison.OrdinalIgnoreCase);

    private void ReadComment(int at)
    {
        var opensLine = at >= line.End;
        if (opensLine)
        {
            if (eachLine)
                SwitchOn(line.End);
            line = new SourceSpan(Lines.Start(Text, at), Lines.End(Text, at));
        }

        switch (Directive().Match(Text, at).Value)
        {
            case "kanwu:ignore":
                found.Add(line);
                if (opensLine && NamesWordsAlone(at))
                    Note(at, "kanwu:ignore exempts only its own line: to accept a word, put it in a word list");
                break;
            case "kanwu:ignore-next-line":
                IgnoreNextLine();
                break;
            case "kanwu:off":
                off ??= at;
                break;
            case "kanwu:on":
                SwitchOn(at);
                break;
            case [_, ..] unknown:
                Note(at, $"'{unknown}' does nothing: use kanwu:off, kanwu:on, kanwu:ignore or kanwu:ignore-next-line");
                break;
        }
    }

    private void IgnoreNextLine()
    {
        if (eachLine || nextLineEnd > line.End)
            return;
        nextLineEnd = source.EndOfNextLine(line.End);
        found.Add(new SourceSpan(line.End, nextLineEnd));
    }

    private void SwitchOn(int at)
    {
        if (off is { } start)
            found.Add(new SourceSpan(start, at));
        off = null;
    }

    /// <summary>Whether the only Chinese on the line is inside the comment.</summary>
    private bool NamesWordsAlone(int at)
    {
        var rest = Text.AsSpan(at..line.End);
        var closing = Math.Max(rest.IndexOf("-->"), rest.IndexOf("*/"));
        var after = closing < 0 ? [] : rest[closing..];
        return Han.IsIn(rest) && !Han.IsIn(after) && !Han.IsIn(Text.AsSpan(line.Start..at));
    }

    private void Note(int at, string problem) => IdleComment ??= $"line {Lines.Number(Text, at)}: {problem}";
}
