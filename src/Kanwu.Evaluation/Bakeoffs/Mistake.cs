namespace Kanwu.Evaluation.Bakeoffs;

/// <summary>
/// An annotation of the bake-offs' SGML: a position, and the phrase around it as written and as corrected.
/// </summary>
internal sealed record Mistake(string Id, int Position, int Line, string Wrong = "", string Right = "")
{
    /// <summary>How far a position may be miscounted.</summary>
    private const int Slack = 20;

    private const int LongestPhrase = 200;

    /// <summary>The corrections that this makes in its passage, or none if the phrase is not there.</summary>
    /// <remarks>
    /// Some positions are miscounted and some phrases miscopied, so the closest fit near the position wins.
    /// </remarks>
    public List<Correction> PlaceIn(string[] passage)
    {
        var wrong = Alignment.Characters(Wrong);
        if (
            Math.Max(Wrong.Length, Right.Length) > LongestPhrase
            || Right.Length == 0
            || Position > passage.Length + Slack
        )
            return [];
        var changes = Alignment.Between(Wrong, Right);
        if (wrong.Length == 0 || changes.Count == 0)
            return [];

        var fits =
            from start in Enumerable.Range(Position - wrong.Length - Slack, wrong.Length + (2 * Slack))
            where changes.All(change => Agrees(start, change.Position - 1))
            let distance = changes.Min(change => Math.Abs(start + change.Position - Position))
            let agreeing = Enumerable.Range(0, wrong.Length).Count(i => Agrees(start, i))
            where distance == 0 || agreeing == wrong.Length
            orderby agreeing descending, distance
            select changes.ConvertAll(change => change with { Position = start + change.Position });
        return fits.FirstOrDefault([]);

        bool Agrees(int start, int i) => (uint)(start + i) < passage.Length && passage[start + i] == wrong[i];
    }
}
