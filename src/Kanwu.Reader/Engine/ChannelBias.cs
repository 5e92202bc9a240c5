using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Reader.Pretrained;

namespace Kanwu.Reader.Engine;

/// <summary>
/// The pretrained model cannot hear, so the error model tilts its choice of what a wrong character stands for.
/// </summary>
internal static class ChannelBias
{
    /// <summary>The tagger is trained with these two, so changing either means training it again.</summary>
    private const float Weight = 0.7f;
    private const float MostCost = 14;

    /// <summary>Favours what the written character is confused with, and rules that character itself out.</summary>
    public static void Add(Span<float> scores, int written, ReadOnlySpan<Confusion> confusions, Tokeniser tokeniser)
    {
        foreach (var confusion in confusions)
        {
            if (tokeniser[confusion.Intended] is var token && token != tokeniser.Vocabulary.Unknown)
                scores[token] += Weight * Math.Max(0, MostCost - Cost.Nats(confusion.Cost));
        }

        if (written < scores.Length)
            scores[written] = -100;
    }
}
