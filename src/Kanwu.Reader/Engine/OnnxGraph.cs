using System.Globalization;
using System.Runtime.InteropServices;

namespace Kanwu.Reader.Engine;

/// <summary>Writes an ONNX model, a node at a time. Values are named by the strings that its methods return.</summary>
/// <remarks>The field numbers are those of onnx.proto.</remarks>
internal sealed class OnnxGraph
{
    public const string Input = "input";

    /// <summary>A second input, of one number, which a graph has only if it asks for it.</summary>
    public const string Strength = "strength";

    private const string RuntimeDomain = "com.microsoft";
    private const int Float = 1;
    private const int Byte = 2;
    private const int SignedByte = 3;
    private const int Long = 7;

    private readonly Message graph = new Message().Add(2, "reader").Add(11, Declaration(Input));
    private int values;

    public string Constant(ReadOnlySpan<float> numbers, params int[] shape) =>
        Tensor(Float, shape, new Message().Add(9, MemoryMarshal.AsBytes(numbers)));

    public string Constant(ReadOnlySpan<sbyte> numbers, params int[] shape) =>
        Tensor(SignedByte, shape, new Message().Add(9, MemoryMarshal.AsBytes(numbers)));

    public OnnxGraph WithStrength()
    {
        graph.Add(11, Declaration(Strength));
        return this;
    }

    public string Vector(ReadOnlySpan<float> numbers) => Constant(numbers, numbers.Length);

    public string Scalar(float number) => Constant([number]);

    public string Scalar(byte number) => Tensor(Byte, [], new Message().Add(9, [number]));

    public string Indexes(params long[] numbers) =>
        Tensor(Long, [numbers.Length], new Message().Add(9, MemoryMarshal.AsBytes(numbers.AsSpan())));

    /// <summary>A matrix of signed bytes that the runtime reads from a file, so that it is never held twice.</summary>
    public string BytesInFile(string file, long offset, int rows, int columns)
    {
        var place = new Message()
            .Add(13, Pair("location", file))
            .Add(13, Pair("offset", offset.ToString(CultureInfo.InvariantCulture)))
            .Add(13, Pair("length", (rows * columns).ToString(CultureInfo.InvariantCulture)))
            .Add(14, 1);
        return Tensor(SignedByte, [rows, columns], place);

        static Message Pair(string key, string value) => new Message().Add(1, key).Add(2, value);
    }

    /// <summary>Applies a standard operator.</summary>
    public string Apply(string operation, string[] inputs, params (string Name, long Value)[] settings) =>
        Node(operation, inputs, 1, Settings(settings))[0];

    /// <summary>Applies one of ONNX Runtime's own operators.</summary>
    public string ApplyFused(string operation, string[] inputs, params (string Name, long Value)[] settings) =>
        Node(operation, inputs, 1, Settings(settings).Add(7, RuntimeDomain))[0];

    public string[] Split(string input, int axis, int parts) =>
        Node("Split", [input], parts, Settings([("axis", axis), ("num_outputs", parts)]));

    public string Normalise(string input, string gamma, string beta, float epsilon) =>
        Node("LayerNormalization", [input, gamma, beta], 1, Epsilon(epsilon))[0];

    /// <summary>The layer norm of <c>input + bias + skip</c>.</summary>
    public string NormaliseSum(string input, string bias, string skip, string gamma, string beta, float epsilon) =>
        Node("SkipLayerNormalization", [input, skip, gamma, beta, bias], 1, Epsilon(epsilon).Add(7, RuntimeDomain))[0];

    /// <summary>The finished model, which gives these values in this order.</summary>
    public byte[] Finish(params string[] outputs)
    {
        foreach (var output in outputs)
            graph.Add(12, Declaration(output));
        return new Message()
            .Add(1, 9)
            .Add(7, graph)
            .Add(8, new Message().Add(1, "").Add(2, 18))
            .Add(8, new Message().Add(1, RuntimeDomain).Add(2, 1))
            .ToArray();
    }

    private static Message Declaration(string name) =>
        new Message().Add(1, name).Add(2, new Message().Add(1, new Message().Add(1, Float)));

    private static Message Settings((string Name, long Value)[] settings)
    {
        var node = new Message();
        foreach (var (name, value) in settings)
            node.Add(5, new Message().Add(1, name).Add(3, value).Add(20, 2));
        return node;
    }

    private static Message Epsilon(float epsilon) =>
        new Message().Add(5, new Message().Add(1, "epsilon").AddFloat(2, epsilon).Add(20, 1));

    private string[] Node(string operation, string[] inputs, int count, Message node)
    {
        string[] outputs = [.. Enumerable.Range(0, count).Select(_ => $"v{values++}")];
        foreach (var input in inputs)
            node.Add(1, input);
        foreach (var output in outputs)
            node.Add(2, output);
        graph.Add(1, node.Add(4, operation));
        return outputs;
    }

    private string Tensor(int type, int[] shape, Message tensor)
    {
        var name = $"v{values++}";
        foreach (var size in shape)
            tensor.Add(1, size);
        graph.Add(5, tensor.Add(2, type).Add(8, name));
        return name;
    }
}
