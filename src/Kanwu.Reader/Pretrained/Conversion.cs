using Kanwu.Reader.Engine;
using Kanwu.Storage;

namespace Kanwu.Reader.Pretrained;

/// <summary>Turns the hub's files into the one that <see cref="Weights"/> reads.</summary>
internal static class Conversion
{
    public const string ModelFile = "model.safetensors";
    public const string VocabularyFile = "vocab.txt";

    /// <param name="pathOf">Gives the path of each of the hub's files.</param>
    /// <param name="shape">What the model must be.</param>
    /// <param name="converted">Told how many matrices are done, and of how many. It may throw to stop the work.</param>
    public static PartWriter Convert(Func<string, string> pathOf, BertShape shape, Action<int, int>? converted = null)
    {
        using var tensors = new SafeTensors(pathOf(ModelFile));
        var words = tensors.Read("bert.embeddings.word_embeddings.weight", shape.Tokens, shape.Width);
        var part = new PartWriter()
            .Value(shape)
            .Array<char>(ReadVocabulary(pathOf(VocabularyFile), shape))
            .Array<Half>(Halves.Narrow(words))
            .Array<float>(Positions(tensors, shape));
        foreach (var norm in shape.Norms)
        {
            part.Array<float>(tensors.Read($"{norm}.gamma", shape.Width));
            part.Array<float>(tensors.Read($"{norm}.beta", shape.Width));
        }

        var count = shape.Matrices.Count();
        foreach (var (index, dense) in shape.Matrices.Index())
        {
            var (rows, bias) = dense.Sources.Length > 0 ? Stacked(tensors, dense) : Output(tensors, words, shape);
            var matrix = ByteMatrix.Of(rows, dense.Inputs);
            part.Array<sbyte>(matrix.Values).Array<float>(matrix.Scales).Array<float>(bias);
            converted?.Invoke(index + 1, count);
        }

        return part;
    }

    /// <summary>The weights of a matrix, a row for each output, and its bias.</summary>
    public static (float[] Rows, float[] Bias) Stacked(SafeTensors tensors, Dense dense)
    {
        var (rows, bias) = (new float[dense.Outputs * dense.Inputs], new float[dense.Outputs]);
        var outputs = dense.Outputs / dense.Sources.Length;
        foreach (var (index, source) in dense.Sources.Index())
        {
            tensors.Read($"{source}.weight", outputs, dense.Inputs).CopyTo(rows, index * outputs * dense.Inputs);
            tensors.Read($"{source}.bias", outputs).CopyTo(bias, index * outputs);
        }

        return (rows, bias);
    }

    private static (float[] Rows, float[] Bias) Output(SafeTensors tensors, float[] words, BertShape shape) =>
        (
            words[..(shape.Predicted * shape.Width)],
            tensors.Read("cls.predictions.bias", shape.Tokens)[..shape.Predicted]
        );

    /// <summary>Every token is of the first segment, so its embedding is added to the positions' once.</summary>
    private static float[] Positions(SafeTensors tensors, BertShape shape)
    {
        var positions = tensors.Read("bert.embeddings.position_embeddings.weight", shape.Positions, shape.Width);
        var segments = tensors.Read("bert.embeddings.token_type_embeddings.weight", 2, shape.Width);
        for (var i = 0; i < positions.Length; i++)
            positions[i] += segments[i % shape.Width];
        return positions;
    }

    private static string ReadVocabulary(string path, BertShape shape)
    {
        const int LongestEntry = 64;
        var lines = new FileInfo(path).Length <= (long)shape.Tokens * LongestEntry ? File.ReadAllLines(path) : [];
        return lines.Length == shape.Tokens && Vocabulary.Specials.All(lines.Contains)
            ? string.Join('\n', lines)
            : throw new KanwuException($"{path}: this is not the reader's vocabulary of {shape.Tokens:N0} entries.");
    }
}
