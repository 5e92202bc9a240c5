namespace Kanwu.Reader.Engine;

/// <summary>Products in 8 bits. Each token has a scale of its own, so no token's rounding depends on another.</summary>
internal static class ByteProducts
{
    private const byte Zero = 128;

    /// <summary>Multiplies states by a matrix of signed bytes with a scale for each column.</summary>
    public static string MultiplyBytes(this OnnxGraph graph, string states, string matrix, string scales)
    {
        var largest = graph.Apply("ReduceMax", [graph.Apply("Abs", [states]), graph.Indexes(2)]);
        var step = graph.Apply(
            "Add",
            [graph.Apply("Mul", [largest, graph.Scalar(1f / sbyte.MaxValue)]), graph.Scalar(1e-30f)]
        );
        var steps = graph.Apply("Mul", [states, graph.Apply("Reciprocal", [step])]);
        var zero = graph.Scalar(Zero);
        var bytes = graph.Apply("QuantizeLinear", [steps, graph.Scalar(1f), zero]);
        return graph.ApplyFused("MatMulIntegerToFloat", [bytes, matrix, step, scales, zero]);
    }
}
