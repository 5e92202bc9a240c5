using System.Text;

namespace Kanwu.Documents.Prose;

/// <summary>
/// Collects prose from a source. Whatever a format does not hand over is invisible: the text on its two sides joins.
/// </summary>
internal sealed class PassageBuilder(string source)
{
    private readonly StringBuilder text = new();
    private List<Run> runs = [];

    /// <summary>
    /// Whether the prose is long enough to be checked on its own, so that the copies and maps of a large file stay
    /// small.
    /// </summary>
    public bool IsFull => text.Length >= Passage.LongLength;

    /// <summary>The length of the prose so far.</summary>
    public int Length => text.Length;

    /// <summary>Adds source that holds no line ending, as it stands.</summary>
    public void Copy(int start, int end)
    {
        if (end <= start)
            return;
        if (runs.Count > 0 && runs[^1] is { Kind: RunKind.Verbatim } last && last.Source.End == start)
            runs[^1] = last with { Source = last.Source with { End = end } };
        else
            runs.Add(new Run(text.Length, new SourceSpan(start, end), RunKind.Verbatim));
        text.Append(source, start, end - start);
    }

    /// <summary>Adds source as it stands, with each line ending as a break of the given kind.</summary>
    public void CopyLines(int start, int end, RunKind lineEnding = RunKind.Break)
    {
        foreach (var line in Lines.Of(source, start, end))
        {
            Copy(line.Start, line.End);
            if (line.End < end)
                Add('\n', lineEnding);
        }
    }

    /// <summary>Adds what an entity or escape stands for.</summary>
    public void Decode(string decoded, int start, int end)
    {
        if (decoded.AsSpan().ContainsAny('\n', '\r'))
        {
            Break();
        }
        else if (decoded.Length > 0)
        {
            runs.Add(new Run(text.Length, new SourceSpan(start, end), RunKind.Decoded));
            text.Append(decoded);
        }
    }

    /// <summary>Marks something in a sentence that is not prose, such as code, a picture or a placeholder.</summary>
    public void Gap() => Add(Run.StandIn, RunKind.Gap);

    /// <summary>Marks source that is not prose. Excerpts show it as written.</summary>
    public void Gap(int start, int end)
    {
        runs.Add(new Run(text.Length, new SourceSpan(start, end), RunKind.Gap));
        text.Append(Run.StandIn);
    }

    /// <summary>
    /// Adds prose that was drawn from a text within the source, such as a string with its escapes undone.
    /// </summary>
    /// <param name="inner">The prose.</param>
    /// <param name="outer">The source of a range of that text.</param>
    public void Embed(Passage inner, Func<SourceSpan, SourceSpan> outer)
    {
        for (var index = 0; index < inner.Runs.Count; index++)
        {
            var run = inner.Runs[index];
            var content = inner.Text[run.Start..inner.EndOf(index)];
            if (run.Kind == RunKind.Verbatim)
            {
                EmbedVerbatim(content, run.Source.Start, outer);
                continue;
            }

            runs.Add(new Run(text.Length, run.Source.Length > 0 ? outer(run.Source) : default, run.Kind));
            text.Append(content);
        }
    }

    /// <summary>Ends the line, unless it is empty.</summary>
    public void Break(RunKind kind = RunKind.Break)
    {
        if (text.Length > 0 && text[^1] != '\n')
            Add('\n', kind);
        else if (runs.Count > 0 && kind == RunKind.Break)
            runs[^1] = runs[^1] with { Kind = kind };
    }

    /// <summary>The prose so far. The builder starts again.</summary>
    public Passage Take()
    {
        var passage = new Passage(text.ToString(), runs);
        text.Clear();
        runs = [];
        return passage;
    }

    private void EmbedVerbatim(string content, int offset, Func<SourceSpan, SourceSpan> outer)
    {
        foreach (var character in content)
        {
            var (start, end) = outer(new SourceSpan(offset, ++offset));
            if (end - start == 1)
                Copy(start, end);
            else
                Decode(character.ToString(), start, end);
        }
    }

    private void Add(char character, RunKind kind)
    {
        runs.Add(new Run(text.Length, default, kind));
        text.Append(character);
    }
}
