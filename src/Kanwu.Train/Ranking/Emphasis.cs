using Kanwu.Ranking;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Ranking;

/// <summary>
/// What a lesson's weight is multiplied by for the last stage. The sifting forests must let every kind of mistake
/// through, so they learn from made-up ones in full; the last one would then cry wolf.
/// </summary>
/// <remarks>Chosen on held-out folds, by F1 for learners and typists and false alarms in clean text.</remarks>
internal static class Emphasis
{
    public const float Unedited = 1.1f;
    public const float Injected = 0.4f;

    /// <summary>A character dropped from a word. One that is typed twice counts in full.</summary>
    public const float Dropped = 0.45f;

    public const float OtherResized = 0.15f;

    /// <summary>For a set's silence on a missing or extra character, where it passes over all such.</summary>
    public const float UnmarkedLength = 0.5f;

    private const float Learners = 6;
    private const float Pupils = 3;

    /// <summary>For the one large set of everyday typing.</summary>
    private const float Typists = 1.6f;

    /// <summary>The share of an essay's emphasis that its corrected side has.</summary>
    private const float Correction = 5f / 6;

    /// <summary>
    /// For a native writer's clean sentence that reads as a learner's. Such chat is scarce in the lessons, and without
    /// it the forest takes all plain speech for faulty.
    /// </summary>
    private const float PlainSpeech = 7;

    public static float OfClean(float learnerOdds) => float.Lerp(1, PlainSpeech, LearnersProse.Likeness(learnerOdds));

    public static float Of(TrainingSet set, bool isCorrection) =>
        (
            set.IsByLearners ? Learners
            : set.IsEssays ? Pupils
            : set.Name == "cscd-ns" ? Typists
            : 1
        ) * (isCorrection ? Correction : 1);
}
