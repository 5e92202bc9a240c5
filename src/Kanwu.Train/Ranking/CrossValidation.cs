using Kanwu.Checking;
using Kanwu.Evaluation;
using Kanwu.Ranking;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Ranking;

/// <summary>What the checker found in a line that its error model, essay model and last ranking stage had not seen.</summary>
internal sealed record Trial(string Set, LabelledSentence Line, IReadOnlyList<Finding> Findings)
{
    /// <summary>The fate of each wrong character in thorough mode.</summary>
    public IReadOnlyList<Loss> Losses { get; init; } = [];

    public string OutputAt(double bar) => Corrections.Apply(Line.Written, Findings.Where(finding => finding.Suggestions[0].Confidence >= bar));

    /// <summary>Whether a finding's first suggestion is what the corrected line has. For lines that keep their length.</summary>
    public bool IsRight(Finding finding) => Line.Corrected.AsSpan(finding.Offset, finding.Length).SequenceEqual(finding.Suggestions[0].Text);
}

/// <summary>Measures the checker on the training sets, a fold at a time. The two small sifting stages are the model's own.</summary>
internal static class CrossValidation
{
    public const double LeastConfidence = 0.1;

    public static List<Trial> Run(RankerTrainer trainer, RankingStage[] stages, int folds, IReadOnlyCollection<Feature> hidden)
    {
        var sifting = stages[..^1];
        var examples = trainer.Examples(sifting);
        var trials = new List<Trial>[folds];
        Parallel.For(0, folds, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, fold =>
        {
            var last = RankerTrainer.StageOf(ForestTrainer.Train(examples.FindAll(example => example.Lesson.Fold != fold), sifting.Length, hidden), sifting.Length);
            var method = new MainMethod(trainer.FoldModels[fold], [.. sifting, last]);
            var losses = new Losses(trainer.FoldModels[fold], [.. sifting, last]);
            trials[fold] =
            [
                .. from set in trainer.Sets
                   from line in set.Lines.Where(line => line.Fold == fold).SelectMany(line => WithCleanTwin(set, line.Text))
                   let findings = method.Find(line.Written, new CheckerOptions(), LeastConfidence, CancellationToken.None)
                   select new Trial(set.Name, line, findings)
                   {
                       Losses = losses.Trace(line, [.. findings.Where(finding => finding.Suggestions[0].Confidence >= Thresholds.Of(Mode.Thorough))]),
                   },
            ];
            var held = examples.FindAll(example => example.Lesson.Fold == fold);
            var loss = held.Sum(example => example.Weight * -Math.Log(Cascade.Probability(last.Forest.LogOdds(example.Features) * (example.IsRight ? 1 : -1))));
            Progress.Report($"fold {fold + 1}: log loss {loss / held.Where(example => example.IsRight).Sum(example => example.Weight):F4} for each right edit");
        });
        return [.. trials.SelectMany(fold => fold)];
    }

    /// <summary>A set with next to no clean lines has each line's correction stand in, so that false alarms can be counted.</summary>
    private static LabelledSentence[] WithCleanTwin(TrainingSet set, LabelledSentence line) =>
        set.Lines.Take(50).All(other => other.Text.IsFaulty) ? [line, line with { Written = line.Corrected }] : [line];
}
