using System.Globalization;

namespace Kanwu.LanguageModels;

/// <summary>The ARPA text format for back-off models. Its two sentence marks are one token here, token 0.</summary>
internal static class ArpaFile
{
    public const string Unknown = "<unk>";

    private const string Open = "<s>";
    private const string Close = "</s>";

    private static readonly double Ln10 = Math.Log(10);

    /// <summary>Reads a model. Where several n-grams map to the same tokens, the likeliest is kept.</summary>
    /// <param name="lines">The file's lines.</param>
    /// <param name="name">The file's name, for errors.</param>
    /// <param name="vocabulary">One more than the largest token.</param>
    /// <param name="tokenOf">A word's token, above 0; or -1 to drop the n-grams that hold it.</param>
    public static NgramList Read(IEnumerable<string> lines, string name, int vocabulary, Func<string, int> tokenOf)
    {
        List<Dictionary<(ulong, int), Ngram>> orders = [];
        var (number, opening) = (0, 0f);
        foreach (var line in lines)
        {
            number++;
            var fields = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (fields is ["\\end\\"] && orders.Count > 0)
            {
                orders[0][(0, 0)] = orders[0].GetValueOrDefault((0UL, 0)) with { LogBackoff = opening };
                return new NgramList(vocabulary, [.. orders.Select(order => order.Values.ToList())], IsClosed: false);
            }

            if (fields is [var heading] && heading == $"\\{orders.Count + 1}-grams:")
                StartOrder();
            else if (fields.Length > 0 && orders.Count > 0)
                Add(fields);
        }

        throw new KanwuException(
            $"{name}: this is not a whole ARPA file: it has no {(orders.Count == 0 ? "\\1-grams:" : "\\end\\")} line."
        );

        void StartOrder()
        {
            if (orders.Count >= NgramList.MaxOrder(vocabulary))
                throw Fault($"Kanwu reads up to {orders.Count}-grams for a vocabulary of this size");
            orders.Add([]);
        }

        void Add(string[] fields)
        {
            var order = orders.Count;
            if (fields.Length != order + 1 && fields.Length != order + 2)
                throw Fault($"expected a probability, {order} words and perhaps a back-off weight");
            var backoff = fields.Length == order + 2 ? Logarithm(fields[^1]) : 0;
            if (order == 1 && fields[1] == Open)
            {
                opening = backoff;
                return;
            }

            var (context, token) = (0UL, 0);
            foreach (var word in fields.AsSpan(1, order))
            {
                context = (context << NgramList.BitsFor(vocabulary)) | (uint)token;
                if ((token = word is Open or Close ? 0 : tokenOf(word)) < 0)
                    return;
            }

            var ngram = new Ngram(context, token, Logarithm(fields[0]), backoff);
            if (!orders[^1].TryGetValue((context, token), out var known) || known.LogProbability < ngram.LogProbability)
                orders[^1][(context, token)] = ngram;
        }

        float Logarithm(string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && !double.IsNaN(value)
                ? (float)(Math.Clamp(value, -99, 99) * Ln10)
                : throw Fault("expected a number");

        KanwuException Fault(string cause) => new($"{name}:{number}: {cause}.");
    }

    public static void Write(TextWriter writer, NgramList model, Func<int, string> wordOf)
    {
        writer.Write("\\data\\\n");
        foreach (var (index, ngrams) in model.Orders.Index())
            writer.Write($"ngram {index + 1}={ngrams.Count + (index == 0 ? 1 : 0)}\n");
        foreach (var (contextLength, ngrams) in model.Orders.Index())
        {
            writer.Write($"\n\\{contextLength + 1}-grams:\n");
            foreach (var ngram in ngrams)
            {
                if (contextLength == 0 && ngram.Token == 0)
                    writer.Write($"-99\t{Open}\t{Decimal(ngram.LogBackoff)}\n");
                var context = Enumerable
                    .Range(0, contextLength)
                    .Reverse()
                    .Select(back => (int)((ngram.Context >> (back * model.TokenBits)) & ((1UL << model.TokenBits) - 1)))
                    .Select(token => (token == 0 ? Open : wordOf(token)) + " ");
                var backoff =
                    ngram.Token == 0 || contextLength == model.Orders.Length - 1
                        ? ""
                        : "\t" + Decimal(ngram.LogBackoff);
                writer.Write(
                    $"{Decimal(ngram.LogProbability)}\t{string.Concat(context)}"
                        + $"{(ngram.Token == 0 ? Close : wordOf(ngram.Token))}{backoff}\n"
                );
            }
        }

        writer.Write("\n\\end\\\n");

        static string Decimal(float logarithm) => (logarithm / Ln10).ToString("0.######", CultureInfo.InvariantCulture);
    }
}
