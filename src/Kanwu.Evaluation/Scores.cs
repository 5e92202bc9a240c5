namespace Kanwu.Evaluation;

/// <summary>
/// Everything counted in one run over a set. Sentences are counted three times, each stricter about a hit.
/// </summary>
/// <param name="Flagged">A hit is a faulty sentence with any change.</param>
/// <param name="Located">A hit has changes at exactly the wrong characters.</param>
/// <param name="Corrected">A hit has exactly the right changes.</param>
/// <param name="Characters">The counts by character.</param>
/// <param name="PositionsOnly">
/// The truth or the result gives no characters, so the counts of corrections mean nothing.
/// </param>
internal readonly record struct Scores(
    SentenceScore Flagged,
    SentenceScore Located,
    SentenceScore Corrected,
    CharacterScore Characters,
    bool PositionsOnly
)
{
    /// <summary>Pairs answers by id. A sentence that the result leaves out counts as unchanged.</summary>
    public static Scores Of(IEnumerable<Answer> truth, IEnumerable<Answer> result)
    {
        var found = result.ToDictionary(answer => answer.Id, answer => answer.Corrections);
        return truth.Aggregate(default(Scores), (scores, answer) =>
            scores.Add(answer.Corrections, found.GetValueOrDefault(answer.Id, []))
        );
    }

    private Scores Add(IReadOnlyList<Correction> truth, IReadOnlyList<Correction> result)
    {
        var wrong = truth.Select(correction => correction.Position).ToHashSet();
        var reported = result.Select(correction => correction.Position).ToHashSet();
        var (faulty, changed) = (wrong.Count > 0, reported.Count > 0);
        return new Scores(
            Flagged.Add(faulty, changed, changed),
            Located.Add(faulty, changed, wrong.SetEquals(reported)),
            Corrected.Add(faulty, changed, truth.ToHashSet().SetEquals(result)),
            Characters.Add(
                wrong.Count,
                reported.Count,
                wrong.Count(reported.Contains),
                truth.Intersect(result).DistinctBy(c => c.Position).Count()
            ),
            PositionsOnly || truth.Concat(result).Any(correction => correction.Text is null)
        );
    }
}
