using Kanwu.LanguageModels;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Train.Words;

/// <summary>
/// Draws sentences from the word trigram, so that a character model learns the general vocabulary that the corpus
/// lacks.
/// </summary>
internal sealed class WordModelText
{
    private const int MaxWords = 40;

    private readonly Dictionary<(int Length, ulong Context), (int[] Tokens, double[] Cumulative)> choices = [];
    private readonly Dictionary<int, ushort[]> spellings;
    private readonly int tokenBits;
    private readonly Random random = new(1);

    private WordModelText(NgramList model, Lexicon lexicon)
    {
        tokenBits = model.TokenBits;
        spellings = lexicon.Words().ToDictionary(word => word.Node, word => word.Word);
        foreach (var (length, ngrams) in model.Orders.Index())
        {
            foreach (var context in ngrams.GroupBy(ngram => ngram.Context))
            {
                var sum = 0.0;
                double[] cumulative = [.. context.Select(ngram => sum += Math.Exp(ngram.LogProbability))];
                choices[(length, context.Key)] = ([.. context.Select(ngram => ngram.Token)], cumulative);
            }
        }
    }

    /// <summary>About <paramref name="length"/> ids, each sentence closed by a boundary.</summary>
    public static List<ushort> Draw(NgramList model, Lexicon lexicon, int length)
    {
        var text = new WordModelText(model, lexicon);
        var stream = new List<ushort>(length + 1000);
        while (stream.Count < length)
            text.AddSentence(stream);
        return stream;
    }

    private void AddSentence(List<ushort> stream)
    {
        var history = 0UL;
        for (var words = 0; words < MaxWords; words++)
        {
            var token = Next(history, Math.Min(words + 1, 2));
            if (token < Alphabet.FirstHan && Alphabet.EndsSentence((ushort)token))
                break;

            // Open-gram closes a "sentence" at digits and Latin letters too; a symbol stands for the break.
            history = (history << tokenBits) | (uint)token;
            stream.AddRange(token == 0 ? [Alphabet.Symbol] : spellings.GetValueOrDefault(token) ?? [(ushort)token]);
        }

        stream.AddRange(Alphabet.Stop, Alphabet.Boundary);
    }

    /// <summary>
    /// Backs off less often than the model would, since a pair that it lists is real and a backed-off one seldom is.
    /// </summary>
    private int Next(ulong history, int longest)
    {
        for (var length = longest; ; length--)
        {
            if (!choices.TryGetValue((length, history & ((1UL << (length * tokenBits)) - 1)), out var listed))
                continue;
            var draw =
                random.NextDouble() * (length == 2 ? Math.Max(listed.Cumulative[^1], 0.9) : listed.Cumulative[^1]);
            var index = Array.BinarySearch(listed.Cumulative, draw);
            if ((index = index < 0 ? ~index : index) < listed.Tokens.Length)
                return listed.Tokens[index];
        }
    }
}
