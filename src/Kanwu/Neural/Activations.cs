using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Kanwu.Neural;

/// <summary>The network's functions on vectors, whose lengths are multiples of four.</summary>
internal static class Activations
{
    /// <summary>Shifts and scales to mean 0 and variance 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Normalise(ReadOnlySpan<float> input, Span<float> output)
    {
        Vector128<float> sums = default,
            squares = default;
        for (var i = 0; i < input.Length; i += 4)
        {
            var x = Vector128.Create(input[i..]);
            (sums, squares) = (sums + x, squares + (x * x));
        }

        var mean = Total(sums) / input.Length;
        var scale =
            1 / MathF.Sqrt(Math.Max(0, (Total(squares) / input.Length) - (mean * mean)) + NetworkShape.NormEpsilon);
        for (var i = 0; i < input.Length; i += 4)
            ((Vector128.Create(input[i..]) - Vector128.Create(mean)) * scale).CopyTo(output[i..]);
    }

    /// <summary>Multiplies the first half by the SiLU of the second, in place, and returns it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Span<float> Gate(Span<float> both)
    {
        var half = both.Length / 2;
        for (var i = 0; i < half; i += 4)
        {
            var gate = Vector128.Create<float>(both[(half + i)..]);
            (Vector128.Create<float>(both[i..]) * gate / (Vector128<float>.One + Exp(-gate))).CopyTo(both[i..]);
        }

        return both[..half];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(ReadOnlySpan<float> a, ReadOnlySpan<float> b, Span<float> sum)
    {
        for (var i = 0; i < a.Length; i += 4)
            (Vector128.Create(a[i..]) + Vector128.Create(b[i..])).CopyTo(sum[i..]);
    }

    private static float Total(Vector128<float> x) => x[0] + x[1] + x[2] + x[3];

    /// <summary>
    /// Good to four digits, several times faster than the exact function, and the same on every processor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Exp(Vector128<float> x)
    {
        var power = Vector128.ClampNative(x * 1.442695f, Vector128.Create(-60f), Vector128.Create(60f));
        var whole = Vector128.Floor(power);
        var part = power - whole;
        var fraction =
            Vector128<float>.One
            + (part * (Vector128.Create(0.695502f) + (part * (Vector128.Create(0.226270f) + (part * 0.078024f)))));
        return (fraction.AsInt32() + (Vector128.ConvertToInt32Native(whole) << 23)).AsSingle();
    }
}
