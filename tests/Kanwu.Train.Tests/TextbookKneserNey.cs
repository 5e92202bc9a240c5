namespace Kanwu.Train.Tests;

/// <summary>Chen and Goodman's equations over strings, sharing no code with the estimator.</summary>
internal sealed class TextbookKneserNey
{
    private readonly int vocabulary;
    private readonly Dictionary<string, int> counts;

    public TextbookKneserNey(ushort[] stream, int vocabulary, int order)
    {
        this.vocabulary = vocabulary;
        var raw = (
            from words in string.Concat(stream.Select(token => token == 0 ? ' ' : Letter(token)))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            let sentence = $"^{words}$"
            from length in Enumerable.Range(1, Math.Min(order, sentence.Length))
            from start in Enumerable.Range(0, sentence.Length - length + 1)
            select sentence.Substring(start, length)
        )
            .Where(ngram => ngram != "^")
            .CountBy(ngram => ngram)
            .ToDictionary();
        var preceded = raw.Keys.CountBy(ngram => ngram[1..]).ToDictionary();
        counts = raw.ToDictionary(
            ngram => ngram.Key,
            ngram => ngram.Key.Length == order || ngram.Key[0] == '^' ? ngram.Value : preceded[ngram.Key]
        );
        Discounts = [.. Enumerable.Range(0, order + 1).Select(EstimateDiscounts)];
    }

    private double[][] Discounts { get; }

    public double Discount(int length, int count) => Discounts[length][Math.Min(count, 3)];

    public double Probability(int[] context, int token)
    {
        var letters = string.Concat(context.Select(earlier => earlier == 0 ? '^' : Letter(earlier)));
        return Probability(letters, token == 0 ? '$' : Letter(token));
    }

    private static char Letter(int token) => (char)('a' + token);

    private double[] EstimateDiscounts(int length)
    {
        double N(int count) => counts.Count(ngram => ngram.Key.Length == length && ngram.Value == count);
        var y = N(1) / (N(1) + (2 * N(2)));
        double[] discounts = [0, 1 - (2 * y * N(2) / N(1)), 2 - (3 * y * N(3) / N(2)), 3 - (4 * y * N(4) / N(3))];
        return discounts is [_, > 0 and < 1, > 0 and < 2, > 0 and < 3] ? discounts : [0, 0.5, 1, 1.5];
    }

    private double Probability(string context, char token)
    {
        var lower = context.Length == 0 ? 1.0 / vocabulary : Probability(context[1..], token);
        var following = "$bcdefghijklmnop".Select(next => counts.GetValueOrDefault(context + next)).ToList();
        var count = counts.GetValueOrDefault(context + token);
        var reserved = following.Sum(other => Discount(context.Length + 1, other));
        return following.Sum() == 0
            ? lower
            : (count - Discount(context.Length + 1, count) + (reserved * lower)) / following.Sum();
    }
}
