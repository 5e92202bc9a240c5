using TorchSharp;
using static TorchSharp.torch;

namespace Kanwu.Train.Neural;

/// <summary>
/// What the network is trained to lower. The gradient is written out, which saves autograd several passes over the
/// scores.
/// </summary>
/// <param name="shares">Each id's share of the targets.</param>
/// <param name="syllables">Each id's syllable.</param>
internal sealed class ClozeLoss(float[] shares, long[] syllables)
{
    /// <summary>
    /// Holding the normaliser near one lets the checker read a score as a log-probability without summing over the
    /// alphabet.
    /// </summary>
    private const double NormaliserWeight = 0.03;

    /// <summary>
    /// A second softmax runs over the target's homophones alone, so that a small network spends itself on what a
    /// checker asks.
    /// </summary>
    private const double HomophoneWeight = 3;

    /// <summary>
    /// Adds a batch's gradients to the network's, and returns its loss among all characters and among homophones.
    /// </summary>
    public (float All, float Homophones) Learn(TorchNetwork network, Batch batch)
    {
        var choices = Choices(batch);
        var targets = tensor(Array.ConvertAll(batch.Targets, id => (long)Array.BinarySearch(choices, id))).unsqueeze(1);
        var scores = network.Scores(network.Encode(batch), tensor(choices), tensor(Corrections(choices, batch)));
        var (gradient, losses) = Gradient(
            scores.detach(),
            targets,
            tensor(Array.ConvertAll(choices, id => (short)syllables[id]))
        );
        scores.backward([gradient]);
        return losses;
    }

    private static (Tensor Gradient, (float All, float Homophones) Losses) Gradient(
        Tensor scores,
        Tensor targets,
        Tensor sounds
    )
    {
        var chances = scores.softmax(1).add_(1e-20);
        var right = chances.gather(1, targets);
        var logNormaliser = scores.gather(1, targets) - right.log();
        var alike = sounds
            .index_select(0, targets.view(-1))
            .unsqueeze(1)
            .eq(sounds)
            .to(ScalarType.Float32)
            .mul_(chances);
        var alikeTotal = alike.sum(1, keepdim: true);
        var blanks = scores.shape[0];
        var gradient = chances
            .mul_((1 + (2 * NormaliserWeight * logNormaliser)) / blanks)
            .addcmul_(alike, alikeTotal.reciprocal(), HomophoneWeight / blanks)
            .scatter_add_(1, targets, full_like(right, -(1 + HomophoneWeight) / blanks));
        return (gradient, (-right.log().mean().item<float>(), -(right / alikeTotal).log().mean().item<float>()));
    }

    /// <summary>The softmax runs over the batch's own targets, and a few more ids that round their number up.</summary>
    private static long[] Choices(Batch batch)
    {
        var choices = batch.Targets.ToHashSet();
        for (long id = 0; choices.Count % Batch.SizeStep != 0; id++)
            choices.Add(id);
        return [.. choices.Order()];
    }

    /// <summary>
    /// Corrects each choice for its chance of being among the targets, and silences those that only round the number.
    /// </summary>
    private float[] Corrections(long[] choices, Batch batch)
    {
        var targets = batch.Targets.ToHashSet();
        return Array.ConvertAll(choices, id =>
            targets.Contains(id) ? (float)-Math.Log(1 - Math.Pow(1 - shares[id], batch.Targets.Length)) : -20
        );
    }
}
