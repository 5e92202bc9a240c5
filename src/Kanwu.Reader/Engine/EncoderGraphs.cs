using Kanwu.Reader.Pretrained;
using Kanwu.Storage;

namespace Kanwu.Reader.Engine;

/// <summary>Writes the pretrained model, with our adapters and heads, as three ONNX graphs.</summary>
/// <param name="weights">The pretrained model.</param>
/// <param name="tagger">Null for that model as it was published, which gives no tags.</param>
internal class EncoderGraphs(Weights weights, Tagger? tagger)
{
    private const int TokenAxis = 1;
    private const int StateAxis = 2;

    private BertShape Shape => weights.Shape;

    /// <summary>From embeddings to the states halfway up, and the lower head's tags.</summary>
    public byte[] Lower()
    {
        var graph = new OnnxGraph().WithStrength();
        var embedded = Normalise(graph, OnnxGraph.Input, BertShape.EmbeddingNorm);
        var states = Layers(graph, embedded, ..Shape.LowerLayers);
        return tagger is null
            ? graph.Finish(states)
            : graph.Finish(states, Tags(graph, tagger.LowerHead, [states, Next(graph, states)]));
    }

    /// <summary>From there to the last states, and the upper head's tags.</summary>
    public byte[] Upper()
    {
        var graph = new OnnxGraph().WithStrength();
        var tapped = Layers(graph, OnnxGraph.Input, Shape.LowerLayers..Shape.TappedLayers);
        var last = Layers(graph, tapped, Shape.TappedLayers..);
        return tagger is null
            ? graph.Finish(last)
            : graph.Finish(last, Tags(graph, tagger.UpperHead, [tapped, last, Next(graph, last)]));
    }

    /// <summary>From a last state to the log-probability of each predicted entry.</summary>
    public byte[] Prediction()
    {
        var graph = new OnnxGraph();
        var transformed = Activate(graph, OnnxGraph.Input, Shape.Transform);
        var scores = Multiply(graph, Normalise(graph, transformed, BertShape.TransformNorm), Shape.Output);
        return graph.Finish(graph.Apply("LogSoftmax", [graph.Apply("Add", [scores, Bias(graph, Shape.Output)])]));
    }

    /// <summary>Multiplies by a pretrained matrix. The speed benchmark's baseline does it in floats.</summary>
    protected virtual string MultiplyPretrained(OnnxGraph graph, string states, Dense dense)
    {
        var stored = weights[dense];
        var file = PartFormat.FileName(Weights.Part);
        var matrix = graph.BytesInFile(file, stored.Offset, dense.Inputs, dense.Outputs);
        return graph.MultiplyBytes(states, matrix, graph.Vector(stored.Scales.Span));
    }

    private static string MultiplyFloats(OnnxGraph graph, string states, float[] matrix, int outputs) =>
        graph.Apply("MatMul", [states, graph.Constant(matrix, matrix.Length / outputs, outputs)]);

    /// <summary>Each token's successor. The last token's is never looked at.</summary>
    private static string Next(OnnxGraph graph, string states)
    {
        var rest = graph.Apply("Slice", [states, graph.Indexes(1), graph.Indexes(int.MaxValue), graph.Indexes(1)]);
        var first = graph.Apply("Slice", [states, graph.Indexes(0), graph.Indexes(1), graph.Indexes(1)]);
        return graph.Apply("Concat", [rest, first], ("axis", TokenAxis));
    }

    private static string Tags(OnnxGraph graph, Head head, string[] states)
    {
        var joined = graph.Apply("Concat", states, ("axis", StateAxis));
        var hidden = MultiplyFloats(graph, joined, head.Hidden.Weights, Tagger.HeadWidth);
        var active = graph.ApplyFused("BiasGelu", [hidden, graph.Vector(head.Hidden.Bias)]);
        var scores = MultiplyFloats(graph, active, head.Scores.Weights, (int)Tag.Count);
        return graph.Apply("Add", [scores, graph.Vector(head.Scores.Bias)]);
    }

    private string Layers(OnnxGraph graph, string states, Range layers)
    {
        foreach (var layer in Shape.AllLayers.Take(layers))
        {
            var mixed = AddAndNormalise(graph, Attend(graph, states, layer.Attend), layer.Mix, states, layer.MixNorm);
            var widened = Activate(graph, mixed, layer.Widen);
            states = AddAndNormalise(graph, widened, layer.Narrow, mixed, layer.NarrowNorm);
        }

        return states;
    }

    private string Attend(OnnxGraph graph, string states, Dense dense)
    {
        var queriesKeysValues = graph.Split(Multiply(graph, states, dense), StateAxis, 3);
        return graph.ApplyFused(
            "MultiHeadAttention",
            [.. queriesKeysValues, Bias(graph, dense)],
            ("num_heads", Shape.Heads)
        );
    }

    private string Activate(OnnxGraph graph, string states, Dense dense) =>
        graph.ApplyFused("BiasGelu", [Multiply(graph, states, dense), Bias(graph, dense)]);

    private string AddAndNormalise(OnnxGraph graph, string states, Dense dense, string skip, string normName)
    {
        var norm = weights.Norm(normName);
        var (gamma, beta) = (graph.Vector(norm.Gamma.Span), graph.Vector(norm.Beta.Span));
        var product = Multiply(graph, states, dense);
        return graph.NormaliseSum(product, Bias(graph, dense), skip, gamma, beta, BertShape.NormEpsilon);
    }

    private string Normalise(OnnxGraph graph, string states, string normName)
    {
        var norm = weights.Norm(normName);
        var (gamma, beta) = (graph.Vector(norm.Gamma.Span), graph.Vector(norm.Beta.Span));
        return graph.Normalise(states, gamma, beta, BertShape.NormEpsilon);
    }

    private string Bias(OnnxGraph graph, Dense dense) => graph.Vector(weights[dense].Bias.Span);

    /// <summary>
    /// Adapters stay apart from the weights, so that a pass can go without them, and an upgrade needs no download.
    /// </summary>
    private string Multiply(OnnxGraph graph, string states, Dense dense)
    {
        var product = MultiplyPretrained(graph, states, dense);
        if (tagger?.AdapterOf(dense) is not { } adapter)
            return product;
        var narrowed = MultiplyFloats(graph, states, adapter.Down, Tagger.Rank);
        var scaled = graph.Apply("Mul", [narrowed, OnnxGraph.Strength]);
        return graph.Apply("Add", [product, MultiplyFloats(graph, scaled, adapter.Up, dense.Outputs)]);
    }
}
