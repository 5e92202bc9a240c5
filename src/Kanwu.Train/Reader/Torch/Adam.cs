using static TorchSharp.torch;

namespace Kanwu.Train.Reader.Torch;

/// <summary>AdamW with clipping, on gradients that were gathered in a copy of the parameters.</summary>
internal sealed class Adam(Tensor[] parameters)
{
    private const double MeanDecay = 0.9;
    private const double SquareDecay = 0.99;
    private const double WeightDecay = 0.02;
    private const double LongestGradient = 1;

    private readonly Tensor[] means = [.. parameters.Select(values => zeros(values.shape))];
    private readonly Tensor[] squares = [.. parameters.Select(values => zeros(values.shape))];

    /// <summary>Everything that a checkpoint holds.</summary>
    public IEnumerable<Tensor> State => [.. parameters, .. means, .. squares];

    public void Step(Tensor[] gradients, double rate)
    {
        var length = Math.Sqrt(gradients.Sum(gradient => Math.Pow(gradient.norm().item<float>(), 2)));
        if (!double.IsFinite(length))
            return;
        var scale = Math.Min(1, LongestGradient / length);
        foreach (var (i, gradient) in gradients.Index())
        {
            means[i].mul_(MeanDecay).add_(gradient, alpha: (1 - MeanDecay) * scale);
            squares[i].mul_(SquareDecay).addcmul_(gradient, gradient, (1 - SquareDecay) * scale * scale);
            parameters[i].mul_(1 - (rate * WeightDecay)).addcdiv_(means[i], squares[i].sqrt().add_(1e-9), -rate);
        }
    }
}
