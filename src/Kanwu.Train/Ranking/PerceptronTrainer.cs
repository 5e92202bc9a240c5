using Kanwu.Ranking;
using Kanwu.Storage;

namespace Kanwu.Train.Ranking;

/// <summary>Fits the last stage's <see cref="Perceptron"/>, on the examples of its forest.</summary>
internal sealed class PerceptronTrainer
{
    private const int Batch = 512;
    private const int Passes = 5;
    private const int WarmUpSteps = 50;
    private const float Rate = 0.003f;

    private readonly IReadOnlyList<Example> examples;
    private readonly Standardiser[] inputs;
    private readonly DenseLayer[] layers;
    private readonly Random random = new(1);

    /// <param name="examples">The examples.</param>
    /// <param name="hidden">Features that it may not use.</param>
    public PerceptronTrainer(IReadOnlyList<Example> examples, IReadOnlyCollection<Feature> hidden)
    {
        this.examples = examples;
        inputs =
        [
            .. Enumerable
                .Range(0, examples[0].Features.Length)
                .Select(i => hidden.Contains((Feature)i) ? default : StandardiserOf(i)),
        ];
        layers =
        [
            new(inputs.Length, Perceptron.FirstWidth, random),
            new(Perceptron.FirstWidth, Perceptron.SecondWidth, random),
            new(Perceptron.SecondWidth, 1, random),
        ];
    }

    /// <summary>An example is drawn by the root of its weight and counts by that root, for steadier steps.</summary>
    public void Train()
    {
        var total = 0.0;
        double[] ends = [.. examples.Select(example => total += Math.Sqrt(example.Weight))];
        var steps = Math.Max(4 * WarmUpSteps, Passes * examples.Count / Batch);
        var input = new float[inputs.Length];
        for (var step = 1; step <= steps; step++)
        {
            for (var i = 0; i < Batch; i++)
            {
                var found = Array.BinarySearch(ends, random.NextDouble() * total);
                Learn(examples[found < 0 ? ~found : found], input);
            }

            // Level for the first half, and then falling to nothing.
            var share = Math.Min(Math.Min(1, (float)step / WarmUpSteps), 2f * (steps - step + 1) / steps);
            foreach (var layer in layers)
                layer.Step(Rate * share);
        }
    }

    /// <summary>Writes what <see cref="Perceptron"/> reads.</summary>
    public PartWriter Write(PartWriter part) =>
        layers.Aggregate(part.Array<Standardiser>(inputs), (written, layer) => written.Array<float>(layer.Weights));

    private Standardiser StandardiserOf(int feature)
    {
        var mean = examples.Average(example => (double)example.Features[feature]);
        var variance = examples.Average(example => Math.Pow(example.Features[feature] - mean, 2));
        return new Standardiser((float)mean, variance > 0 ? (float)(1 / Math.Sqrt(variance)) : 0);
    }

    private void Learn(Example example, float[] input)
    {
        for (var i = 0; i < input.Length; i++)
            input[i] = inputs[i].Apply(example.Features[i]);
        for (var i = 0; i < layers.Length; i++)
        {
            Perceptron.Apply(layers[i].Weights, InputOf(i), layers[i].Output);
            if (i < layers.Length - 1)
                Perceptron.Rectify(layers[i].Output);
        }

        var error = Cascade.Probability(layers[^1].Output[0]) - (example.IsRight ? 1 : 0);
        layers[^1].Error[0] = (float)(error * Math.Sqrt(example.Weight) / Batch);
        for (var i = layers.Length - 1; i >= 0; i--)
        {
            layers[i].Learn(InputOf(i));
            if (i > 0)
                layers[i].Blame(layers[i - 1]);
        }

        float[] InputOf(int layer) => layer == 0 ? input : layers[layer - 1].Output;
    }
}
