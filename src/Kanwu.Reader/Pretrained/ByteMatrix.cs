namespace Kanwu.Reader.Pretrained;

/// <summary>A matrix in 8 bits, a column for each output, with a scale for each column.</summary>
internal sealed record ByteMatrix(sbyte[] Values, float[] Scales)
{
    /// <summary>Quantises a matrix that has a row for each output, of an even number of inputs.</summary>
    public static ByteMatrix Of(ReadOnlySpan<float> rows, int inputs)
    {
        var outputs = rows.Length / inputs;
        var matrix = new ByteMatrix(new sbyte[rows.Length], new float[outputs]);
        for (var output = 0; output < outputs; output++)
        {
            var row = rows.Slice(output * inputs, inputs);
            var scale = matrix.Scales[output] = LargestPair(row) / sbyte.MaxValue;
            for (var input = 0; input < inputs; input++)
                matrix.Values[(input * outputs) + output] = (sbyte)MathF.Round(row[input] / scale);
        }

        return matrix;
    }

    /// <summary>
    /// AVX2 adds neighbouring products in 16 bits, and clips the sum. Scaling by the largest pair, not the largest
    /// weight, costs a third of a bit and makes clipping impossible.
    /// </summary>
    private static float LargestPair(ReadOnlySpan<float> row)
    {
        var largest = 1e-12f;
        for (var i = 0; i < row.Length; i += 2)
        {
            var alone = Math.Max(Math.Abs(row[i]), Math.Abs(row[i + 1]));
            largest = Math.Max(largest, Math.Max(alone, Math.Abs(row[i] + row[i + 1])));
        }

        return largest;
    }
}
