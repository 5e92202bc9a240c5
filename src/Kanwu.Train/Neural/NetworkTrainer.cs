using System.Diagnostics;
using Kanwu.Neural;
using Kanwu.Storage;
using Kanwu.Train.Data;
using static TorchSharp.torch;

namespace Kanwu.Train.Neural;

/// <summary>
/// Trains the context network on the corpus, in a run that can be resumed, and finishes it on the labelled sets.
/// </summary>
internal sealed class NetworkTrainer
{
    private const int WarmUpSteps = 40;
    private const int ReportSteps = 200;
    private const double FinishingRate = 0.15;

    private static readonly NetworkShape Shape = new(
        CharacterWidth: 96,
        PairWidth: 32,
        HeadWidth: 192,
        HiddenWidth: 384,
        Blocks: 7
    );

    private readonly List<TextStream> corpus;
    private readonly long[] syllables;
    private readonly TorchNetwork network;
    private readonly Optimiser optimiser;
    private BatchSampler sampler;
    private int step;

    public NetworkTrainer(List<TextStream> corpus, long[] syllables, int threads)
    {
        set_num_threads(threads);
        manual_seed(1);
        (this.corpus, this.syllables) = (corpus, syllables);
        sampler = new BatchSampler(corpus, syllables);
        network = new TorchNetwork(Shape, syllables, sampler.Shares);
        optimiser = new Optimiser(network);
    }

    /// <summary>Takes up a finished network's weights, for when its checkpoint is gone.</summary>
    public void StartFrom(ContextNetwork trained, int trainedSteps)
    {
        if (trained.Shape.Blocks > Shape.Blocks || trained.Shape with { Blocks = Shape.Blocks } != Shape)
            throw new KanwuException("The network to continue from has another size.");
        network.Import(trained);
        step = trainedSteps;
    }

    /// <summary>
    /// Reads the corpus up to <paramref name="steps"/> in all. The rate falls to zero over the last
    /// <paramref name="coolingSteps"/>.
    /// </summary>
    public void Train(string checkpoint, int steps, int coolingSteps)
    {
        var first = File.Exists(checkpoint) ? 0 : step;
        if (File.Exists(checkpoint))
            Load(checkpoint);
        Run(steps, () => Math.Min(WarmUp(first), (steps - step) / (double)coolingSteps), checkpoint);
    }

    /// <summary>
    /// The network as it would be after reading the labelled sets beside the corpus. The trainer is left as it was.
    /// </summary>
    public PartWriter Finish(TextStream labelled, int steps, ushort[] probe, string checkpointStem)
    {
        using var before = new MemoryStream();
        WriteState(before);
        var (first, end, usual) = (step, step + steps, sampler);
        sampler = new BatchSampler([labelled, .. corpus], syllables);

        // The steps are in the name, so that a longer run does not take up the finish of a shorter one.
        var checkpoint = $"{checkpointStem}-{first}-{end}.checkpoint";
        if (File.Exists(checkpoint))
            Load(checkpoint);
        Run(end, () => FinishingRate * WarmUp(first) * (end - step) / steps, checkpoint);
        var finished = network.Export(probe);
        (sampler, before.Position) = (usual, 0);
        ReadState(before);
        return finished;
    }

    private double WarmUp(int first) => Math.Min(1, (step - first + 1.0) / WarmUpSteps);

    private void Run(int end, Func<double> rateShare, string checkpoint)
    {
        var losses = new List<(float All, float Homophones)>();
        while (step < end)
        {
            losses.Add(Learn(sampler.At(step), rateShare()));
            if (++step % ReportSteps != 0 && step != end)
                continue;
            Save(checkpoint);
            var (all, homophones) = (losses.Average(loss => loss.All), losses.Average(loss => loss.Homophones));
            var minutes = Process.GetCurrentProcess().TotalProcessorTime.TotalMinutes;
            Progress.Report(
                $"step {step} of {end}: loss {all:F3}, among homophones {homophones:F4}, {minutes:F1} core-minutes"
            );
            losses.Clear();
        }
    }

    private (float All, float Homophones) Learn(Batch batch, double rateShare)
    {
        using var scope = NewDisposeScope();
        TorchLibrary.KeepExponentialFast();
        var losses = new ClozeLoss(sampler.Shares, syllables).Learn(network, batch);
        optimiser.Step(step, rateShare);
        return losses;
    }

    private void Save(string path)
    {
        using (var file = File.Create(path + ".tmp"))
            WriteState(file);
        File.Move(path + ".tmp", path, overwrite: true);
    }

    private void Load(string path)
    {
        using var file = File.OpenRead(path);
        if (file.Length != sizeof(int) + optimiser.State.Sum(values => (long)values.bytes.Length))
            throw new KanwuException($"{path}: this checkpoint is cut short, or belongs to a network of another size.");
        ReadState(file);
        Progress.Report($"resuming at step {step}");
    }

    private void WriteState(Stream stream)
    {
        stream.Write(BitConverter.GetBytes(step));
        foreach (var values in optimiser.State)
            stream.Write(values.bytes);
    }

    private void ReadState(Stream stream)
    {
        step = new BinaryReader(stream).ReadInt32();
        foreach (var values in optimiser.State)
            stream.ReadExactly(values.bytes);
    }
}
