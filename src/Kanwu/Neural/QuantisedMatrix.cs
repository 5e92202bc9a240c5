using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Kanwu.Storage;

namespace Kanwu.Neural;

/// <summary>
/// A matrix of bytes with a scale and a bias for each row. Products are in integers, so every processor gives the same
/// result.
/// </summary>
internal sealed class QuantisedMatrix
{
    /// <summary>Rows are a multiple of this long.</summary>
    public const int Lane = 32;

    private readonly Block<sbyte> weights;
    private readonly Block<float> scales;
    private readonly Block<float> biases;
    private readonly int columns;

    public QuantisedMatrix(PartReader part, int rows, int columns)
    {
        this.columns = columns;
        weights = part.Array<sbyte>((long)rows * columns);
        scales = part.Array<float>(rows);
        biases = part.Array<float>(rows);
    }

    public ReadOnlySpan<float> Biases => biases.Span;

    /// <summary>Rounds numbers to bytes, and returns the scale that restores them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Quantise(ReadOnlySpan<float> values, Span<sbyte> bytes)
    {
        var most = Vector128.Create(1e-6f);
        for (var i = 0; i < values.Length; i += 4)
            most = Vector128.MaxNative(most, Vector128.Abs(Vector128.Create(values[i..])));
        var scale = Math.Max(Math.Max(most[0], most[1]), Math.Max(most[2], most[3])) / 127;
        for (var i = 0; i < values.Length; i += 16)
        {
            var low = Vector128.Narrow(Round(values[i..], scale), Round(values[(i + 4)..], scale));
            var high = Vector128.Narrow(Round(values[(i + 8)..], scale), Round(values[(i + 12)..], scale));
            Vector128.Narrow(low, high).CopyTo(bytes[i..]);
        }

        return scale;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector128<int> Round(ReadOnlySpan<float> four, float scale) =>
            Vector128.ConvertToInt32Native(Vector128.Round(Vector128.Create(four) * (1 / scale)));
    }

    /// <summary>A dot product on any processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Dot(ReadOnlySpan<sbyte> a, ReadOnlySpan<sbyte> b)
    {
        var sum = Vector128<int>.Zero;
        for (var i = 0; i < a.Length; i += 16)
        {
            var (x, y) = (Vector128.Create(a[i..]), Vector128.Create(b[i..]));
            var pairs =
                (Vector128.WidenLower(x) * Vector128.WidenLower(y))
                + (Vector128.WidenUpper(x) * Vector128.WidenUpper(y));
            sum += Vector128.WidenLower(pairs) + Vector128.WidenUpper(pairs);
        }

        return Vector128.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyRow(int row, Span<float> destination)
    {
        var bytes = weights.Span.Slice(row * columns, columns);
        var scale = scales[row];
        for (var i = 0; i < bytes.Length; i += 16)
        {
            var (low, high) = Vector128.Widen(Vector128.Create(bytes[i..]));
            (Vector128.ConvertToSingle(Vector128.WidenLower(low)) * scale).CopyTo(destination[i..]);
            (Vector128.ConvertToSingle(Vector128.WidenUpper(low)) * scale).CopyTo(destination[(i + 4)..]);
            (Vector128.ConvertToSingle(Vector128.WidenLower(high)) * scale).CopyTo(destination[(i + 8)..]);
            (Vector128.ConvertToSingle(Vector128.WidenUpper(high)) * scale).CopyTo(destination[(i + 12)..]);
        }
    }

    /// <summary>One row times a quantised vector, plus its bias.</summary>
    public float Apply(int row, ReadOnlySpan<sbyte> input, float inputScale) =>
        (Dot(input, weights.Span.Slice(row * columns, columns)) * scales[row] * inputScale) + biases[row];

    public void Apply(ReadOnlySpan<float> input, Span<float> output)
    {
        Span<sbyte> bytes = stackalloc sbyte[columns];
        Apply(bytes, Quantise(input[..columns], bytes), output[..scales.Length]);
    }

    /// <summary>The first rows, as many as the output holds and a multiple of four, times a quantised vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(ReadOnlySpan<sbyte> input, float inputScale, Span<float> output)
    {
        input = input[..columns];
        for (var row = 0; row < output.Length; row += 4)
        {
            var rows = weights.Span.Slice(row * columns, 4 * columns);
            var sums = Avx2.IsSupported
                ? DotFour(input, rows)
                : Vector128.Create(
                    Dot(input, rows),
                    Dot(input, rows[columns..]),
                    Dot(input, rows[(2 * columns)..]),
                    Dot(input, rows[(3 * columns)..])
                );
            var products = Vector128.ConvertToSingle(sums) * Vector128.Create(scales.Span[row..]) * inputScale;
            (products + Vector128.Create(biases.Span[row..])).CopyTo(output[row..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> AddProducts(Vector256<int> sum, Vector256<byte> a, Vector256<sbyte> b) =>
        AvxVnni.IsSupported
            ? AvxVnni.MultiplyWideningAndAdd(sum, a, b)
            : sum + Avx2.MultiplyAddAdjacent(Avx2.MultiplyAddAdjacent(a, b), Vector256.Create((short)1));

    /// <summary>The instruction wants one unsigned operand, so the input's signs move to the weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> DotFour(ReadOnlySpan<sbyte> input, ReadOnlySpan<sbyte> rows)
    {
        ref var x = ref MemoryMarshal.GetReference(input);
        ref var w = ref MemoryMarshal.GetReference(rows);
        var length = (nuint)input.Length;
        Vector256<int> a = default,
            b = default,
            c = default,
            d = default;
        for (nuint i = 0; i < length; i += Lane)
        {
            var signed = Vector256.LoadUnsafe(ref x, i);
            var size = Avx2.Abs(signed);
            a = AddProducts(a, size, Avx2.Sign(Vector256.LoadUnsafe(ref w, i), signed));
            b = AddProducts(b, size, Avx2.Sign(Vector256.LoadUnsafe(ref w, i + length), signed));
            c = AddProducts(c, size, Avx2.Sign(Vector256.LoadUnsafe(ref w, i + (2 * length)), signed));
            d = AddProducts(d, size, Avx2.Sign(Vector256.LoadUnsafe(ref w, i + (3 * length)), signed));
        }

        var sums = Avx2.HorizontalAdd(Avx2.HorizontalAdd(a, b), Avx2.HorizontalAdd(c, d));
        return sums.GetLower() + sums.GetUpper();
    }
}
