namespace Kanwu.LanguageModels;

/// <summary>One line of a back-off model. Logarithms are natural.</summary>
/// <param name="Context">The earlier tokens, packed with the latest in the lowest bits.</param>
/// <param name="Token">The token predicted.</param>
/// <param name="LogProbability">Of the token after the context.</param>
/// <param name="LogBackoff">Added when this n-gram is a context and lacks the token asked for.</param>
internal readonly record struct Ngram(ulong Context, int Token, float LogProbability, float LogBackoff);

/// <summary>
/// A back-off model in full precision, on its way to or from a file. Token 0 opens and closes sentences.
/// </summary>
/// <param name="Vocabulary">Tokens are below this.</param>
/// <param name="Orders">The unigrams, the bigrams and so on.</param>
/// <param name="IsClosed">Whether every n-gram's tail is listed too, which lets a query stop at its first miss.</param>
internal sealed record NgramList(int Vocabulary, List<Ngram>[] Orders, bool IsClosed)
{
    public int TokenBits => BitsFor(Vocabulary);

    public static int BitsFor(int vocabulary) => vocabulary <= 1 << 16 ? 16 : 21;

    public static int MaxOrder(int vocabulary) => (64 / BitsFor(vocabulary)) + 1;
}
