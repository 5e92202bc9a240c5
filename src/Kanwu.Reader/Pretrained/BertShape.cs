namespace Kanwu.Reader.Pretrained;

/// <summary>A matrix that maps <paramref name="Inputs"/> numbers to <paramref name="Outputs"/>, with a bias.</summary>
/// <param name="Name">Its name in the converted model.</param>
/// <param name="Inputs">Its columns.</param>
/// <param name="Outputs">Its rows.</param>
/// <param name="Sources">The hub's names for the matrices that are stacked to make it.</param>
internal sealed record Dense(string Name, int Inputs, int Outputs, params string[] Sources);

/// <summary>One transformer layer's matrices, and the hub's names for its two layer norms.</summary>
internal sealed record Layer(Dense Attend, Dense Mix, string MixNorm, Dense Widen, Dense Narrow, string NarrowNorm)
{
    public Dense[] Matrices => [Attend, Mix, Widen, Narrow];
}

/// <summary>The sizes of a BERT model, and the names of its tensors.</summary>
/// <param name="Layers">Transformer layers.</param>
/// <param name="Width">Numbers in a token's state.</param>
/// <param name="Heads">Attention heads.</param>
/// <param name="Inner">The width of a feed-forward block.</param>
/// <param name="Tokens">Entries of the vocabulary.</param>
/// <param name="Predicted">How many of its first entries a mask may be filled with: marks and characters.</param>
/// <param name="Positions">The most tokens in a row.</param>
internal readonly record struct BertShape(
    int Layers,
    int Width,
    int Heads,
    int Inner,
    int Tokens,
    int Predicted,
    int Positions
)
{
    public const string EmbeddingNorm = "bert.embeddings.LayerNorm";
    public const string TransformNorm = "cls.predictions.transform.LayerNorm";
    public const float NormEpsilon = 1e-12f;

    public static BertShape BaseChinese => new(12, 768, 12, 3072, 21128, 8103, 512);

    /// <summary>The layers below this one have no adapters.</summary>
    public int FirstAdapted => Layers / 4;

    /// <summary>How many layers every token passes. The rest run only where these leave doubt.</summary>
    public int LowerLayers => Layers / 2;

    /// <summary>The tagger reads the state after this many layers, as well as the last.</summary>
    public int TappedLayers => 2 * Layers / 3;

    /// <summary>Turns a last state into one that <see cref="Output"/> scores.</summary>
    public Dense Transform => new("transform", Width, Width, "cls.predictions.transform.dense");

    /// <summary>The first rows of the word embedding.</summary>
    public Dense Output => new("output", Width, Predicted);

    public IEnumerable<Layer> AllLayers => Enumerable.Range(0, Layers).Select(LayerAt);

    public IEnumerable<Dense> Matrices => [.. AllLayers.SelectMany(layer => layer.Matrices), Transform, Output];

    public IEnumerable<string> Norms =>
        [EmbeddingNorm, .. AllLayers.SelectMany(layer => new[] { layer.MixNorm, layer.NarrowNorm }), TransformNorm];

    public Layer LayerAt(int index)
    {
        var hub = $"bert.encoder.layer.{index}";
        var self = $"{hub}.attention.self";
        return new Layer(
            new Dense($"attend{index}", Width, 3 * Width, $"{self}.query", $"{self}.key", $"{self}.value"),
            new Dense($"mix{index}", Width, Width, $"{hub}.attention.output.dense"),
            $"{hub}.attention.output.LayerNorm",
            new Dense($"widen{index}", Width, Inner, $"{hub}.intermediate.dense"),
            new Dense($"narrow{index}", Inner, Width, $"{hub}.output.dense"),
            $"{hub}.output.LayerNorm"
        );
    }
}
