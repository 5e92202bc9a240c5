namespace Kanwu.Documents.Prose;

/// <summary>Places the checker's findings in a document's source.</summary>
internal sealed class FindingLocator(Document document, IgnoredRanges ignored)
{
    /// <summary>How many code units of context a finding keeps on each side.</summary>
    private const int Reach = 40;

    private readonly LineCounter lines = new(document.Text);
    private readonly LineOrigin origin = document.Origin.GetValueOrDefault();

    public CheckedPassage Locate(Passage passage, IReadOnlyList<Finding> findings)
    {
        var kept = new List<Finding>();
        var located = new List<DocumentFinding>();
        foreach (var finding in findings)
        {
            if (
                passage.Sources(finding.Offset, finding.Length) is not { } sources
                || ignored.Contains(sources[0].Start)
            )
                continue;
            kept.Add(finding);
            located.Add(Locate(passage, finding, sources));
        }

        var first = passage.Runs.FirstOrDefault(run => run.Source.Length > 0);
        return new CheckedPassage(passage.Text, kept, located, document.Source.PlaceOf(first.Source.Start))
        {
            Gaps = passage.Runs.Where(run => run.Kind == RunKind.Gap).Select(run => run.Start),
        };
    }

    private DocumentFinding Locate(Passage passage, Finding finding, SourceSpan[] sources)
    {
        var prose = passage.Text;
        var start = lines.At(sources[0].Start);
        var end = lines.At(sources[^1].End);
        var context = Context(prose, finding);
        var before = Excerpts.Of(passage, context.Start, finding.Offset, document.Text);
        return new DocumentFinding(document, finding with { Offset = origin.Offset + sources[0].Start }, sources)
        {
            Line = origin.Lines + start.Line,
            Column = start.Column,
            EndLine = origin.Lines + end.Line,
            EndColumn = end.Column,
            Place = document.Source.PlaceOf(sources[0].Start),
            Context = prose[context.Start..context.End],
            ContextOffset = finding.Offset - context.Start,
            Excerpt = before + Excerpts.Of(passage, finding.Offset, context.End, document.Text),
            ExcerptOffset = before.Length,
        };
    }

    private static SourceSpan Context(string prose, Finding finding)
    {
        var start = Math.Max(0, finding.Offset - Reach);
        start += prose.AsSpan(start..finding.Offset).LastIndexOf('\n') + 1;
        var end = Lines.End(prose, finding.End, Math.Min(prose.Length, finding.End + Reach));
        return new SourceSpan(
            start < finding.Offset && char.IsLowSurrogate(prose[start]) ? start + 1 : start,
            end > finding.End && char.IsHighSurrogate(prose[end - 1]) ? end - 1 : end
        );
    }
}
