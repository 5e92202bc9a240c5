using Kanwu.Text;

namespace Kanwu.Neural;

/// <summary>
/// Runs the network on one sentence, computing only the states that the blanks asked about need. Not thread-safe.
/// </summary>
internal sealed class BlankReader(ContextNetwork network)
{
    /// <summary>The embeddings and the three convolutions.</summary>
    private const int Levels = 4;

    private readonly int width = network.Shape.TowerWidth;
    private readonly List<(int Left, int Right, float Scale)> filled = [];
    private ushort[] ids = [];

    /// <summary>For each position, side and level: the state, and then the state normalised.</summary>
    private float[] states = [];
    private bool[] known = [];
    private int length;

    /// <summary>The last state of each blank in <see cref="filled"/>.</summary>
    private sbyte[] blanks = [];
    private BlankReader? original;
    private (int Start, int End) changed;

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
        original = null;
        filled.Clear();
        known.AsSpan(0, length * 2 * Levels).Clear();
    }

    /// <summary>
    /// Reads a sentence that differs from another reader's only in one stretch, and shares that reader's states.
    /// </summary>
    public void ReadEdited(ReadOnlySpan<ushort> sentence, BlankReader unedited, int start, int end)
    {
        Read(sentence);
        (original, changed) = (unedited, (start, end));
    }

    /// <summary>
    /// The log-probability that an id is all that belongs between two positions, whatever stands there now.
    /// <see cref="Alphabet.Nothing"/> asks whether the two belong side by side.
    /// </summary>
    public float Score(int left, int right, ushort id) =>
        network.Outputs.Apply(id, Blank(left, right, out var scale), scale);

    /// <summary>
    /// The same for the first ids, which are the commonest: as many as <paramref name="scores"/> holds, a multiple of
    /// four.
    /// </summary>
    public void ScoreCommon(int left, int right, Span<float> scores) =>
        network.Outputs.Apply(Blank(left, right, out var scale), scale, scores);

    private Span<sbyte> Blank(int left, int right, out float scale)
    {
        var (index, size) = (0, network.Shape.HeadWidth);
        while (index < filled.Count && (filled[index].Left, filled[index].Right) != (left, right))
            index++;
        if (index == filled.Count)
        {
            if (blanks.Length == index * size)
                Array.Resize(ref blanks, ((2 * index) + 8) * size);
            filled.Add((left, right, Fill(left, right, blanks.AsSpan(index * size, size))));
        }

        scale = filled[index].Scale;
        return blanks.AsSpan(index * size, size);
    }

    private float Fill(int left, int right, Span<sbyte> blank)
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
        return QuantisedMatrix.Quantise(scratch, blank);
    }

    private Span<float> State(int position, int side, int level)
    {
        // A tower that has not yet reached the change is as it was.
        if (original is not null && (side == 0 ? position < changed.Start : position >= changed.End))
            return original.State(side == 0 ? position : position + original.length - length, side, level);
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
        var pair =
            side == 0
                ? NetworkShape.PairBucket(position == 0 ? Alphabet.Boundary : ids[position - 1], ids[position])
                : NetworkShape.PairBucket(
                    ids[position],
                    position + 1 == length ? Alphabet.Boundary : ids[position + 1]
                );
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
