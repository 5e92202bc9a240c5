using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Kanwu.Storage;

namespace Kanwu.Ranking;

/// <summary>What brings a feature to mean 0 and variance 1.</summary>
internal readonly record struct Standardiser(float Mean, float Scale)
{
    /// <summary>In standard deviations. An outlier must not outweigh all else.</summary>
    private const float Furthest = 4;

    public float Apply(float value) => Math.Clamp((value - Mean) * Scale, -Furthest, Furthest);
}

/// <summary>
/// A small network on a forest's features. It adds evidence up smoothly where trees take steps, so the two err in
/// different places.
/// </summary>
internal sealed class Perceptron
{
    public const int FirstWidth = 96;
    public const int SecondWidth = 32;

    private readonly Block<Standardiser> inputs;
    private readonly Block<float> first;
    private readonly Block<float> second;
    private readonly Block<float> last;

    public Perceptron(PartReader part)
    {
        inputs = part.Array<Standardiser>();
        part.Require(inputs.Length <= (int)Feature.Count, "it needs evidence that this Kanwu lacks");
        first = part.Array<float>((inputs.Length + 1) * FirstWidth);
        second = part.Array<float>((FirstWidth + 1) * SecondWidth);
        last = part.Array<float>(SecondWidth + 1);
    }

    /// <summary>Applies a layer, whose weights are a row for each input and then the biases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(ReadOnlySpan<float> weights, ReadOnlySpan<float> input, Span<float> output)
    {
        weights[^output.Length..].CopyTo(output);
        for (var i = 0; i < input.Length; i++)
            AddMultiple(output, weights.Slice(i * output.Length, output.Length), input[i]);
    }

    public static void Rectify(Span<float> values)
    {
        foreach (ref var value in values)
            value = value > 0 ? value : 0;
    }

    /// <summary>Each number is summed on its own, so every processor gives the same result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(Span<float> sum, ReadOnlySpan<float> row, float factor)
    {
        if (factor == 0)
            return;
        var i = 0;
        for (; i + Vector128<float>.Count <= sum.Length; i += Vector128<float>.Count)
            (Vector128.Create<float>(sum[i..]) + (Vector128.Create(row[i..]) * factor)).CopyTo(sum[i..]);
        for (; i < sum.Length; i++)
            sum[i] += row[i] * factor;
    }

    public float LogOdds(ReadOnlySpan<float> features)
    {
        Span<float> input = stackalloc float[inputs.Length];
        Span<float> lower = stackalloc float[FirstWidth];
        Span<float> upper = stackalloc float[SecondWidth];
        Span<float> output = stackalloc float[1];
        for (var i = 0; i < input.Length; i++)
            input[i] = inputs[i].Apply(features[i]);
        Apply(first.Span, input, lower);
        Rectify(lower);
        Apply(second.Span, lower, upper);
        Rectify(upper);
        Apply(last.Span, upper, output);
        return output[0];
    }
}
