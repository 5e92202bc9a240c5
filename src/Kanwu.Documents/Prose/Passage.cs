using System.Text;

namespace Kanwu.Documents.Prose;

/// <summary>Prose that the checker takes as one document, with a map back to the source.</summary>
internal sealed class Passage(string text, List<Run> runs)
{
    /// <summary>The length from which a document is cut into passages.</summary>
    public const int LongLength = 1 << 18;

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

    /// <summary>Where a run ends in the passage.</summary>
    public int EndOf(int index) => index + 1 < runs.Count ? runs[index + 1].Start : text.Length;

    /// <summary>The source of the gap at an offset, or null if there is no gap there.</summary>
    public SourceSpan? GapAt(int offset) => runs[RunAt(offset)] is { Kind: RunKind.Gap } gap ? gap.Source : null;

    /// <summary>This passage with gaps in place of what came from some ranges of the source.</summary>
    public Passage WithoutSource(SourceRanges hidden)
    {
        var removed = new List<SourceSpan>();
        for (var index = 0; index < runs.Count && hidden.Spans.Count > 0; index++)
        {
            var run = runs[index];
            var shift = run.Start - run.Source.Start;
            foreach (var part in run.Source.Length > 0 ? hidden.Within(run.Source) : [])
            {
                removed.Add(
                    run.Kind == RunKind.Verbatim
                        ? new SourceSpan(part.Start + shift, part.End + shift)
                        : new SourceSpan(run.Start, EndOf(index))
                );
            }
        }

        return Without(new SourceRanges(removed).Spans, leaveGaps: true);
    }

    /// <summary>One range of this passage.</summary>
    public Passage Slice(SourceSpan range)
    {
        var (kept, keptRuns) = (new StringBuilder(range.Length), new List<Run>());
        CopyTo(kept, keptRuns, range.Start, range.End);
        return new Passage(kept.ToString(), keptRuns);
    }

    /// <summary>
    /// This passage less some ranges, which are in order. Each is closed up, or leaves a <see cref="RunKind.Gap"/>.
    /// </summary>
    public Passage Without(List<SourceSpan> removed, bool leaveGaps = false)
    {
        if (removed.Count == 0)
            return this;
        var (kept, keptRuns) = (new StringBuilder(text.Length), new List<Run>());
        var start = 0;
        foreach (var range in removed)
        {
            CopyTo(kept, keptRuns, start, range.Start);
            start = range.End;
            if (!leaveGaps)
                continue;
            keptRuns.Add(new Run(kept.Length, SourceOf(range), RunKind.Gap));
            kept.Append(Run.StandIn);
        }

        CopyTo(kept, keptRuns, start, text.Length);
        return new Passage(kept.ToString(), keptRuns);
    }

    private void CopyTo(StringBuilder kept, List<Run> keptRuns, int start, int end)
    {
        for (var index = RunAt(start); start < end; index++)
        {
            var run = runs[index];
            var (stop, shift) = (Math.Min(EndOf(index), end), run.Source.Start - run.Start);
            keptRuns.Add(
                new Run(
                    kept.Length,
                    run.Kind == RunKind.Verbatim ? new SourceSpan(start + shift, stop + shift) : run.Source,
                    run.Kind
                )
            );
            kept.Append(text, start, stop - start);
            start = stop;
        }
    }

    private SourceSpan SourceOf(SourceSpan range) =>
        (Sources(range.Start, 1), Sources(range.End - 1, 1)) is ([var first], [var last]) && first.Start < last.End
            ? new SourceSpan(first.Start, last.End)
            : default;

    private int RunAt(int offset) => Sorted.LastAtOrBefore(runs, offset, run => run.Start);
}
