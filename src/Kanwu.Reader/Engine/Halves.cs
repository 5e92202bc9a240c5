using System.Runtime.CompilerServices;

namespace Kanwu.Reader.Engine;

/// <summary>Converts between 32-bit floats and the 16-bit ones that are stored.</summary>
internal static class Halves
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] Widen(ReadOnlySpan<Half> halves)
    {
        var floats = new float[halves.Length];
        for (var i = 0; i < floats.Length; i++)
            floats[i] = (float)halves[i];
        return floats;
    }

    public static Half[] Narrow(ReadOnlySpan<float> floats)
    {
        var halves = new Half[floats.Length];
        for (var i = 0; i < halves.Length; i++)
            halves[i] = (Half)floats[i];
        return halves;
    }
}
