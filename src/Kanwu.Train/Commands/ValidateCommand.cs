using System.CommandLine;
using Kanwu.Checking;
using Kanwu.Ranking;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;
using Kanwu.Train.Ranking;

namespace Kanwu.Train.Commands;

internal static class ValidateCommand
{
    /// <summary>Each source of evidence before the network, and the first feature after its own.</summary>
    private static readonly (string Name, Feature End)[] Sources =
    [
        ("error model and character n-grams", Feature.WordGain),
        ("words", Feature.ContextGain),
        ("essay n-grams", Feature.FromClauseStart),
        ("names, pronouns and repeats", Feature.NetworkGain),
    ];

    private static readonly Option<int> FoldCount = new("--folds")
    {
        Description = "How many of the five folds to measure.",
        DefaultValueFactory = _ => TrainingSets.Folds,
    };

    private static readonly Option<Feature[]> Hide = new("--hide")
    {
        Description = "Features, as kanwu explain names them, to hide from the last stage.",
        HelpName = "FEATURE",
        AllowMultipleArgumentsPerToken = true,
    };

    private static readonly Option<double[]> Confidences = new("--confidence")
    {
        Description = "Confidences from 0.1 to 1 to score at, beside the modes' own.",
        AllowMultipleArgumentsPerToken = true,
    };

    private static readonly Option<bool> Parts = new("--parts")
    {
        Description = "Also add the sources of evidence one by one, and score each step.",
    };
    private static readonly Option<string?> Plot = new("--plot")
    {
        Description = "Write the reliability plot here.",
        HelpName = "FILE.svg",
    };

    private static readonly Option<string?> Outputs = new("--outputs")
    {
        Description = "Write each line's set, text, correction, thorough output and losses here.",
        HelpName = "FILE.tsv",
    };

    public static Command Create()
    {
        var command = new Command(
            "validate",
            "Cross-validate on the training sets, after a build with the same --model and --work."
        )
        {
            Folders.Data,
            Folders.Model,
            Folders.Work,
            Folders.Screening,
            FoldCount,
            Hide,
            Confidences,
            Parts,
            Plot,
            Outputs,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult arguments)
    {
        var work = arguments.GetValue(Folders.Work)
            ?? throw new KanwuException("validate needs the --work folder of the build.");
        var folder = arguments.GetRequiredValue(Folders.Model);
        var data = new DataFolder(arguments.GetRequiredValue(Folders.Data));
        var builder = new ModelBuilder(data, folder, work, []) { Pretrained = arguments.GetValue(Folders.Screening) };
        var trainer = builder.RankerTrainer();
        var folds = Math.Clamp(arguments.GetValue(FoldCount), 1, TrainingSets.Folds);
        var validation = new CrossValidation(trainer, new CheckingModel(ModelFolder.At(folder)).Sieves[..^1], folds);
        var trials = validation.Run(arguments.GetValue(Hide) ?? [], traceLosses: true);
        foreach (
            var line in ValidationReport
                .Scores(trials, arguments.GetValue(Confidences) ?? [])
                .Concat(ValidationReport.Fates(trials))
        )
            Console.WriteLine(line);
        var natural = trainer.Sets.Where(set => set.HasRealMistakes).Select(set => set.Name).ToHashSet();
        var bins = ReliabilityPlot.Bins(trials.Where(trial => natural.Contains(trial.Set)));
        Console.WriteLine(
            $"confidence → right: {string.Join(", ", bins.Select(bin => $"{bin.Confidence:F2} → {bin.Right:F2}"))}"
        );
        if (arguments.GetValue(Plot) is { } plot)
            File.WriteAllText(plot, ReliabilityPlot.Svg(bins));
        if (arguments.GetValue(Outputs) is { } outputs)
            File.WriteAllLines(outputs, ValidationReport.Outputs(trials));
        foreach (var (name, end) in arguments.GetValue(Parts) ? Sources : [])
        {
            var later = Enum.GetValues<Feature>().Where(feature => feature >= end).ToList();
            Console.WriteLine(
                $"strict F1 up to {name}: {ValidationReport.StrictF1(validation.Run(later, traceLosses: false))}"
            );
        }
    }
}
