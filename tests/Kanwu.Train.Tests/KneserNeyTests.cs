using Kanwu.LanguageModels;
using Kanwu.Train.LanguageModels;

namespace Kanwu.Train.Tests;

public class KneserNeyTests
{
    private const int Vocabulary = 12;

    [Fact]
    public void Agrees_with_a_case_worked_by_hand()
    {
        // "a b", "a b", "b": too little text for estimated discounts, so they are 0.5, 1 and 1.5.
        // Different tokens before each: end 1, a 1, b 2. Their discounts, 2 of 4, are spread over 3 tokens.
        var model = KneserNey.Estimate([0, 1, 2, 0, 1, 2, 0, 2, 0], 3, [1, 1]);
        const double A = (0.5 / 4) + (0.5 / 3),
            B = (1.0 / 4) + (0.5 / 3);
        Assert.Equal(A, Probability(model, [], 1), 5);
        Assert.Equal((1.0 / 3) + (1.5 / 3 * A), Probability(model, [0], 1), 5);
        Assert.Equal((0.5 / 3) + (1.5 / 3 * B), Probability(model, [0], 2), 5);
        Assert.Equal((1.0 / 2) + (1.0 / 2 * B), Probability(model, [1], 2), 5);
        Assert.Equal(1.0 / 2 * A, Probability(model, [1], 1), 5);
    }

    [Fact]
    public void Agrees_with_the_textbook_recursion_where_discounts_are_estimated()
    {
        var stream = Text(3000);
        var model = KneserNey.Estimate(stream, Vocabulary, [1, 1, 1, 1]);
        var textbook = new TextbookKneserNey(stream, Vocabulary, 4);
        Assert.NotEqual(0.5, textbook.Discount(4, 1));
        foreach (var context in Contexts(stream, 3).Take(150))
        {
            for (var token = 0; token < Vocabulary; token++)
                Assert.Equal(textbook.Probability(context, token), Probability(model, context, token), tolerance: 1e-5);
        }
    }

    [Theory]
    [InlineData(1, int.MaxValue)]
    [InlineData(2, int.MaxValue)]
    [InlineData(1, 200)]
    public void Every_contexts_probabilities_sum_to_one(int leastCount, int budget)
    {
        var stream = Text(1200);
        var model = KneserNey.Estimate(stream, Vocabulary, [1, 1, leastCount, leastCount, leastCount], budget);
        Assert.InRange(model.Orders.Skip(1).Sum(order => order.Count), 150, budget);
        foreach (var context in Contexts(stream, 4).Append([11, 11, 11, 11]))
            Assert.Equal(
                1,
                Enumerable.Range(0, Vocabulary).Sum(token => Probability(model, context, token)),
                tolerance: 1e-4
            );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_quantised_model_gives_the_same_costs(bool throughArpa)
    {
        var stream = Text(1200);
        var model = KneserNey.Estimate(stream, Vocabulary, [1, 1, 1, 1, 1], 600);
        var packed = new NgramModel(NgramModel.Pack(throughArpa ? ReadArpa(Arpa(model)) : model).ToReader());
        foreach (var context in Contexts(stream, 4).Take(200))
        {
            var state = packed.After(context[0]);
            foreach (var earlier in context[1..])
                packed.Next(ref state, earlier);
            for (var token = 0; token < Vocabulary; token++)
            {
                var next = state;
                Assert.Equal(
                    -Math.Log(Probability(model, context, token)),
                    Cost.Nats(packed.Next(ref next, token)),
                    tolerance: 0.21
                );
            }
        }
    }

    [Fact]
    public void A_damaged_ARPA_file_gives_a_model_or_our_own_error()
    {
        var (arpa, random, refused) = (Arpa(KneserNey.Estimate(Text(40), Vocabulary, [1, 1, 1])), new Random(1), 0);
        for (var round = 0; round < Fuzzing.Rounds(2000); round++)
        {
            try
            {
                var damaged = Fuzzing.Damage(
                    arpa,
                    ["\n", "\t", "NaN", "1e999", "-inf", "\\4-grams:\n", "\\end\\\n", "<s>", "ngram 1=99999999999\n"],
                    random
                );
                Assert.InRange(
                    new NgramModel(NgramModel.Pack(ReadArpa(damaged)).ToReader()).CostOf([0, 1, 2, 0]),
                    -2000,
                    3000
                );
            }
            catch (KanwuException)
            {
                refused++;
            }
        }

        Assert.True(refused > 100);
    }

    private static string Arpa(NgramList model)
    {
        using var writer = new StringWriter();
        ArpaFile.Write(writer, model, token => ((char)('a' + token)).ToString());
        return writer.ToString();
    }

    private static NgramList ReadArpa(string text) => ArpaFile.Read(text.Split('\n'), "test.arpa", Vocabulary, TokenOf);

    private static int TokenOf(string word) => word is [> 'a' and < 'm'] ? word[0] - 'a' : -1;

    private static ushort[] Text(int length)
    {
        var random = new Random(1);
        List<ushort> stream = [0];
        while (stream.Count < length)
            stream.AddRange([
                .. Enumerable
                    .Range(0, random.Next(1, 12))
                    .Select(_ => (ushort)(1 + (Math.Pow(random.NextDouble(), 2) * (Vocabulary - 2)))),
                0,
            ]);
        return [.. stream];
    }

    /// <summary>What precedes each token of the text, back to the start of its sentence at most.</summary>
    private static IEnumerable<int[]> Contexts(ushort[] stream, int length) =>
        from end in Enumerable.Range(1, stream.Length - 1)
        let sentenceStart = Array.LastIndexOf(stream, (ushort)0, end - 1)
        select Array.ConvertAll(stream[Math.Max(end - length, sentenceStart)..end], token => (int)token);

    private static double Probability(NgramList model, int[] context, int token) =>
        Find(model, context, token) is { } listed
            ? Math.Exp(listed.LogProbability)
            : Math.Exp(Find(model, context[..^1], context[^1])?.LogBackoff ?? 0)
                * Probability(model, context[1..], token);

    private static Ngram? Find(NgramList model, int[] context, int token)
    {
        var packed = context.Aggregate(0UL, (history, earlier) => (history << 16) | (uint)earlier);
        var index = model.Orders[context.Length].FindIndex(ngram => ngram.Context == packed && ngram.Token == token);
        return index < 0 ? null : model.Orders[context.Length][index];
    }
}
