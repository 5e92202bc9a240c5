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

    public float LogOdds(ReadOnlySpan<float> features)
    {
        var all = nodes.Span;
        var sum = 0f;
        foreach (var root in roots.Span)
        {
            var at = root;
            var node = all[at];
            while (node.Children != 0)
                node = all[at += node.Children + (features[node.Feature] > node.Value ? 1 : 0)];
            sum += node.Value;
        }

        return sum;
    }
}
