using Kanwu.Cli.Inputs;
using Kanwu.Documents;

namespace Kanwu.Cli.Findings;

/// <summary>A flagged word, as it is written.</summary>
/// <param name="Word">The word.</param>
/// <param name="Count">How many findings listing it would silence.</param>
/// <param name="Files">How many files those are in.</param>
/// <param name="Example">The first of them: its place and its line.</param>
internal sealed record Term(string Word, int Count, int Files, string Example);

/// <summary>Counts findings by the word that would have to be listed to silence them.</summary>
internal sealed class TermTally
{
    private const int LeastCount = 2;

    private readonly List<Sighting> sightings = [];

    public void Add(Input input, DocumentFinding finding)
    {
        // The user asked for this correction, so it is not their vocabulary.
        if (finding.Finding is { Kind: FindingKind.Custom, Suggestions: [{ Confidence: 1 }, ..] })
            return;
        var example = $"{finding.Location(input)}: {finding.Excerpt.Trim()}";
        sightings.Add(new Sighting(WordsFor(finding, input.Checker), input.Name, example));
    }

    /// <summary>The words that were flagged more than once, commonest first.</summary>
    public IEnumerable<Term> Recurring()
    {
        var counts = sightings.SelectMany(sighting => sighting.Words).CountBy(word => word).ToDictionary();
        return sightings
            .Where(sighting => sighting.Words.Length > 0)
            .GroupBy(sighting => sighting.Words.MaxBy(word => counts[word])!)
            .Select(same => new Term(
                same.Key,
                same.Count(),
                same.CountBy(one => one.File).Count(),
                same.First().Example
            ))
            .Where(term => term.Count >= LeastCount)
            .OrderByDescending(term => term.Count)
            .ThenBy(term => term.Word, StringComparer.Ordinal);
    }

    /// <summary>Listing one character would hide every mistake in it, so a lone one takes a neighbour.</summary>
    private static string[] WordsFor(DocumentFinding finding, Checker checker)
    {
        var written = finding.Finding.Original;
        if (FlaggedWord.Of(finding, checker).Around(written) is { Length: > 1 } word)
            return [word];
        var (before, after) = FlaggedWord.Neighbours(finding, 1);
        return [.. new[] { before + written, written + after }.Where(pair => pair.Length > 1).Distinct()];
    }

    private sealed record Sighting(string[] Words, string File, string Example);
}
