using System.Runtime.InteropServices;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Reader.Caching;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;

namespace Kanwu.Train.Ranking;

/// <summary>
/// Asks the pretrained model about likely edits of unedited text, whose real typos must not be taught as right.
/// </summary>
internal sealed class TypoScreen(Weights weights, Alphabet alphabet, string work) : IDisposable
{
    /// <summary>The log-odds, by the earlier stages, at which an edit is worth asking about.</summary>
    private const float LeastScore = -0.5f;
    private const int Context = 16;

    private readonly Encoder encoder = new(weights, new EncoderGraphs(weights, tagger: null));
    private readonly Tokeniser tokeniser = new(weights, alphabet);
    private readonly ReadingCache cache = new(
        weights.Fingerprint(),
        new DiskCache(Path.Combine(work, "typos"), 1L << 32)
    );

    /// <summary>
    /// By how many nats the model prefers the edit, less the channel's cost; null if it is not asked.
    /// </summary>
    public float? Margin(Sentence sentence, Candidate candidate, float earlierScore)
    {
        var edit = candidate.Edit;
        if (earlierScore < LeastScore || edit.Type != EditType.Substitute)
            return null;
        var tokens = tokeniser.Tokens(sentence);
        var (at, vocabulary) = (edit.Start - 1, tokeniser.Vocabulary);
        var (written, intended) = (tokens[at], tokeniser[edit.First]);
        if (written == vocabulary.Unknown || written >= weights.Shape.Predicted || intended == vocabulary.Unknown)
            return null;
        var before = tokens[Math.Max(0, at - Context)..at];
        int[] row =
        [
            vocabulary.Start,
            .. before,
            vocabulary.Mask,
            .. tokens.Skip(at + 1).Take(Context),
            vocabulary.End,
        ];
        var gain = cache.GetOrAdd(MemoryMarshal.AsBytes<int>([.. row, written, intended]), () =>
        {
            var scores = encoder.Predict(row, before.Length + 1);
            return BitConverter.GetBytes(scores[intended] - scores[written]);
        });
        return BitConverter.ToSingle(gain) - candidate[Feature.ChannelCost];
    }

    public void Dispose() => encoder.Dispose();
}
