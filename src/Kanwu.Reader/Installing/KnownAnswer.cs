using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;

namespace Kanwu.Reader.Installing;

/// <summary>What the right model predicts for a blank. Another model of the same shape predicts otherwise.</summary>
/// <param name="Text">Characters of the vocabulary, with an underscore for the blank.</param>
/// <param name="Choices">Characters for the blank, with their log-probabilities.</param>
internal sealed record KnownAnswer(string Text, (char Character, float LogProbability)[] Choices)
{
    private const char Blank = '_';

    /// <summary>The log-probability of each predicted entry for a text's blank, without our adapters.</summary>
    public static float[] Predict(Encoder encoder, string text)
    {
        var vocabulary = encoder.Weights.Vocabulary;
        var tokens = text.Select(character => character == Blank ? vocabulary.Mask : vocabulary[character]);
        return encoder.Predict([vocabulary.Start, .. tokens, vocabulary.End], 1 + text.IndexOf(Blank));
    }

    /// <summary>In nats. Rounding to 8 bits moves a choice by less than this, and an unlikely one the most.</summary>
    public static float Tolerance(float logProbability) => 0.3f - (0.2f * logProbability);

    public bool IsGivenBy(Weights weights)
    {
        using var encoder = new Encoder(weights, new EncoderGraphs(weights, tagger: null));
        var scores = Predict(encoder, Text);
        return Choices.All(choice =>
            weights.Vocabulary[choice.Character] is var token
            && token < scores.Length
            && Math.Abs(scores[token] - choice.LogProbability) <= Tolerance(choice.LogProbability)
        );
    }
}
