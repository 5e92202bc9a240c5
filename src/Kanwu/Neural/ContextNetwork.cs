using Kanwu.Storage;

namespace Kanwu.Neural;

/// <summary>
/// The weights of a cloze model: two towers of gated convolutions read up to a blank from each side,
/// and feed-forward blocks join them to score what belongs in it.
/// </summary>
internal sealed class ContextNetwork
{
    private const int MaxWidth = 4096;

    public ContextNetwork(PartReader part, int alphabetSize)
    {
        Shape = part.Value<NetworkShape>();
        var (width, head, hidden) = (Shape.TowerWidth, Shape.HeadWidth, Shape.HiddenWidth);
        foreach (var size in (ReadOnlySpan<int>)[Shape.CharacterWidth, Shape.PairWidth, head, hidden])
            part.Require(
                size is > 0 and <= MaxWidth && size % QuantisedMatrix.Lane == 0 && Shape.Blocks is >= 0 and <= 32,
                "its sizes are not valid"
            );
        Characters = new(part, alphabetSize, Shape.CharacterWidth);
        Pairs = new(part, NetworkShape.PairBuckets, Shape.PairWidth);
        Convolutions = new QuantisedMatrix[2 * NetworkShape.Dilations.Length];
        for (var i = 0; i < Convolutions.Length; i++)
            Convolutions[i] = new(part, 2 * width, NetworkShape.Taps * width);
        Join = new(part, head, 2 * width);
        Blocks = new QuantisedMatrix[2 * Shape.Blocks];
        for (var i = 0; i < Blocks.Length; i++)
            Blocks[i] = i % 2 == 0 ? new(part, 2 * hidden, head) : new(part, head, hidden);
        Outputs = new(part, alphabetSize, head);
    }

    public NetworkShape Shape { get; }

    public QuantisedMatrix Characters { get; }

    public QuantisedMatrix Pairs { get; }

    /// <summary>The left tower's layers, then the right's.</summary>
    public QuantisedMatrix[] Convolutions { get; }

    public QuantisedMatrix Join { get; }

    /// <summary>Each block's matrix up, then its matrix down.</summary>
    public QuantisedMatrix[] Blocks { get; }

    public QuantisedMatrix Outputs { get; }
}
