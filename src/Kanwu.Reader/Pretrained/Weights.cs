using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Kanwu.Storage;

namespace Kanwu.Reader.Pretrained;

/// <summary>A layer norm's scale and shift.</summary>
internal sealed record Norm(Block<float> Gamma, Block<float> Beta);

/// <summary>A <see cref="ByteMatrix"/> as it lies in the file, <paramref name="Offset"/> bytes in.</summary>
internal sealed record StoredMatrix(Block<sbyte> Values, long Offset, Block<float> Scales, Block<float> Bias);

/// <summary>The converted pretrained model, read in place. It holds no adapters, so it outlives upgrades.</summary>
internal sealed class Weights
{
    public const string Part = "bert-base-chinese";

    private readonly Block<Half> words;
    private readonly Block<float> positions;
    private readonly Dictionary<string, Norm> norms = [];
    private readonly Dictionary<string, StoredMatrix> matrices = [];

    public Weights(string folder)
    {
        Folder = Path.GetFullPath(folder);
        var part = ModelFolder.At(folder).Open(Part);
        Shape = part.Value<BertShape>();
        part.Require(Shape.Layers is > 0 and < 100, "its sizes are not valid");
        Vocabulary = new Vocabulary(part.Array<char>().Span);
        words = part.Array<Half>((long)Shape.Tokens * Shape.Width);
        positions = part.Array<float>((long)Shape.Positions * Shape.Width);
        foreach (var name in Shape.Norms)
            norms[name] = new Norm(part.Array<float>(Shape.Width), part.Array<float>(Shape.Width));
        foreach (var dense in Shape.Matrices)
        {
            var values = part.Array<sbyte>((long)dense.Inputs * dense.Outputs);
            var offset = Unsafe.ByteOffset(in part.Bytes[0], in MemoryMarshal.AsBytes(values.Span)[0]);
            var (scales, bias) = (part.Array<float>(dense.Outputs), part.Array<float>(dense.Outputs));
            matrices[dense.Name] = new StoredMatrix(values, offset, scales, bias);
        }
    }

    public string Folder { get; }

    public BertShape Shape { get; }

    public Vocabulary Vocabulary { get; }

    /// <summary>Tells one set of weights from another, at no cost: any change of a matrix moves its scales.</summary>
    public byte[] Fingerprint()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var dense in Shape.Matrices)
            hash.AppendData(MemoryMarshal.AsBytes(this[dense].Scales.Span));
        return hash.GetHashAndReset();
    }

    public StoredMatrix this[Dense dense] => matrices[dense.Name];

    public Norm Norm(string name) => norms[name];

    /// <summary>Writes each token's word and position embeddings, added, before their layer norm.</summary>
    public void Embed(ReadOnlySpan<int> tokens, Span<float> states)
    {
        var width = Shape.Width;
        for (var position = 0; position < tokens.Length; position++)
        {
            var word = words.Span.Slice(tokens[position] * width, width);
            var state = states.Slice(position * width, width);
            positions.Span.Slice(position * width, width).CopyTo(state);
            for (var i = 0; i < state.Length; i++)
                state[i] += (float)word[i];
        }
    }
}
