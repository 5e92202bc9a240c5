namespace Kanwu.Documents.Prose;

/// <summary>Prose that the checker takes as one document, with a map back to the source.</summary>
internal sealed class Passage(string text, List<Run> runs)
{
    public string Text => text;

    public IReadOnlyList<Run> Runs => runs;

    /// <summary>The source of each code unit of a range, or null if the range takes in anything but prose.</summary>
    public SourceSpan[]? Sources(int start, int length)
    {
        var sources = new SourceSpan[length];
        for (int i = 0, index = RunAt(start); i < length; i++)
        {
            if (start + i == EndOf(index))
                index++;
            var run = runs[index];
            if (run.Kind is not (RunKind.Verbatim or RunKind.Decoded))
                return null;
            var offset = run.Source.Start + start + i - run.Start;
            sources[i] = run.Kind == RunKind.Verbatim ? new SourceSpan(offset, offset + 1) : run.Source;
        }

        return sources;
    }

    /// <summary>The passage made of some ranges of this one, which are in order.</summary>
    public Passage Keep(IEnumerable<SourceSpan> ranges)
    {
        var kept = new System.Text.StringBuilder();
        var keptRuns = new List<Run>();
        foreach (var range in ranges.Where(range => range.Length > 0))
        {
            for (var index = RunAt(range.Start); index < runs.Count && runs[index].Start < range.End; index++)
            {
                var run = runs[index];
                var (from, to) = (Math.Max(run.Start, range.Start), Math.Min(EndOf(index), range.End));
                var shift = run.Source.Start - run.Start;
                keptRuns.Add(new Run(kept.Length, run.Kind == RunKind.Verbatim ? new SourceSpan(from + shift, to + shift) : run.Source, run.Kind));
                kept.Append(text, from, to - from);
            }
        }

        return new Passage(kept.ToString(), keptRuns);
    }

    private int EndOf(int index) => index + 1 < runs.Count ? runs[index + 1].Start : text.Length;

    private int RunAt(int offset) => Sorted.LastAtOrBefore(runs, offset, run => run.Start);
}
