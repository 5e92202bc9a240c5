using TorchSharp;
using static TorchSharp.torch;

namespace Kanwu.Train.Neural;

/// <summary>Muon for the matrices and Adam for the tables.</summary>
internal sealed class Optimiser(TorchNetwork network)
{
    private const double MatrixRate = 0.012;
    private const double MatrixDecay = 0.03;
    private const double TableRate = 0.008;

    /// <summary>
    /// Without decay the tables' rows drift, which costs little on the corpus and much on unfamiliar text.
    /// </summary>
    private const double TableDecay = 0.025;

    private readonly Tensor[] momenta = [.. network.Matrices.Select(matrix => zeros(matrix.shape))];
    private readonly Tensor[] means = [.. network.Tables.Select(table => zeros(table.shape))];
    private readonly Tensor[] squares = [.. network.Tables.Select(table => zeros(table.shape))];

    /// <summary>Everything that a checkpoint holds.</summary>
    public IEnumerable<Tensor> State => [.. network.Matrices, .. network.Tables, .. momenta, .. means, .. squares];

    public void Step(int step, double rateShare)
    {
        using var frozen = no_grad();
        foreach (var (matrix, momentum) in network.Matrices.Zip(momenta))
        {
            var gradient = matrix.grad!;
            momentum.mul_(0.92).add_(gradient);
            var update = Orthogonalise(gradient.add(momentum, alpha: 0.92));
            var rate = MatrixRate * rateShare;
            matrix
                .mul_(1 - (rate * MatrixDecay))
                .add_(update, alpha: -rate * Math.Sqrt(Math.Max(1, (double)matrix.shape[0] / matrix.shape[1])));
            gradient.zero_();
        }

        var unbias = Math.Sqrt(1 - Math.Pow(0.995, step + 1)) / (1 - Math.Pow(0.8, step + 1));
        foreach (var (table, mean, square) in network.Tables.Zip(means, squares))
        {
            var gradient = table.grad!;

            // The tiny term keeps rows that are seldom used out of the denormal range, where arithmetic crawls.
            mean.mul_(0.8).add_(gradient, alpha: 0.2).add_(1e-20);
            square.mul_(0.995).addcmul_(gradient, gradient, 0.005).add_(1e-22);
            if (table.dim() > 1)
                table.mul_(1 - (TableRate * rateShare * TableDecay));
            table.addcdiv_(
                mean,
                square.sqrt().add_(1e-6),
                -TableRate * rateShare * unbias * (table.dim() == 1 ? 0.2 : 1)
            );
            gradient.zero_();
        }
    }

    /// <summary>The Newton-Schulz iteration, which brings every singular value near one.</summary>
    private Tensor Orthogonalise(Tensor gradient)
    {
        var tall = gradient.shape[0] > gradient.shape[1];
        var x = ((tall ? gradient.t() : gradient) / (gradient.norm() + 1e-9)).to(network.Precision);
        for (var i = 0; i < 4; i++)
        {
            var gram = x.mm(x.t());
            x = x.addmm(gram.addmm(gram, gram, beta: -4.775f, alpha: 2.0315f), x, beta: 3.4445f, alpha: 1);
        }

        return tall ? x.t() : x;
    }
}
