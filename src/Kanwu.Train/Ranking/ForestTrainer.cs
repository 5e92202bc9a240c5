using System.Globalization;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Storage;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Train.Ranking;

/// <summary>An edit's evidence, and whether the edit is right.</summary>
internal sealed record Example(float[] Features, bool IsRight, float Weight, Lesson Lesson, Edit Edit);

/// <summary>A forest as it is stored.</summary>
internal sealed record Trees(int[] Roots, TreeNode[] Nodes)
{
    public static Trees Read(PartReader part) =>
        new(part.Array<int>().Span.ToArray(), part.Array<TreeNode>().Span.ToArray());

    public PartWriter Write(PartWriter part) => part.Array<int>(Roots).Array<TreeNode>(Nodes);

    /// <summary>Writes what <see cref="Sieve.Read"/> reads.</summary>
    public PartWriter Write(PartWriter part, float floor) => Write(part).Value(floor);

    public Forest ToForest() => new(Write(new PartWriter()).ToReader());

    /// <summary>One forest that gives the mean of two.</summary>
    public Trees AveragedWith(Trees other) =>
        new(
            [.. Roots, .. other.Roots.Select(root => root + Nodes.Length)],
            [
                .. Nodes
                    .Concat(other.Nodes)
                    .Select(node => node.Children == 0 ? node with { Value = node.Value / 2 } : node),
            ]
        );
}

/// <summary>The size of a forest, and how it grows.</summary>
internal sealed record ForestShape(int Trees, int Leaves, double Rate, double FeatureShare)
{
    /// <summary>
    /// More of these never makes an edit less likely. That keeps the trees from fitting the sets' quirks.
    /// </summary>
    public int[] Rising { get; init; } = [];

    public int[] Falling { get; init; } = [];

    /// <summary>Whether thresholds are drawn by lot, which makes a smoother forest.</summary>
    public bool SplitsAtRandom { get; init; }
}

/// <summary>Fits one stage's trees.</summary>
internal static class ForestTrainer
{
    private const string Settings =
        "objective=binary max_depth=9 min_data_in_leaf=40 lambda_l2=40 max_delta_step=3 max_bin=127 use_missing=false "
        + "monotone_constraints_method=intermediate deterministic=true "
        + "force_col_wise=true num_threads=1 seed=1 verbosity=-1";

    private static readonly Feature[] Rising =
    [
        SeenAfterPrevious,
        SeenBeforeNext,
        MeanChannel,
        EditedRepeats,
        Antecedent,
        SoleAntecedent,
        OtherPronouns,
        NetworkGain,
        AllChannel,
        .. WriterEvidence.Rising,
    ];

    private static readonly Feature[] Falling =
    [
        WrittenRepeats,
        WrittenName,
        WrittenTransliteration,
        Classical,
        Kinship,
    ];

    private static readonly ForestShape[] Shapes =
    [
        new(32, 24, 0.3, 0.8),
        new(72, 31, 0.16, 0.8),
        new(900, 40, 0.04, 0.2),
    ];

    /// <param name="examples">The examples.</param>
    /// <param name="stage">The stage, which sets the forest's size.</param>
    /// <param name="hidden">Features that the trees may not use.</param>
    public static Trees Train(IReadOnlyList<Example> examples, int stage, IReadOnlyCollection<Feature> hidden) =>
        Train(examples, Shapes[stage], hidden);

    /// <summary>The same for a forest of any shape. The constraints on the model's own features always hold.</summary>
    public static Trees Train(IReadOnlyList<Example> examples, ForestShape shape, IReadOnlyCollection<Feature> hidden)
    {
        if (!examples.Any(example => example.IsRight))
            throw new KanwuException("The labelled sets hold no mistake that the ranker could learn from.");
        var (width, (trees, leaves, rate, featureShare)) = (examples[0].Features.Length, shape);
        var rows = new float[examples.Count * width];
        for (var i = 0; i < examples.Count; i++)
        {
            examples[i].Features.CopyTo(rows, i * width);
            foreach (var feature in hidden.Where(feature => (int)feature < width))
                rows[(i * width) + (int)feature] = 0;
        }

        var directions = Enumerable.Range(0, width).Select(i => Direction(i, shape));
        var parameters = string.Create(
            CultureInfo.InvariantCulture,
            $"{Settings} num_leaves={leaves} learning_rate={rate} extra_trees={shape.SplitsAtRandom} "
                + $"feature_fraction={featureShare} monotone_constraints={string.Join(',', directions)}"
        );
        float[] labels = [.. examples.Select(example => example.IsRight ? 1f : 0f)];
        float[] weights = [.. examples.Select(example => example.Weight)];
        return Parse(LightGbm.Train(rows, labels, weights, parameters, trees));
    }

    private static int Direction(int feature, ForestShape shape) =>
        Rising.Contains((Feature)feature) || shape.Rising.Contains(feature) ? 1
        : Falling.Contains((Feature)feature) || shape.Falling.Contains(feature) ? -1
        : 0;

    private static Trees Parse(string model)
    {
        List<int> roots = [];
        List<TreeNode> nodes = [];
        foreach (var tree in model[..model.IndexOf("end of trees", StringComparison.Ordinal)].Split("\nTree=").Skip(1))
        {
            var fields = tree.Split('\n')
                .Select(line => line.Split('='))
                .Where(field => field.Length == 2)
                .ToDictionary(field => field[0], field => Numbers(field[1]));
            roots.Add(nodes.Count);

            // LightGBM numbers leaves from -1 down. Breadth-first order puts each node's two children side by side.
            List<int> order = [fields["num_leaves"][0] == 1 ? -1 : 0];
            for (var i = 0; i < order.Count; i++)
            {
                var node = order[i];
                nodes.Add(
                    node < 0
                        ? new TreeNode((float)fields["leaf_value"][~node], 0, 0)
                        : new TreeNode(
                            (float)fields["threshold"][node],
                            (ushort)fields["split_feature"][node],
                            (ushort)(order.Count - i)
                        )
                );
                if (node >= 0)
                    order.AddRange((int)fields["left_child"][node], (int)fields["right_child"][node]);
            }
        }

        return new Trees([.. roots], [.. nodes]);

        static double[] Numbers(string list) =>
            Array.ConvertAll(list.Split(' ', StringSplitOptions.RemoveEmptyEntries), number =>
                double.Parse(number, CultureInfo.InvariantCulture)
            );
    }
}
