using System.CommandLine;
#if TORCH
using Kanwu.Checking;
using Kanwu.Neural;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;
using Kanwu.Train.Neural;
#endif

namespace Kanwu.Train.Commands;

internal static class NetworkCommand
{
    private static readonly Option<int> Steps = new("--steps")
    {
        Description = "Steps on the corpus, those of the checkpoint included.",
        DefaultValueFactory = _ => 4000,
    };

    private static readonly Option<int> Cooling = new("--cooling-steps")
    {
        Description = "How many of the last of those have a falling rate.",
        DefaultValueFactory = _ => 3000,
    };

    private static readonly Option<int> Finishing = new("--finishing-steps")
    {
        Description = "Steps with the labelled sets after them.",
        DefaultValueFactory = _ => 800,
    };

    private static readonly Option<int?> Continue = new("--continue-from")
    {
        Description = "With no checkpoint, start from the model's own network, which has had this many steps.",
        HelpName = "STEP",
    };

    private static readonly Option<bool> FoldsOnly = new("--folds-only")
    {
        Description = "Leave the model's network as it is, and finish only the folds' networks.",
    };

    private static readonly Option<int> Threads = new("--threads")
    {
        Description = "Threads to train on.",
        DefaultValueFactory = _ => 1,
    };

    public static Command Create()
    {
        var command = new Command("network", "Train the neural context model, resuming from the checkpoint in --work.")
        {
            Folders.Data,
            Folders.Model,
            Folders.Work,
            Steps,
            Cooling,
            Finishing,
            Continue,
            FoldsOnly,
            Threads,
        };
        command.SetAction(Run);
        return command;
    }

#if TORCH
    private const string Probe = "昨天下午我們在圖書館借了3本書，打算週末慢慢地讀完。";

    private static void Run(ParseResult arguments)
    {
        var work = arguments.GetValue(Folders.Work)
            ?? throw new KanwuException("network needs --work, a folder for its checkpoint.");
        var data = new DataFolder(arguments.GetRequiredValue(Folders.Data));
        var folder = arguments.GetRequiredValue(Folders.Model);
        var model = new CheckingModel(ModelFolder.Embedded.OverlaidWith(folder));
        TorchLibrary.LowerRuntimeRequirement();
        var corpus = NetworkText.Corpus(data, model, work);
        var trainer = new NetworkTrainer(
            corpus,
            NetworkText.SyllableNumbers(data, model.Alphabet),
            arguments.GetValue(Threads)
        );
        if (arguments.GetValue(Continue) is { } trainedSteps)
            trainer.StartFrom(model.Network, trainedSteps);
        trainer.Train(Path.Combine(work, "network.checkpoint"), arguments.GetValue(Steps), arguments.GetValue(Cooling));

        var probe = Sentences.Split(Probe, model.Alphabet).First().Ids;
        var sets = TrainingSets.Read(data, model.Alphabet, []);
        var steps = arguments.GetValue(Finishing);
        if (!arguments.GetValue(FoldsOnly))
        {
            var everything = NetworkText.Labelled(sets, [], corpus);
            trainer.Finish(everything, steps, probe, Path.Combine(work, "finish")).Save(folder, NetworkShape.Part);
        }

        // The ranker must learn from a network that has not read its lessons. Two, each without half of the folds, cost
        // far less than five.
        foreach (var half in Enumerable.Range(0, TrainingSets.Folds).GroupBy(fold => fold % 2))
        {
            var labelled = NetworkText.Labelled(sets, [.. half], corpus);
            var finished = trainer.Finish(labelled, steps / 2, probe, Path.Combine(work, $"finish-half-{half.Key}"));
            foreach (var fold in half)
                finished.Save(ModelBuilder.FoldFolder(work, fold), NetworkShape.Part);
        }
    }
#else
    private static void Run(ParseResult arguments) => throw WithoutTorch();

    public static KanwuException WithoutTorch() =>
        new("This kanwu-train was built without libtorch (600 MB). Build it from source with -p:WithTorch=true.");
#endif
}
