using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;

namespace Kanwu.Reader.Ranking;

/// <summary>The model's log-probabilities for what belongs at one position, by folded id.</summary>
internal sealed class Choices
{
    /// <summary>For a character that the pretrained vocabulary lacks: about what a rare one that it has gets.</summary>
    private const float Unlisted = -14;

    private readonly float[] scores;
    private readonly Tokeniser tokeniser;

    private Choices(float[] scores, Tokeniser tokeniser, float nothing)
    {
        (this.scores, this.tokeniser) = (scores, tokeniser);
        nothing = Math.Clamp(nothing, 1e-6f, 1 - 1e-6f);
        (Nothing, Something) = (MathF.Log(nothing), MathF.Log(1 - nothing));
    }

    /// <summary>That no character belongs here.</summary>
    public float Nothing { get; }

    public float Something { get; }

    /// <summary>Of the likeliest entry, which may be a mark, or nothing.</summary>
    public float Best => Math.Max(Nothing, Something + scores.Max());

    public float Entropy => -scores.Sum(score => score > Unlisted ? score * MathF.Exp(score) : 0);

    public float this[ushort id] => id == Alphabet.Nothing ? Nothing : OfToken(tokeniser[id]);

    public static Choices ForMask(float[] scores, float nothing, Tokeniser tokeniser) =>
        new(scores, tokeniser, nothing);

    /// <summary>What a token stands for, given that it is the wrong character.</summary>
    public static Choices ForWrong(float[] scores, int token, ReadOnlySpan<Confusion> confusions, Tokeniser tokeniser)
    {
        ChannelBias.Add(scores, token, confusions, tokeniser);
        var most = scores.Max();
        var sum = most + MathF.Log(scores.Sum(score => MathF.Exp(score - most)));
        return new Choices(Array.ConvertAll(scores, score => score - sum), tokeniser, nothing: 0);
    }

    public float OfToken(int token) =>
        token < scores.Length && token != tokeniser.Vocabulary.Unknown ? Something + scores[token] : Unlisted;

    /// <summary>The Han characters that are at least this likely, likeliest first.</summary>
    public List<ushort> Likeliest(int most, float least)
    {
        List<ushort> likely = [];
        for (var id = Alphabet.FirstHan; id < tokeniser.AlphabetSize; id++)
        {
            if (this[id] >= least)
                likely.Add(id);
        }

        return [.. likely.OrderByDescending(id => this[id]).Take(most)];
    }

    /// <summary>The log-probability that one of these was meant, and miswritten.</summary>
    public float OfAny(ReadOnlySpan<Confusion> confusions)
    {
        var sum = 1e-20f;
        foreach (var confusion in confusions)
            sum += MathF.Exp(this[confusion.Intended] - Cost.Nats(confusion.Cost));
        return MathF.Log(sum);
    }
}
