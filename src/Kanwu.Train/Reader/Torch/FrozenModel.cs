using System.Runtime.InteropServices;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Storage;
using static TorchSharp.torch;

namespace Kanwu.Train.Reader.Torch;

/// <summary>
/// The pretrained model, which training never changes. Its products run in 8 bits on the checker's own engine, forward
/// and back: that is faster than libtorch's floats, and the adapters learn with the rounding that they will meet.
/// </summary>
internal sealed class FrozenModel
{
    private readonly Dictionary<string, (Session Forward, Session? Backward, Tensor Bias)> products = [];
    private readonly Dictionary<string, (Tensor Gamma, Tensor Beta)> norms = [];
    private readonly (Tensor Matrix, Tensor Bias) transform;
    private readonly (Tensor Matrix, Tensor Bias) output;

    public FrozenModel(Weights weights)
    {
        Weights = weights;
        foreach (var name in Shape.Norms)
            norms[name] = (TensorOf(weights.Norm(name).Gamma), TensorOf(weights.Norm(name).Beta));
        var adapted = Tagger.Adapted(Shape).Select(dense => dense.Name).ToHashSet();
        foreach (var dense in Shape.AllLayers.SelectMany(layer => layer.Matrices))
        {
            var stored = weights[dense];
            var forward = Product(stored.Values.Span, stored.Scales.Span);
            var turned = adapted.Contains(dense.Name) ? ByteMatrix.Of(Floats(stored), dense.Outputs) : null;
            var backward = turned is null ? null : Product(turned.Values, turned.Scales);
            products[dense.Name] = (forward, backward, TensorOf(stored.Bias));
        }

        (transform, output) = (InFloats(Shape.Transform), InFloats(Shape.Output));
    }

    public Weights Weights { get; }

    public BertShape Shape => Weights.Shape;

    public Tensor Bias(Dense dense) => products[dense.Name].Bias;

    public Tensor Multiply(Tensor states, Dense dense) => Run(products[dense.Name].Forward, states, dense.Outputs);

    /// <summary>The gradient of a product's input, from that of its output.</summary>
    public Tensor MultiplyBack(Tensor gradient, Dense dense) =>
        Run(products[dense.Name].Backward!, gradient, dense.Inputs);

    public Tensor Normalise(Tensor states, string name) =>
        nn.functional.layer_norm(states, [Shape.Width], norms[name].Gamma, norms[name].Beta, BertShape.NormEpsilon);

    /// <summary>Each predicted entry's score, for a few last states.</summary>
    public Tensor Scores(Tensor states)
    {
        var transformed = Normalise(
            nn.functional.gelu(transform.Bias.addmm(states, transform.Matrix)),
            BertShape.TransformNorm
        );
        return output.Bias.addmm(transformed, output.Matrix);
    }

    private static Tensor TensorOf(Block<float> numbers) => tensor(numbers.Span.ToArray());

    private static float[] Floats(StoredMatrix stored)
    {
        var floats = new float[stored.Values.Length];
        for (var i = 0; i < floats.Length; i++)
            floats[i] = stored.Values[i] * stored.Scales[i % stored.Scales.Length];
        return floats;
    }

    private static Session Product(ReadOnlySpan<sbyte> values, ReadOnlySpan<float> scales)
    {
        var graph = new OnnxGraph();
        var matrix = graph.Constant(values, values.Length / scales.Length, scales.Length);
        return new Session(graph.Finish(graph.MultiplyBytes(OnnxGraph.Input, matrix, graph.Vector(scales))));
    }

    private static Tensor Run(Session session, Tensor states, int outputs)
    {
        using var input = states.detach().contiguous();
        var result = empty(input.shape[0], outputs);
        return session.Run(MemoryMarshal.Cast<byte, float>(input.bytes), (int)input.shape[1], values =>
        {
            MemoryMarshal.AsBytes(values[0].GetTensorDataAsSpan<float>()).CopyTo(result.bytes);
            return result;
        });
    }

    private (Tensor Matrix, Tensor Bias) InFloats(Dense dense) =>
        (tensor(Floats(Weights[dense]), [dense.Inputs, dense.Outputs]), TensorOf(Weights[dense].Bias));
}
