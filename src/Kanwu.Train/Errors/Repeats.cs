using System.Runtime.InteropServices;

namespace Kanwu.Train.Errors;

/// <summary>Within a narrow set, or one essay, the same slip recurs; its first sighting says the most.</summary>
internal sealed class Repeats
{
    private readonly Dictionary<(ushort Before, ushort Written, ushort Right, ushort After), int> sightings = [];

    /// <summary>Takes note of a mistake, and returns what this sighting of it counts for.</summary>
    public double WeightOf(ushort[] written, ushort[] right, int at)
    {
        var slip = (right[at - 1], written[at], right[at], right[at + 1]);
        return 1 / Math.Sqrt(++CollectionsMarshal.GetValueRefOrAddDefault(sightings, slip, out _));
    }
}
