namespace Kanwu.Reader.Engine;

/// <summary>Where the upper layers are spared. The cache's keys hold these, since they shape a reading.</summary>
/// <param name="LeastDoubt">
/// The lower head's probability of a mistake at which the upper layers look at a token.
/// </param>
/// <param name="Reach">How many tokens on each side go up with it. The lower layers have read the rest.</param>
/// <param name="MaskReach">The same for a mask, which needs more.</param>
/// <param name="LeastToChoose">The probability of a wrong character at which its state is kept.</param>
internal readonly record struct ReadingDepth(float LeastDoubt, int Reach, int MaskReach, float LeastToChoose)
{
    /// <summary>Chosen on the forest's folds, as the cheapest that lose next to no real mistakes.</summary>
    public static ReadingDepth Usual => new(LeastDoubt: 0.06f, Reach: 5, MaskReach: 10, LeastToChoose: 0.004f);
}
