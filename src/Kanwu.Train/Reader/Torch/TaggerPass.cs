using Kanwu.Reader.Pretrained;
using static TorchSharp.torch;

namespace Kanwu.Train.Reader.Torch;

/// <summary>
/// One batch through the adapted model, its rows end to end. The frozen products are outside libtorch, so the pass is
/// cut into pieces at each of them, and a stack of steps carries the gradient back from piece to piece.
/// </summary>
internal sealed class TaggerPass
{
    private readonly FrozenModel model;
    private readonly TaggerParameters parameters;
    private readonly long[] lengths;
    private readonly Stack<Action> backward = [];

    public TaggerPass(FrozenModel model, TaggerParameters parameters, IReadOnlyList<int[]> rows)
    {
        (this.model, this.parameters) = (model, parameters);
        lengths = [.. rows.Select(row => (long)row.Length)];
        List<Tensor> states = [Embed(rows)];
        foreach (var layer in model.Shape.AllLayers)
            states.Add(Transform(states[^1], layer));
        var (lower, tapped) = (states[model.Shape.LowerLayers], states[model.Shape.TappedLayers]);
        Last = states[^1];
        LowerTags = Score(parameters.LowerHead, [lower, lower.roll(-1, 0)]);
        UpperTags = Score(parameters.UpperHead, [tapped, Last, Last.roll(-1, 0)]);
    }

    public Tensor Last { get; }

    public Tensor LowerTags { get; }

    public Tensor UpperTags { get; }

    /// <summary>Leaves the loss's gradient in each of the parameters.</summary>
    public void Learn(Tensor loss)
    {
        loss.backward();
        while (backward.TryPop(out var step))
            step();
    }

    private static Tensor Score(Tensor[] head, Tensor[] states) =>
        head[3].addmm(nn.functional.gelu(head[1].addmm(cat(states, 1), head[0])), head[2]);

    private Tensor Embed(IReadOnlyList<int[]> rows)
    {
        var width = model.Shape.Width;
        var (states, start) = (new float[lengths.Sum() * width], 0);
        foreach (var row in rows)
        {
            model.Weights.Embed(row, states.AsSpan(start * width));
            start += row.Length;
        }

        return model.Normalise(tensor(states, [start, width]), BertShape.EmbeddingNorm);
    }

    private Tensor Transform(Tensor states, Layer layer)
    {
        var attended = Cut(cat([.. Multiply(states, layer.Attend).split(lengths).Select(Attend)]));
        var mixed = Cut(model.Normalise(Multiply(attended, layer.Mix).add_(states), layer.MixNorm));
        var widened = Cut(nn.functional.gelu(Multiply(mixed, layer.Widen)));
        return Cut(model.Normalise(Multiply(widened, layer.Narrow).add_(mixed), layer.NarrowNorm));
    }

    private Tensor Attend(Tensor row)
    {
        var parts = row.view(1, row.shape[0], 3, model.Shape.Heads, -1).permute(2, 0, 3, 1, 4).unbind(0);
        var attended = nn.functional.scaled_dot_product_attention(parts[0], parts[1], parts[2]);
        return attended.transpose(1, 2).reshape(row.shape[0], -1);
    }

    private Tensor Multiply(Tensor states, Dense dense)
    {
        var product = model.Multiply(states, dense).add_(model.Bias(dense));
        if (parameters.AdapterOf(dense) is not var (down, up))
            return product;
        if (states.requires_grad)
        {
            product.requires_grad_();
            backward.Push(() => Accumulate(states, model.MultiplyBack(product.grad!, dense)));
        }

        return product.addmm(states.mm(down), up);
    }

    private static void Accumulate(Tensor states, Tensor gradient)
    {
        states.grad!.add_(gradient);
        gradient.Dispose();
    }

    private Tensor Cut(Tensor piece)
    {
        if (!piece.requires_grad)
            return piece;
        var start = piece.detach().requires_grad_();
        backward.Push(() => autograd.backward([piece], [start.grad!]));
        return start;
    }
}
