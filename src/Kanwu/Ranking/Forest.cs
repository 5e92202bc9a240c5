using System.Runtime.CompilerServices;
using Kanwu.Storage;

namespace Kanwu.Ranking;

/// <summary>A split, or a leaf when it has no children.</summary>
/// <param name="Value">The threshold, or the leaf's log-odds.</param>
/// <param name="Feature">The feature that is compared.</param>
/// <param name="Children">How far ahead the child for values up to the threshold lies; the other follows it.</param>
internal readonly record struct TreeNode(float Value, ushort Feature, ushort Children);

/// <summary>Gradient-boosted trees.</summary>
internal sealed class Forest
{
    private readonly Block<int> roots;
    private readonly Block<TreeNode> nodes;

    public Forest(PartReader part)
    {
        roots = part.Array<int>();
        nodes = part.Array<TreeNode>();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float LogOdds(ReadOnlySpan<float> features)
    {
        var all = nodes.Span;
        var sum = 0f;
        var trees = roots.Span;

        // Four trees at a time, so that one's loads overlap the others'.
        for (; trees.Length >= 4; trees = trees[4..])
        {
            var (a, b, c, d) = (trees[0], trees[1], trees[2], trees[3]);
            while (
                (
                    Descend(all, ref a, features)
                    | Descend(all, ref b, features)
                    | Descend(all, ref c, features)
                    | Descend(all, ref d, features)
                ) != 0
            )
                continue;
            sum += all[a].Value + all[b].Value + all[c].Value + all[d].Value;
        }

        foreach (var root in trees)
        {
            var at = root;
            while (Descend(all, ref at, features) != 0)
                continue;
            sum += all[at].Value;
        }

        return sum;
    }

    /// <summary>Moves to a child without a branch, or stays at a leaf and returns 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Descend(ReadOnlySpan<TreeNode> all, ref int at, ReadOnlySpan<float> features)
    {
        ref readonly var node = ref all[at];
        int children = node.Children;
        at += children + ((features[node.Feature] > node.Value ? 1 : 0) & (-children >>> 31));
        return children;
    }
}
