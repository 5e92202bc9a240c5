namespace Kanwu.Reports;

/// <summary>Exercises on a class's commonest errors, in its own sentences and without names.</summary>
/// <param name="Choices">Sentences with a gap, to fill with the right or the wrong character.</param>
/// <param name="Searches">Sentences with one mistake to find.</param>
internal sealed record PracticeSheet(IReadOnlyList<Mistake> Choices, IReadOnlyList<Mistake> Searches)
{
    private const int MostPerPart = 10;

    /// <summary>The characters that a sentence needs besides the gap, to settle the answer.</summary>
    private const int LeastContext = 3;

    /// <summary>No sentence is used twice, since one exercise would answer the other.</summary>
    public static PracticeSheet For(IReadOnlyList<CommonError> errors)
    {
        var choices = Pick(errors, mistake => mistake.Wrong.Length == mistake.Right.Length, []);
        return new PracticeSheet(choices, Pick(errors, _ => true, choices));
    }

    /// <summary>The two answers to offer, in an order that says nothing of which is right.</summary>
    public static string[] Options(Mistake mistake) =>
        [.. new[] { mistake.Wrong, mistake.Right }.Order(StringComparer.Ordinal)];

    private static List<Mistake> Pick(IReadOnlyList<CommonError> errors, Func<Mistake, bool> fits, List<Mistake> taken)
    {
        // A pronoun is settled by an earlier sentence, which the sheet does not show.
        var picked = new List<Mistake>();
        foreach (
            var error in errors
                .Where(error => error.Kind != FindingKind.Pronoun)
                .TakeWhile(_ => picked.Count < MostPerPart)
        )
        {
            var usable = error.Mistakes.Where(mistake =>
                fits(mistake) && mistake.Before.Length + mistake.After.Length >= LeastContext
            );
            picked.AddRange(
                usable.Where(mistake => !taken.Concat(picked).Any(mistake.SharesSentenceWith)).Take(1).ToList()
            );
        }

        return picked;
    }
}
