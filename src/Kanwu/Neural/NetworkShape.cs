namespace Kanwu.Neural;

/// <summary>The sizes of the context network, which the trainer and the checker share.</summary>
/// <param name="CharacterWidth">Numbers in a character's embedding.</param>
/// <param name="PairWidth">Numbers in the embedding of two neighbouring characters.</param>
/// <param name="HeadWidth">The width of the blocks that join the two towers.</param>
/// <param name="HiddenWidth">The width inside such a block.</param>
/// <param name="Blocks">How many such blocks there are.</param>
internal readonly record struct NetworkShape(
    int CharacterWidth,
    int PairWidth,
    int HeadWidth,
    int HiddenWidth,
    int Blocks
)
{
    public const string Part = "network";

    public const int PairBuckets = 1 << 16;

    /// <summary>Positions that one convolution reads.</summary>
    public const int Taps = 3;

    public const float NormEpsilon = 1e-5f;

    public static ReadOnlySpan<int> Dilations => [1, 1, 3];

    public int TowerWidth => CharacterWidth + PairWidth;

    public static int PairBucket(ushort first, ushort second) =>
        (int)(((((ulong)first << 16) | second) * 0x9E3779B97F4A7C15) >> 48);
}
