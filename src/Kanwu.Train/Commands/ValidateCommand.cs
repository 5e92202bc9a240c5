using System.CommandLine;
using Kanwu.Checking;
using Kanwu.Evaluation;
using Kanwu.Ranking;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;
using Kanwu.Train.Ranking;

namespace Kanwu.Train.Commands;

internal static class ValidateCommand
{
    private static readonly Option<int> FoldCount = new("--folds") { Description = "How many of the five folds to measure.", DefaultValueFactory = _ => TrainingSets.Folds };
    private static readonly Option<Feature[]> Hide = new("--hide") { Description = "Features, as kanwu explain names them, to hide from the last stage.", HelpName = "FEATURE", AllowMultipleArgumentsPerToken = true };
    private static readonly Option<string?> Plot = new("--plot") { Description = "Write the reliability plot here.", HelpName = "FILE.svg" };
    private static readonly Option<string?> Outputs = new("--outputs") { Description = "Write each line's set, text, correction, thorough output and losses here.", HelpName = "FILE.tsv" };

    public static Command Create()
    {
        var command = new Command("validate", "Cross-validate on the training sets, after a build with the same --model and --work.")
        {
            Folders.Data, Folders.Model, Folders.Work, FoldCount, Hide, Plot, Outputs,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult arguments)
    {
        var work = arguments.GetValue(Folders.Work) ?? throw new KanwuException("validate needs the --work folder of the build.");
        var folder = arguments.GetRequiredValue(Folders.Model);
        var trainer = new ModelBuilder(new DataFolder(arguments.GetRequiredValue(Folders.Data)), folder, work, []).RankerTrainer();
        var folds = Math.Clamp(arguments.GetValue(FoldCount), 1, TrainingSets.Folds);
        var trials = CrossValidation.Run(trainer, new CheckingModel(ModelFolder.At(folder)).Stages, folds, arguments.GetValue(Hide) ?? []);
        Console.WriteLine($"{"set",-12} {"mode",-9} official F1  strict F1  precision  recall  false alarms");
        foreach (var set in trials.GroupBy(trial => trial.Set))
        {
            foreach (var mode in Enum.GetValues<Mode>())
            {
                var score = SentenceScore.Of(set.Select(trial => (trial.Line, trial.OutputAt(Thresholds.Of(mode)))));
                Console.WriteLine($"{set.Key,-12} {mode,-9} {score.OfficialF1,11:F3} {score.StrictF1,10:F3} {score.StrictPrecision.Value,10:F3} {score.Recall.Value,7:F3} {score.FalseAlarms.Value,13:F3}");
            }
        }

        foreach (var set in trials.GroupBy(trial => trial.Set, trial => trial.Losses))
        {
            var fates = set.SelectMany(losses => losses).Select(loss => loss.Fate).Order().ToList();
            Console.WriteLine($"{set.Key}: {string.Join(", ", fates.CountBy(fate => fate).Select(fate => $"{fate.Key} {100.0 * fate.Value / fates.Count:F1}%"))}");
        }

        var natural = trainer.Sets.Where(set => set.Weight == 1).Select(set => set.Name).ToHashSet();
        var bins = ReliabilityPlot.Bins(trials.Where(trial => natural.Contains(trial.Set)));
        Console.WriteLine($"confidence → right: {string.Join(", ", bins.Select(bin => $"{bin.Confidence:F2} → {bin.Right:F2}"))}");
        if (arguments.GetValue(Plot) is { } plot)
            File.WriteAllText(plot, ReliabilityPlot.Svg(bins));
        if (arguments.GetValue(Outputs) is { } outputs)
            File.WriteAllLines(outputs, trials.Select(trial => $"{trial.Set}\t{trial.Line.Written}\t{trial.Line.Corrected}\t{trial.OutputAt(Thresholds.Of(Mode.Thorough))}\t{string.Join(' ', trial.Losses.Select(loss => $"{loss.Offset}:{loss.Fate}"))}"));
    }
}
