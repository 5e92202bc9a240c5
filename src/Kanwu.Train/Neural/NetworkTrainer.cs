using System.Diagnostics;
using Kanwu.Neural;
using Kanwu.Text;
using Kanwu.Train.Data;
using TorchSharp;
using static TorchSharp.torch;

namespace Kanwu.Train.Neural;

/// <summary>Trains the context network at a steady rate, which can be resumed, and then cools it down.</summary>
internal sealed class NetworkTrainer
{
    private const int WarmUpSteps = 40;
    private const int ReportSteps = 50;

    private static readonly NetworkShape Shape = new(CharacterWidth: 96, PairWidth: 32, HeadWidth: 192, HiddenWidth: 384, Blocks: 3);

    private readonly BatchSampler sampler;
    private readonly TorchNetwork network;
    private readonly Optimiser optimiser;
    private int step;

    public NetworkTrainer(DataFolder data, Alphabet alphabet, FoldedCorpus corpus, int threads)
    {
        set_num_threads(threads);
        manual_seed(1);
        var syllables = NetworkText.SyllableNumbers(data, alphabet);
        sampler = new BatchSampler(NetworkText.Sources(data, corpus), syllables);
        network = new TorchNetwork(Shape, syllables, sampler.Shares);
        optimiser = new Optimiser(network);
    }

    /// <summary>Takes up a finished network's weights, for when its checkpoint is gone.</summary>
    public void StartFrom(ContextNetwork trained, int trainedSteps)
    {
        network.Import(trained.Shape == Shape ? trained : throw new KanwuException("The network to continue from has another size."));
        step = trainedSteps;
    }

    /// <summary>Trains up to <paramref name="steps"/> in all, and then for <paramref name="coolingSteps"/> that the checkpoint leaves out.</summary>
    public TorchNetwork Train(string checkpoint, int steps, int coolingSteps)
    {
        var first = File.Exists(checkpoint) ? 0 : step;
        if (File.Exists(checkpoint))
            Load(checkpoint);
        Run(steps, () => Math.Min(1, (step - first + 1.0) / WarmUpSteps), () => Save(checkpoint));
        var end = step + coolingSteps;
        Run(end, () => 1 - Math.Sqrt(1 - ((double)(end - step) / coolingSteps)), () => { });
        return network;
    }

    private void Run(int end, Func<double> rateShare, Action save)
    {
        var losses = new List<float>();
        while (step < end)
        {
            losses.Add(Learn(sampler.At(step), rateShare()));
            if (++step % ReportSteps != 0 && step != end)
                continue;
            save();
            Progress.Report($"step {step} of {end}: {(long)step * BatchSampler.CharactersPerBatch:N0} characters, loss {losses.Average():F3}, {Process.GetCurrentProcess().TotalProcessorTime.TotalMinutes:F1} core-minutes");
            losses.Clear();
        }
    }

    private float Learn(Batch batch, double rateShare)
    {
        using var scope = NewDisposeScope();

        // The softmax runs over the batch's own targets, each corrected for its chance of being among them.
        var present = batch.Targets.Distinct().Order().ToArray();
        var corrections = present.Select(id => (float)-Math.Log(1 - Math.Pow(1 - sampler.Shares[id], batch.Targets.Length))).ToArray();
        var targets = tensor(batch.Targets.Select(id => (long)Array.BinarySearch(present, id)).ToArray()).unsqueeze(1);
        var scores = network.Scores(network.Encode(batch), tensor(present), tensor(corrections));
        var logProbabilities = scores.log_softmax(1);
        var loss = -logProbabilities.gather(1, targets).mean();

        // Holding the normaliser near one lets the checker read a score as a log-probability without summing over the alphabet.
        var logNormaliser = scores.select(1, 0) - logProbabilities.select(1, 0);
        (loss + (0.03 * logNormaliser.square().mean())).backward();
        optimiser.Step(step, rateShare);
        return loss.item<float>();
    }

    private void Save(string path)
    {
        using (var file = new BinaryWriter(File.Create(path + ".tmp")))
        {
            file.Write(step);
            foreach (var values in optimiser.State)
                file.Write(values.bytes);
        }

        File.Move(path + ".tmp", path, overwrite: true);
    }

    private void Load(string path)
    {
        using var file = new BinaryReader(File.OpenRead(path));
        if (file.BaseStream.Length != sizeof(int) + optimiser.State.Sum(values => (long)values.bytes.Length))
            throw new KanwuException($"{path}: this checkpoint is cut short, or belongs to a network of another size.");
        step = file.ReadInt32();
        foreach (var values in optimiser.State)
            file.BaseStream.ReadExactly(values.bytes);
        Progress.Report($"resuming at step {step}");
    }
}
