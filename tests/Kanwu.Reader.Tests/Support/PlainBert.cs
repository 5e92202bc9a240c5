namespace Kanwu.Reader.Tests.Support;

/// <summary>
/// BERT as the paper gives it, in plain arithmetic on the hub's tensors. It shares no code with the engine.
/// </summary>
internal sealed class PlainBert(TinyModel model)
{
    /// <summary>The log-probability of each entry for the underscore.</summary>
    public float[] Predict(string text)
    {
        string[] entries =
        [
            "[CLS]",
            .. text.Select(character => character == '_' ? "[MASK]" : character.ToString()),
            "[SEP]",
        ];
        var states = entries.Select(Embed).ToArray();
        for (var layer = 0; layer < model.Shape.Layers; layer++)
            states = Transform(states, $"bert.encoder.layer.{layer}");
        var hidden = Gelu(Dense("cls.predictions.transform.dense", states[1 + text.IndexOf('_')]));
        var state = Norm("cls.predictions.transform.LayerNorm", hidden);
        var scores = Add(
            [.. Rows("bert.embeddings.word_embeddings.weight").Select(row => Dot(row, state))],
            Of("cls.predictions.bias")
        );
        return Array.ConvertAll(Softmax(scores), MathF.Log);
    }

    private static float Dot(float[] a, float[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private static float[] Add(float[] a, float[] b) => [.. a.Zip(b, (x, y) => x + y)];

    private static float[] Softmax(float[] scores) =>
        Array.ConvertAll(scores, score => MathF.Exp(score) / scores.Sum(MathF.Exp));

    private static float[] Gelu(float[] values) =>
        Array.ConvertAll(values, x => x / 2 * (1 + MathF.Tanh(0.7978846f * (x + (0.044715f * x * x * x)))));

    private float[] Of(string name) => model.Tensors[name].Numbers;

    private float[][] Rows(string name) => [.. Of(name).Chunk(model.Tensors[name].Shape[1])];

    private float[] Dense(string name, float[] input) =>
        Add([.. Rows($"{name}.weight").Select(row => Dot(row, input))], Of($"{name}.bias"));

    private float[] Norm(string name, float[] values)
    {
        var mean = values.Average();
        var deviation = MathF.Sqrt(values.Average(value => (value - mean) * (value - mean)));
        return Add(
            [.. values.Zip(Of($"{name}.gamma"), (value, gamma) => (value - mean) / deviation * gamma)],
            Of($"{name}.beta")
        );
    }

    private float[] Embed(string entry, int position)
    {
        var word = Rows("bert.embeddings.word_embeddings.weight")[Array.IndexOf(model.Entries, entry)];
        var placed = Add(word, Rows("bert.embeddings.position_embeddings.weight")[position]);
        return Norm("bert.embeddings.LayerNorm", Add(placed, Rows("bert.embeddings.token_type_embeddings.weight")[0]));
    }

    private float[][] Transform(float[][] states, string layer)
    {
        var size = model.Shape.Width / model.Shape.Heads;
        var (queries, keys, values) = (Heads("query"), Heads("key"), Heads("value"));
        return [.. states.Select(Token)];

        float[][][] Heads(string name) =>
            Array.ConvertAll(states, state => Dense($"{layer}.attention.self.{name}", state).Chunk(size).ToArray());

        float[] Token(float[] state, int position)
        {
            float[] attended = [.. queries[position].SelectMany(Attend)];
            var mixed = Norm(
                $"{layer}.attention.output.LayerNorm",
                Add(Dense($"{layer}.attention.output.dense", attended), state)
            );
            var widened = Gelu(Dense($"{layer}.intermediate.dense", mixed));
            return Norm($"{layer}.output.LayerNorm", Add(Dense($"{layer}.output.dense", widened), mixed));
        }

        IEnumerable<float> Attend(float[] query, int head)
        {
            var shares = Softmax(Array.ConvertAll(keys, key => Dot(key[head], query) / MathF.Sqrt(size)));
            return Enumerable
                .Range(0, size)
                .Select(i => Dot(shares, Array.ConvertAll(values, value => value[head][i])));
        }
    }
}
