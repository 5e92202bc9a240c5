using Kanwu.Text;

namespace Kanwu.Neural;

/// <summary>Runs the network on one sentence, computing only the states that the blanks asked about need. Not thread-safe.</summary>
internal sealed class BlankReader(ContextNetwork network)
{
    /// <summary>The embeddings and the three convolutions.</summary>
    private const int Levels = 4;

    private readonly int width = network.Shape.TowerWidth;
    private readonly sbyte[] blank = new sbyte[network.Shape.HeadWidth];
    private ushort[] ids = [];

    /// <summary>For each position, side and level: the state, and then the state normalised.</summary>
    private float[] states = [];
    private bool[] known = [];
    private int length;
    private float blankScale;
    private (int Left, int Right) filled;

    public void Read(ReadOnlySpan<ushort> sentence)
    {
        if (ids.Length < sentence.Length)
        {
            ids = new ushort[Math.Max(2 * sentence.Length, 64)];
            known = new bool[ids.Length * 2 * Levels];
            states = GC.AllocateUninitializedArray<float>(known.Length * 2 * width);
        }

        sentence.CopyTo(ids);
        length = sentence.Length;
        filled = default;
        known.AsSpan(0, length * 2 * Levels).Clear();
    }

    /// <summary>
    /// The log-probability that an id is all that belongs between two positions, whatever stands there now.
    /// <see cref="Alphabet.Nothing"/> asks whether the two belong side by side.
    /// </summary>
    public float Score(int left, int right, ushort id)
    {
        if (filled != (left, right))
            Fill(left, right);
        return network.Outputs.Apply(id, blank, blankScale);
    }

    private void Fill(int left, int right)
    {
        var shape = network.Shape;
        Span<float> sides = stackalloc float[2 * width];
        Span<float> state = stackalloc float[shape.HeadWidth];
        Span<float> scratch = stackalloc float[shape.HeadWidth];
        Span<float> hidden = stackalloc float[2 * shape.HiddenWidth];
        State(left, 0, Levels - 1)[width..].CopyTo(sides);
        State(right, 1, Levels - 1)[width..].CopyTo(sides[width..]);
        network.Join.Apply(sides, state);
        for (var i = 0; i < network.Blocks.Length; i += 2)
        {
            Activations.Normalise(state, scratch);
            network.Blocks[i].Apply(scratch, hidden);
            network.Blocks[i + 1].Apply(Activations.Gate(hidden), scratch);
            Activations.Add(state, scratch, state);
        }

        Activations.Normalise(state, scratch);
        blankScale = QuantisedMatrix.Quantise(scratch, blank);
        filled = (left, right);
    }

    private Span<float> State(int position, int side, int level)
    {
        var slot = (((position * 2) + side) * Levels) + level;
        var state = states.AsSpan(slot * 2 * width, 2 * width);
        if (known[slot])
            return state;
        if (level == 0)
            Embed(position, side, state);
        else
            Convolve(position, side, level, state[..width]);
        Activations.Normalise(state[..width], state[width..]);
        known[slot] = true;
        return state;
    }

    private void Embed(int position, int side, Span<float> state)
    {
        var pair = side == 0
            ? NetworkShape.PairBucket(position == 0 ? Alphabet.Boundary : ids[position - 1], ids[position])
            : NetworkShape.PairBucket(ids[position], position + 1 == length ? Alphabet.Boundary : ids[position + 1]);
        network.Characters.CopyRow(ids[position], state);
        network.Pairs.CopyRow(pair, state[network.Shape.CharacterWidth..]);
    }

    private void Convolve(int position, int side, int level, Span<float> state)
    {
        Span<float> taps = stackalloc float[NetworkShape.Taps * width];
        Span<float> both = stackalloc float[2 * width];
        var step = NetworkShape.Dilations[level - 1] * (side == 0 ? -1 : 1);
        for (int tap = 0, at = position; tap < NetworkShape.Taps && (uint)at < length; tap++, at += step)
            State(at, side, level - 1)[width..].CopyTo(taps[(tap * width)..]);
        network.Convolutions[(side * (Levels - 1)) + level - 1].Apply(taps, both);
        Activations.Add(State(position, side, level - 1)[..width], Activations.Gate(both), state);
    }
}
