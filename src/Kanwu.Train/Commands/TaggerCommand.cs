using System.CommandLine;
#if TORCH
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.Reader;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;
using Kanwu.Train.Neural;
using Kanwu.Train.Reader;
using Kanwu.Train.Reader.Tagging;
using Kanwu.Train.Reader.Torch;
#endif

namespace Kanwu.Train.Commands;

internal static class TaggerCommand
{
    private static readonly Option<int> Steps = new("--steps")
    {
        Description = "Steps of about 500 tokens, those of the checkpoint included.",
        DefaultValueFactory = _ => 6800,
    };

    private static readonly Option<int> Cooling = new("--cooling-steps")
    {
        Description = "How many of the last of those have a falling rate.",
        DefaultValueFactory = _ => 2660,
    };

    private static readonly Option<int> Threads = new("--threads")
    {
        Description = "Threads to train on. Only one gives the same weights every time.",
        DefaultValueFactory = _ => 1,
    };

    private static readonly Option<bool> Continue = new("--continue")
    {
        Description = "With no checkpoint, start from the tagger in --model, or else from the one that ships.",
    };

    public static Command Create()
    {
        var command = new Command(
            "tagger",
            "Train the reader's adapters and heads, resuming from the checkpoint in --work."
        )
        {
            Folders.Data,
            Folders.Pretrained,
            Folders.Model,
            Folders.Work,
            Steps,
            Cooling,
            Threads,
            Continue,
        };
        command.SetAction(Run);
        return command;
    }

#if TORCH
    private static void Run(ParseResult arguments)
    {
        var work = arguments.GetValue(Folders.Work)
            ?? throw new KanwuException("tagger needs --work, a folder for its checkpoint.");
        var data = new DataFolder(arguments.GetRequiredValue(Folders.Data));
        var folder = arguments.GetRequiredValue(Folders.Model);
        var model = CheckingModel.Default;
        var weights = ReaderWork.Pretrained(arguments.GetRequiredValue(Folders.Pretrained), work);
        var tokeniser = new Tokeniser(weights, model.Alphabet);
        var sets = TrainingSets.Read(data, model.Alphabet, []);
        var channel = TaughtChannel(model, sets, work);
        var text = TaggerText.Read(data, sets, model.Alphabet, tokeniser);
        var curriculum = new Curriculum(text, new RowSpoiler(new MistakeMaker(model, channel), tokeniser));

        TorchLibrary.LowerRuntimeRequirement();
        TorchSharp.torch.set_num_threads(1);
        TorchSharp.torch.manual_seed(1);
        var loss = new TaggerLoss(new FrozenModel(weights), tokeniser, channel);
        var parameters = TaggerParameters.Initial(weights.Shape);
        if (arguments.GetValue(Continue))
            parameters.Import(ReaderModel.OpenPart(ModelFolder.At(folder), Tagger.Part));
        var checkpoint = Path.Combine(work, "tagger.checkpoint");
        var trainer = new TaggerTrainer(parameters, curriculum, loss, checkpoint);
        var (steps, cooling) = (arguments.GetValue(Steps), arguments.GetValue(Cooling));
        trainer.Train(steps, cooling, arguments.GetValue(Threads), part => part.Save(folder, Tagger.Part));
    }

    /// <summary>An error model without the forest's folds, lest made-up mistakes give their real ones away.</summary>
    private static Channel TaughtChannel(CheckingModel model, TrainingSet[] sets, string work)
    {
        var folder = Path.Combine(work, "tagger");
        if (!File.Exists(Path.Combine(folder, PartFormat.FileName(Channel.Part))))
        {
            var taught = sets.Select(set => set with { Lines = Array.FindAll(set.Lines, line => line.TeachesTagger) });
            var counts = new MistakeCounts(taught, model.Alphabet.Count, -1);
            new ChannelBuilder(model, counts).Build(counts).Save(folder, Channel.Part);
        }

        return new Channel(ModelFolder.At(folder).Open(Channel.Part), model.Alphabet.Count);
    }
#else
    private static void Run(ParseResult arguments) => throw NetworkCommand.WithoutTorch();
#endif
}
