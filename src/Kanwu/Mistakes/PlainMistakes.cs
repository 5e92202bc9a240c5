using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Text;

namespace Kanwu.Mistakes;

/// <summary>The kinds of mistake that are found by rule, because no labelled set has enough of them.</summary>
internal static class PlainMistakes
{
    /// <summary>
    /// Rules that edit folded text. Each is asked at every open token, and what they find is mended before ranking.
    /// </summary>
    public static readonly Func<Sentence, int, CheckingModel, Verdict?>[] BeforeRanking =
    [
        (sentence, at, model) => model.FixedExpressions.At(sentence, at),
        RepeatedWords.At,
        DoubledDe.At,
    ];

    /// <summary>Rules that look at what folding hides.</summary>
    public static readonly Func<Sentence, Passage, IEnumerable<Finding>>[] AsWritten = [FormErrors.In, LeftReadings.In];
}
