using System.Security.Cryptography;
using Kanwu.Reader.Pretrained;
using Kanwu.Storage;

namespace Kanwu.Reader.Engine;

/// <summary>A learned matrix with a row for each input, and its bias.</summary>
internal sealed record Linear(float[] Weights, float[] Bias);

/// <summary>A low-rank change to a pretrained matrix. Both factors have a row for each input.</summary>
internal sealed record Adapter(float[] Down, float[] Up);

/// <summary>Two layers that turn states into the scores of each <see cref="Tag"/>.</summary>
internal sealed record Head(Linear Hidden, Linear Scores);

/// <summary>What kanwu-train learns on top of the pretrained model.</summary>
internal sealed class Tagger
{
    public const string Part = "reader-tagger";
    public const int Rank = 16;
    public const int HeadWidth = 192;

    /// <summary>
    /// The lower head reads a token's state and the next one's. The upper also reads an earlier layer's.
    /// </summary>
    public const int LowerHeadStates = 2;
    public const int UpperHeadStates = 3;

    private readonly Dictionary<string, Adapter> adapters = [];

    public Tagger(PartReader part, BertShape shape)
    {
        Fingerprint = SHA256.HashData(part.Bytes);
        foreach (var dense in Adapted(shape))
            adapters[dense.Name] = new Adapter(Read(dense.Inputs * Rank), Read(Rank * dense.Outputs));
        (LowerHead, UpperHead) = (ReadHead(LowerHeadStates), ReadHead(UpperHeadStates));

        Head ReadHead(int states) =>
            new(ReadLinear(states * shape.Width, HeadWidth), ReadLinear(HeadWidth, (int)Tag.Count));

        Linear ReadLinear(int inputs, int outputs) => new(Read(inputs * outputs), Read(outputs));

        float[] Read(int count) => Halves.Widen(part.Array<Half>(count).Span);
    }

    public byte[] Fingerprint { get; }

    public Head LowerHead { get; }

    public Head UpperHead { get; }

    /// <summary>The matrices that have adapters, in the file's order.</summary>
    public static IEnumerable<Dense> Adapted(BertShape shape) =>
        shape.AllLayers.Skip(shape.FirstAdapted).SelectMany(layer => layer.Matrices);

    public Adapter? AdapterOf(Dense dense) => adapters.GetValueOrDefault(dense.Name);
}
