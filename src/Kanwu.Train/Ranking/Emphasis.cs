namespace Kanwu.Train.Ranking;

/// <summary>
/// What a lesson's weight is multiplied by for the last forest. The sifting forests must let every kind of mistake
/// through, so they learn from made-up ones in full; the last one would then cry wolf.
/// </summary>
/// <remarks>Chosen on two held-out folds, where they add 0.015 of F1 for learners and for typists.</remarks>
internal static class Emphasis
{
    public const float Essays = 3;
    public const float CorrectedEssays = 2.5f;
    public const float Unedited = 0.8f;
    public const float Injected = 0.4f;

    /// <summary>A character dropped from a word. One that is typed twice counts in full.</summary>
    public const float Dropped = 0.45f;

    public const float OtherResized = 0.15f;
}
