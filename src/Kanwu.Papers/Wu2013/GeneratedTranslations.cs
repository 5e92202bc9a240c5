using Kanwu.Papers.Confusions;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;

namespace Kanwu.Papers.Wu2013;

/// <summary>
/// Section 3.3: replace one character at a time, keep what the dictionary has, and weigh it by equation 1.
/// </summary>
/// <remarks>
/// Nothing here is learned from labelled mistakes: the sets are used whole, so their order plays no part.
/// </remarks>
internal sealed class GeneratedTranslations : ITranslationModel
{
    // Section 4.1: the shares of typos that are alike in sound, in shape, and in both.
    private const double SoundWeight = 0.7;
    private const double ShapeWeight = 0.5;
    private const double Overlap = 0.3;

    private static readonly Setting Confusions = Setting.Choice(
        "sets",
        ["SND+SHP+WT", "SND+SHP", "SND+WT", "FULL+WT"],
        "The confusion sets, and whether sound outweighs shape."
    );

    private static readonly Setting Equation = Setting.Choice(
        "equation",
        ["difference", "sum"],
        "The denominator of equation 1: as printed, or as the paper's Table 2 suggests."
    );

    private readonly PaperModel model;
    private readonly Candidates bySound;
    private readonly Candidates byShape;
    private readonly Candidates byEither;
    private readonly bool weighted;
    private readonly bool asPrinted;

    public GeneratedTranslations(PaperModel model, Settings settings)
    {
        this.model = model;
        var choice = settings.Choice(Confusions).Split('+');
        Likeness[] sounds = choice.Contains("snd")
            ? [Likeness.SameSound, Likeness.OtherTone, Likeness.NearSound]
            : [Likeness.SameSound, Likeness.OtherTone, Likeness.NearSound, Likeness.LooseSound];
        Likeness[] shapes = choice.Contains("shp")
            ? [Likeness.Cangjie1]
            : [Likeness.Cangjie1, Likeness.Cangjie2, Likeness.LooseShape];
        var sets = ConfusionSets.Chosen(model, settings);
        (bySound, byShape, byEither) = (sets.Of(sounds), sets.Of(shapes), sets.Of([.. sounds, .. shapes]));
        weighted = choice.Contains("wt");
        asPrinted = settings.Choice(Equation) == "difference";
    }

    public static Setting[] Settings => [Confusions, Equation];

    /// <summary>
    /// Equation 1, held to a probability of at most 1. Null where it is undefined: the typo is the commoner.
    /// </summary>
    public static double? Log10Probability(
        double translationFrequency,
        double candidateFrequency,
        double weight,
        bool asPrinted
    )
    {
        var denominator = translationFrequency + (asPrinted ? -candidateFrequency : candidateFrequency);
        return denominator > 0 ? Math.Min(0, Math.Log10(translationFrequency / denominator * weight)) : null;
    }

    public IEnumerable<Translation> Translate(ushort[] ids, Word[] words) =>
        from hypothesis in Suspects.Hypotheses(ids, words, model.EnlargedDictionary, byEither, withinRuns: false)
        let weight = Weight(ids[hypothesis.Position], hypothesis.Intended)
        let probability = Log10Probability(
            model.Frequencies.OfWord(hypothesis.Node),
            model.Frequencies.Count(ids.AsSpan(hypothesis.Range)),
            weight,
            asPrinted
        )
        where probability is not null
        orderby hypothesis.Start, hypothesis.Node
        select Translation.Of(ids, hypothesis.Start, hypothesis.Apply(ids)[hypothesis.Range], probability.Value);

    private double Weight(ushort written, ushort intended) =>
        (bySound.For(written).Contains(intended), byShape.For(written).Contains(intended)) switch
        {
            _ when !weighted => (SoundWeight + ShapeWeight) / 2,
            (true, true) => SoundWeight + ShapeWeight - Overlap,
            (true, false) => SoundWeight,
            _ => ShapeWeight,
        };
}
