using System.Runtime.CompilerServices;
using Kanwu.Ranking;

namespace Kanwu.Train.Ranking;

/// <summary>A layer of a <see cref="Perceptron"/> in training, with AdamW's state.</summary>
internal sealed class DenseLayer
{
    private const float Momentum = 0.9f;
    private const float Memory = 0.99f;
    private const float Epsilon = 1e-7f;

    /// <summary>For hidden layers. Real mistakes are few, and a freer network learns them by heart.</summary>
    private const float Decay = 1.2f;

    private readonly float decay;
    private readonly float[] gradients;
    private readonly float[] means;
    private readonly float[] squares;

    public DenseLayer(int inputs, int outputs, Random random)
    {
        var (size, range) = ((inputs + 1) * outputs, MathF.Sqrt(3f / inputs));
        (Weights, gradients, means, squares) = (new float[size], new float[size], new float[size], new float[size]);
        decay = outputs > 1 ? Decay : 0;
        (Output, Error) = (new float[outputs], new float[outputs]);
        for (var i = 0; i < inputs * outputs; i++)
            Weights[i] = range * ((2 * random.NextSingle()) - 1);
    }

    public float[] Weights { get; }

    /// <summary>For the latest example.</summary>
    public float[] Output { get; }

    /// <summary>The loss's slope along each output.</summary>
    public float[] Error { get; }

    /// <summary>Adds the latest example's gradients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(float[] input)
    {
        for (var i = 0; i <= input.Length; i++)
            Perceptron.AddMultiple(
                gradients.AsSpan(i * Error.Length, Error.Length),
                Error,
                i < input.Length ? input[i] : 1
            );
    }

    /// <summary>Passes the error to the rectified layer below.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Blame(DenseLayer below)
    {
        for (var i = 0; i < below.Error.Length; i++)
        {
            var sum = 0f;
            for (var j = 0; below.Output[i] > 0 && j < Error.Length; j++)
                sum += Weights[(i * Error.Length) + j] * Error[j];
            below.Error[i] = sum;
        }
    }

    public void Step(float rate)
    {
        for (var i = 0; i < Weights.Length; i++)
        {
            means[i] = (Momentum * means[i]) + ((1 - Momentum) * gradients[i]);
            squares[i] = (Memory * squares[i]) + ((1 - Memory) * gradients[i] * gradients[i]);
            var isBias = i >= Weights.Length - Output.Length;
            Weights[i] -= rate * ((means[i] / (MathF.Sqrt(squares[i]) + Epsilon)) + (isBias ? 0 : decay * Weights[i]));
        }

        Array.Clear(gradients);
    }
}
