using System.CommandLine;
#if TORCH
using Kanwu.Neural;
using Kanwu.Text;
using Kanwu.Train.Characters;
using Kanwu.Train.Data;
using Kanwu.Train.Neural;
#endif

namespace Kanwu.Train.Commands;

internal static class NetworkCommand
{
    private static readonly Option<int> Steps = new("--steps") { Description = "Steps at the full rate, those of the checkpoint included.", DefaultValueFactory = _ => 4000 };
    private static readonly Option<int> Cooling = new("--cooling-steps") { Description = "Steps at a falling rate after them.", DefaultValueFactory = _ => 1000 };
    private static readonly Option<int> Threads = new("--threads") { Description = "Threads to train on.", DefaultValueFactory = _ => 1 };

    public static Command Create()
    {
        var command = new Command("network", "Train the neural context model, resuming from the checkpoint in --work.")
        {
            Folders.Data, Folders.Model, Folders.Work, Steps, Cooling, Threads,
        };
        command.SetAction(Run);
        return command;
    }

#if TORCH
    private static void Run(ParseResult arguments)
    {
        var work = arguments.GetValue(Folders.Work) ?? throw new KanwuException("network needs --work, a folder for its checkpoint.");
        var data = new DataFolder(arguments.GetRequiredValue(Folders.Data));
        var alphabet = new Alphabet(AlphabetBuilder.Build(data).ToReader());
        TorchLibrary.LowerRuntimeRequirement();
        new NetworkTrainer(data, alphabet, new FoldedCorpus(alphabet, work), arguments.GetValue(Threads))
            .Train(Path.Combine(work, "network.checkpoint"), arguments.GetValue(Steps), arguments.GetValue(Cooling))
            .Export().Save(arguments.GetRequiredValue(Folders.Model), NetworkShape.Part);
    }
#else
    private static void Run(ParseResult arguments) =>
        throw new KanwuException("This kanwu-train was built without libtorch (600 MB). Build it from source with -p:WithTorch=true.");
#endif
}
