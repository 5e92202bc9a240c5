using System.Runtime.Intrinsics.X86;
using Kanwu.Neural;
using Kanwu.Storage;
using TorchSharp;
using static TorchSharp.torch;

namespace Kanwu.Train.Neural;

/// <summary>
/// The context network in trainable form. <c>ContextNetwork</c> computes the same function for the checker.
/// </summary>
internal sealed class TorchNetwork
{
    private const double OutputScale = 0.125;
    private const int BFloat16Flag = 1 << 5;

    private readonly NetworkShape shape;
    private readonly Tensor syllableOf;
    private readonly Tensor characters;
    private readonly Tensor syllables;
    private readonly Tensor pairs;
    private readonly Tensor outputs;
    private readonly Tensor outputBias;
    private readonly (Tensor Weight, Tensor Bias)[] convolutions;
    private readonly Tensor join;
    private readonly (Tensor Up, Tensor Bias, Tensor Down)[] blocks;

    /// <param name="shape">The sizes.</param>
    /// <param name="syllableNumbers">For each id, a number shared by the characters that sound alike.</param>
    /// <param name="shares">For each id, its share of the targets.</param>
    public TorchNetwork(NetworkShape shape, long[] syllableNumbers, float[] shares)
    {
        this.shape = shape;
        var (width, head, hidden) = (shape.TowerWidth, shape.HeadWidth, shape.HiddenWidth);
        syllableOf = tensor(syllableNumbers);
        characters = Table(randn(shares.Length, shape.CharacterWidth) * 0.3);
        syllables = Table(randn(syllableNumbers.Max() + 1, shape.CharacterWidth) * 0.15);
        pairs = Table(zeros(NetworkShape.PairBuckets, shape.PairWidth));
        outputs = Table(zeros(shares.Length, head));
        outputBias = Table(tensor(shares).log());
        var layers = 2 * NetworkShape.Dilations.Length;
        convolutions =
        [
            .. Enumerable
                .Range(0, layers)
                .Select(_ => (Matrix(2 * width, NetworkShape.Taps * width, 0.7), Table(zeros(2 * width)))),
        ];
        join = Matrix(head, 2 * width, 1);
        blocks =
        [
            .. Enumerable
                .Range(0, shape.Blocks)
                .Select(_ => (Matrix(2 * hidden, head, 1), Table(zeros(2 * hidden)), Matrix(head, hidden, 0.2))),
        ];
    }

    /// <summary>Embeddings and biases.</summary>
    public List<Tensor> Tables { get; } = [];

    public List<Tensor> Matrices { get; } = [];

    /// <summary>
    /// The type that the layers compute in: 16 bits are three times as fast where the processor has them. The weights
    /// stay 32-bit.
    /// </summary>
    public ScalarType Precision { get; private set; } =
        Avx512F.IsSupported && (X86Base.CpuId(7, 1).Eax & BFloat16Flag) != 0 ? ScalarType.BFloat16 : ScalarType.Float32;

    /// <summary>The state for each of the batch's blanks, from the text on its two sides.</summary>
    public Tensor Encode(Batch batch)
    {
        var ids = tensor(batch.Ids);
        var embedded = characters.index_select(0, ids) + syllables.index_select(0, syllableOf.index_select(0, ids));
        var state = Linear(
            cat([Side(0, batch.LeftPairs, batch.Left), Side(1, batch.RightPairs, batch.Right)], 1),
            join
        );
        foreach (var (up, bias, down) in blocks)
            state = state + Linear(Gate(Linear(Normalise(state), up, bias)), down);
        return Normalise(state);

        Tensor Side(int side, long[] buckets, long[] positions)
        {
            var input = cat([embedded, pairs.index_select(0, tensor(buckets))], 1)
                .to(Precision)
                .view(-1, batch.RowLength, shape.TowerWidth);
            return Normalise(Tower(input, side).view(-1, shape.TowerWidth).index_select(0, tensor(positions)));
        }
    }

    public Tensor Scores(Tensor states, Tensor ids, Tensor offsets) =>
        Linear(states, outputs.index_select(0, ids) * OutputScale)
            .to(ScalarType.Float32)
            .add_(outputBias.index_select(0, ids) + offsets);

    public void Import(ContextNetwork trained)
    {
        using var frozen = no_grad();
        syllables.zero_();
        Read(trained.Characters, characters);
        Read(trained.Pairs, pairs);
        foreach (var (matrix, (weight, bias)) in trained.Convolutions.Zip(convolutions))
            Read(matrix, weight, bias);
        Read(trained.Join, join);
        foreach (var (i, (up, bias, down)) in blocks.Index())
        {
            // A block that the trained network lacks starts by adding nothing.
            down.zero_();
            if (i >= trained.Shape.Blocks)
                continue;
            Read(trained.Blocks[2 * i], up, bias);
            Read(trained.Blocks[(2 * i) + 1], down);
        }

        Read(trained.Outputs, outputs, outputBias);
        outputs.div_(OutputScale);

        static void Read(QuantisedMatrix matrix, Tensor weight, Tensor? bias = null)
        {
            var values = new float[weight.numel()];
            for (var row = 0; row < weight.shape[0]; row++)
                matrix.CopyRow(row, values.AsSpan(row * (int)weight.shape[1]));
            weight.copy_(tensor(values).view(weight.shape));
            bias?.copy_(tensor(matrix.Biases.ToArray()));
        }
    }

    /// <summary>
    /// The weights, and then a sentence with the scores that libtorch gives its characters, which a test holds the
    /// checker to.
    /// </summary>
    public PartWriter Export(ushort[] probe)
    {
        using var scope = NewDisposeScope();
        using var frozen = no_grad();
        var part = new PartWriter().Value(shape);
        Write(characters + syllables.index_select(0, syllableOf));
        Write(pairs);
        foreach (var (weight, bias) in convolutions)
            Write(weight, bias);
        Write(join);
        foreach (var (up, bias, down) in blocks)
        {
            Write(up, bias);
            Write(down);
        }

        Write(outputs * OutputScale, outputBias);
        return part.Array<ushort>(probe).Array<float>(ScoresInPlace([.. probe.Select(id => (long)id)]));

        // Each row becomes bytes and a scale.
        void Write(Tensor matrix, Tensor? bias = null)
        {
            var scales = matrix.abs().amax([1], keepdim: true).clamp_min(1e-8) / 127;
            part.Array<sbyte>((matrix / scales).round().to_type(ScalarType.Int8).data<sbyte>().ToArray())
                .Array<float>(scales.data<float>().ToArray())
                .Array<float>((bias ?? zeros(matrix.shape[0])).data<float>().ToArray());
        }
    }

    private static Tensor Normalise(Tensor x) =>
        nn.functional.layer_norm(x, [x.shape[^1]], eps: NetworkShape.NormEpsilon);

    private static Tensor Gate(Tensor x)
    {
        var halves = x.chunk(2, -1);
        return halves[0] * nn.functional.silu(halves[1]);
    }

    /// <summary>The score of each token of a sentence in its own blank, computed in 32 bits.</summary>
    private float[] ScoresInPlace(long[] ids)
    {
        (var usual, Precision) = (Precision, ScalarType.Float32);
        long[] left = [.. Enumerable.Range(0, ids.Length - 2).Select(i => (long)i)];
        var states = Encode(new Batch(ids, ids.Length, left, [.. left.Select(i => i + 2)], ids[1..^1]));
        var scores = Scores(states, tensor(ids[1..^1]), zeros(1)).diag().data<float>().ToArray();
        Precision = usual;
        return scores;
    }

    private Tensor Linear(Tensor x, Tensor weight, Tensor? bias = null) =>
        nn.functional.linear(x, weight.to(Precision), bias?.to(Precision));

    private Tensor Tower(Tensor state, int side)
    {
        for (var layer = 0; layer < NetworkShape.Dilations.Length; layer++)
        {
            long step = NetworkShape.Dilations[layer];
            var (weight, bias) = convolutions[(side * NetworkShape.Dilations.Length) + layer];
            var normal = Normalise(state);
            var taps = cat([normal, Shift(normal, step), Shift(normal, 2 * step)], 2);
            state = state + Gate(Linear(taps, weight, bias));
        }

        return state;

        Tensor Shift(Tensor x, long by) =>
            nn.functional.pad(x, side == 0 ? [0, 0, by, -by] : new long[] { 0, 0, -by, by });
    }

    private Tensor Table(Tensor initial)
    {
        Tables.Add(initial.requires_grad_());
        return initial;
    }

    private Tensor Matrix(int rows, int columns, double gain)
    {
        Matrices.Add((randn(rows, columns) * (gain / Math.Sqrt(columns))).requires_grad_());
        return Matrices[^1];
    }
}
