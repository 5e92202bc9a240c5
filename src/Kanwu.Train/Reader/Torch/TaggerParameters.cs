using System.Runtime.InteropServices;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Storage;
using static TorchSharp.torch;

namespace Kanwu.Train.Reader.Torch;

/// <summary>The adapters and the two heads as tensors, in the order that <see cref="Tagger"/> reads them.</summary>
internal sealed class TaggerParameters(BertShape shape, Tensor[] tensors)
{
    private const int HeadTensors = 4;

    private readonly string[] adapted = [.. Tagger.Adapted(shape).Select(dense => dense.Name)];

    public Tensor[] Tensors => tensors;

    public Tensor[] LowerHead => tensors[^(2 * HeadTensors)..^HeadTensors];

    public Tensor[] UpperHead => tensors[^HeadTensors..];

    /// <summary>Adapters that change nothing yet, and heads that expect mistakes to be rare.</summary>
    public static TaggerParameters Initial(BertShape shape)
    {
        var adapters = Tagger
            .Adapted(shape)
            .SelectMany(dense => new[] { Drawn(dense.Inputs, Tagger.Rank), zeros(Tagger.Rank, dense.Outputs) });
        return new TaggerParameters(
            shape,
            [.. adapters, .. Head(Tagger.LowerHeadStates), .. Head(Tagger.UpperHeadStates)]
        );

        Tensor[] Head(int states) =>
            [
                Drawn(states * shape.Width, Tagger.HeadWidth),
                zeros(Tagger.HeadWidth),
                Drawn(Tagger.HeadWidth, (int)Tag.Count),
                tensor(new float[] { 0, -3.7f, -4.5f, -7, -5.3f }),
            ];

        static Tensor Drawn(int inputs, int outputs) => ((rand(inputs, outputs) * 2) - 1) / Math.Sqrt(inputs);
    }

    public (Tensor Down, Tensor Up)? AdapterOf(Dense dense) =>
        Array.IndexOf(adapted, dense.Name) is >= 0 and var index
            ? (tensors[2 * index], tensors[(2 * index) + 1])
            : null;

    /// <summary>A copy that gathers gradients of its own.</summary>
    public TaggerParameters ForLearning() => new(shape, [.. tensors.Select(values => values.clone().requires_grad_())]);

    public void Import(PartReader part)
    {
        foreach (var values in tensors)
            MemoryMarshal.AsBytes(Halves.Widen(part.Array<Half>(values.numel()).Span).AsSpan()).CopyTo(values.bytes);
    }

    public PartWriter Export()
    {
        var part = new PartWriter();
        foreach (var values in tensors)
            part.Array<Half>(Halves.Narrow(MemoryMarshal.Cast<byte, float>(values.bytes)));
        return part;
    }
}
