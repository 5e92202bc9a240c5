using System.Diagnostics;
using System.Runtime.InteropServices;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Reader.Tagging;
using static TorchSharp.torch;

namespace Kanwu.Train.Reader.Torch;

/// <summary>
/// Trains the tagger in a run that can be resumed. Threads learn from batches of their own and never wait.
/// </summary>
internal sealed class TaggerTrainer
{
    private const double Rate = 8e-4;
    private const int WarmUpSteps = 80;
    private const int SaveSteps = 20;
    private const int ReportSteps = 100;

    /// <summary>A thread that the machine starves has learned from old weights, so its gradient is dropped.</summary>
    private const int MostStaleSteps = 12;

    /// <summary>Real mistakes are scarce, so more of them are kept for the end.</summary>
    private const double SteadyLabelledShare = 0.24;
    private const double CoolingLabelledShare = 0.46;

    private readonly Lock gate = new();
    private readonly Curriculum curriculum;
    private readonly TaggerLoss loss;
    private readonly Adam optimiser;
    private readonly string checkpoint;
    private readonly Tally[] tallies = new Tally[TaggerLoss.Measures.Length];
    private int step;
    private TimeSpan earlierTime;

    public TaggerTrainer(TaggerParameters parameters, Curriculum curriculum, TaggerLoss loss, string checkpoint)
    {
        (Parameters, this.curriculum, this.loss, this.checkpoint) = (parameters, curriculum, loss, checkpoint);
        optimiser = new Adam(parameters.Tensors);
        earlierTime = -ProcessTime;
        if (File.Exists(checkpoint))
            Load();
    }

    public TaggerParameters Parameters { get; }

    private static TimeSpan ProcessTime => Process.GetCurrentProcess().TotalProcessorTime;

    /// <summary>
    /// Learns up to <paramref name="steps"/> in all, the rate falling to zero over the cooling steps.
    /// </summary>
    public void Train(int steps, int coolingSteps, int threads, Action<PartWriter> save)
    {
        Thread[] workers = [.. Enumerable.Range(0, threads).Select(i => new Thread(Work) { Name = $"tagger-{i}" })];
        Array.ForEach(workers, worker => worker.Start());
        Array.ForEach(workers, worker => worker.Join());
        save(Parameters.Export());

        void Work()
        {
            set_num_threads(1);
            while (Volatile.Read(ref step) < steps)
                Learn(steps, coolingSteps, save);
        }
    }

    private void Learn(int steps, int coolingSteps, Action<PartWriter> save)
    {
        using var scope = NewDisposeScope();
        var (batch, copy, started) = Begin(steps - coolingSteps);
        var measured = loss.Learn(batch, copy);
        lock (gate)
        {
            if (step >= steps || step - started > MostStaleSteps)
                return;
            var share = Math.Min(Math.Min(1, (step + 1.0) / WarmUpSteps), (double)(steps - step) / coolingSteps);
            optimiser.Step([.. copy.Tensors.Select(values => values.grad!)], Rate * share);
            for (var i = 0; i < tallies.Length; i++)
                tallies[i] += measured[i];
            if (++step % SaveSteps == 0 || step == steps)
                Save();
            if (step % ReportSteps != 0 && step != SaveSteps)
                return;
            Report(steps);
            save(Parameters.Export());
        }
    }

    private (List<TaggedRow> Batch, TaggerParameters Copy, int Step) Begin(int coolingStart)
    {
        lock (gate)
        {
            var batch = curriculum.Next(step < coolingStart ? SteadyLabelledShare : CoolingLabelledShare);
            return (batch, Parameters.ForLearning(), step);
        }
    }

    private void Report(int steps)
    {
        var losses = string.Join(", ", TaggerLoss.Measures.Zip(tallies, (name, tally) => $"{name} {tally.Mean:F3}"));
        var spent =
            $"{curriculum.LabelledPasses:F2} passes, {(earlierTime + ProcessTime).TotalMinutes:F1} core-minutes";
        Progress.Report($"step {step} of {steps}: {losses}; {spent}");
        Array.Clear(tallies);
    }

    private void Save()
    {
        using (var file = File.Create(checkpoint + ".tmp"))
        {
            int[] counters = [step, (int)(earlierTime + ProcessTime).TotalSeconds, .. curriculum.Dealt];
            file.Write(MemoryMarshal.AsBytes(counters.AsSpan()));
            foreach (var values in optimiser.State)
                file.Write(values.bytes);
        }

        File.Move(checkpoint + ".tmp", checkpoint, overwrite: true);
    }

    private void Load()
    {
        using var file = File.OpenRead(checkpoint);
        var counters = new int[2 + curriculum.Dealt.Length];
        if (file.Length != (counters.Length * sizeof(int)) + optimiser.State.Sum(values => (long)values.bytes.Length))
            throw new KanwuException($"{checkpoint}: this checkpoint is cut short, or belongs to another model.");
        file.ReadExactly(MemoryMarshal.AsBytes(counters.AsSpan()));
        (step, earlierTime) = (counters[0], earlierTime + TimeSpan.FromSeconds(counters[1]));
        counters[2..].CopyTo(curriculum.Dealt, 0);
        foreach (var values in optimiser.State)
            file.ReadExactly(values.bytes);
        Progress.Report($"resuming at step {step}");
    }
}
