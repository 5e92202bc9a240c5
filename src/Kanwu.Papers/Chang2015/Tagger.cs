using Kanwu.LanguageModels;
using Kanwu.Papers.Segmenting;
using Kanwu.Storage;
using Kanwu.Words;

namespace Kanwu.Papers.Chang2015;

/// <summary>The Universal Dependencies parts of speech, and the edge of a sentence.</summary>
internal enum Tag
{
    Edge,
    Noun,
    Propn,
    Pron,
    Verb,
    Aux,
    Adj,
    Adv,
    Adp,
    Det,
    Num,
    Part,
    Cconj,
    Sconj,
    Punct,
    X,
}

/// <summary>
/// A hidden Markov tagger. A word that the treebanks lack takes the tags of its class in the lexicon.
/// </summary>
internal sealed class Tagger(PartReader part, Lexicon lexicon)
{
    public const string Part = "papers-tagger";
    public const int TagCount = (int)Tag.X + 1;

    /// <summary>Room for every <see cref="WordClass"/>, once for single characters and once for longer words.</summary>
    public const int ClassCount = 64;

    /// <summary>P(tag | previous tag).</summary>
    private readonly Block<float> transitions = part.Array<float>(TagCount * TagCount);

    /// <summary>P(tag | class).</summary>
    private readonly Block<float> classTags = part.Array<float>(ClassCount * TagCount);
    private readonly Block<float> tagShares = part.Array<float>(TagCount);
    private readonly NgramTable counts = new(part);

    public static int ClassOf(WordEntry entry, int length) => (2 * (int)entry.Class) + (length == 1 ? 0 : 1);

    /// <summary>The key of a word's count with a tag; with <see cref="Tag.Edge"/>, of its count in all.</summary>
    public static ulong Key(ReadOnlySpan<ushort> word, Tag tag)
    {
        var key = (ulong)tag;
        foreach (var id in word)
            key = NgramTable.Key(key, id);
        return key;
    }

    /// <summary>
    /// The likeliest tags, by Viterbi's algorithm, and the logarithm of their probability with the words.
    /// </summary>
    public (Tag[] Tags, double LogProbability) Best(ushort[] ids, Word[] words)
    {
        var (scores, next) = (new double[TagCount], new double[TagCount]);
        var emissions = new double[TagCount];
        var before = new byte[words.Length * TagCount];
        var logScale = 0.0;
        scores[(int)Tag.Edge] = 1;
        for (var i = 0; i < words.Length; i++)
        {
            Emit(ids.AsSpan(words[i].Start..words[i].End), words[i].Node, emissions);
            for (var tag = 0; tag < TagCount; tag++)
            {
                (before[(i * TagCount) + tag], var score) = BestBefore(scores, tag);
                next[tag] = score * emissions[tag];
            }

            // Scaled at each word, lest a long clause underflow.
            var scale = next.Max();
            logScale += Math.Log(scale);
            for (var tag = 0; tag < TagCount; tag++)
                scores[tag] = next[tag] / scale;
        }

        var (last, closing) = BestBefore(scores, (int)Tag.Edge);
        var tags = new Tag[words.Length];
        for (var i = words.Length - 1; i >= 0; last = before[(i-- * TagCount) + last])
            tags[i] = (Tag)last;
        return (tags, logScale + Math.Log(closing));
    }

    /// <summary>
    /// The paper's standardised probability, by which sentences of different numbers of words compare.
    /// </summary>
    public double LogProbabilityPerWord(ushort[] ids, Word[] words) => Best(ids, words).LogProbability / words.Length;

    private (byte Tag, double Score) BestBefore(double[] scores, int tag)
    {
        var best = (Tag: (byte)0, Score: 0.0);
        var table = transitions.Span;
        for (byte previous = 0; previous < TagCount; previous++)
        {
            if (scores[previous] * table[(previous * TagCount) + tag] is var score && score > best.Score)
                best = (previous, score);
        }

        return best;
    }

    /// <summary>
    /// P(word | tag) by Bayes' rule, so that the word's frequency comes from the lexicon and not from the small
    /// treebanks.
    /// </summary>
    private void Emit(ReadOnlySpan<ushort> word, int node, double[] emissions)
    {
        var entry = lexicon[node];
        var share = node < Text.Alphabet.FirstHan ? 0.01 : Math.Exp(-Cost.Nats(entry.Cost));
        var total = Math.Max(0, counts.Find(Key(word, Tag.Edge)));
        for (var tag = 1; tag < TagCount; tag++)
        {
            var count = total == 0 ? 0 : Math.Clamp(counts.Find(Key(word, (Tag)tag)), 0, total);
            emissions[tag] =
                (count + classTags[(ClassOf(entry, word.Length) * TagCount) + tag])
                / (total + 1)
                * share
                / tagShares[tag];
        }
    }
}
