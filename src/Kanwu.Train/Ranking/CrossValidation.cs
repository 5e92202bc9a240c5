using Kanwu.Checking;
using Kanwu.Evaluation;
using Kanwu.Ranking;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Ranking;

/// <summary>
/// What the checker found in a line that its error model, essay model, network and last ranking stage had not seen.
/// </summary>
internal sealed record Trial(string Set, LabelledSentence Line, IReadOnlyList<Finding> Findings)
{
    /// <summary>The fate of each wrong character in thorough mode.</summary>
    public IReadOnlyList<Loss> Losses { get; init; } = [];

    public string OutputAt(double bar) =>
        Corrections.Apply(Line.Written, Findings.Where(finding => finding.Suggestions[0].Confidence >= bar));

    /// <summary>
    /// Whether a finding's first suggestion is what the corrected line has. For lines that keep their length.
    /// </summary>
    public bool IsRight(Finding finding) =>
        Line.Corrected.AsSpan(finding.Offset, finding.Length).SequenceEqual(finding.Suggestions[0].Text);
}

/// <summary>Measures the checker on the training sets, a fold at a time.</summary>
/// <param name="trainer">Has the sets and each fold's model.</param>
/// <param name="sifting">The two small stages, which are the model's own.</param>
/// <param name="folds">How many folds to measure.</param>
internal sealed class CrossValidation(RankerTrainer trainer, Sieve[] sifting, int folds)
{
    private const double LeastConfidence = 0.1;

    private readonly List<Example> examples = trainer.Examples(sifting);

    public List<Trial> Run(IReadOnlyCollection<Feature> hidden, bool traceLosses)
    {
        var trials = new List<Trial>[folds];
        Parallel.For(0, folds, RankerTrainer.OnePerProcessor, fold =>
        {
            Sieve[] sieves = [.. sifting, LastStage(fold, hidden)];
            var method = new MainMethod(trainer.FoldModels[fold], sieves);
            var losses = new Losses(trainer.FoldModels[fold], method.CreateRanker());
            trials[fold] =
            [
                .. from set in trainer.Sets
                from line in set
                    .Lines.Where(line => line.Fold == fold)
                    .SelectMany(line => WithCleanTwin(set, line.Text))
                let findings = method.Find(line.Written, new CheckerOptions(), LeastConfidence, CancellationToken.None)
                let shown = findings.Where(finding => finding.Suggestions[0].Confidence >= Thresholds.Of(Mode.Thorough))
                select new Trial(set.Name, line, findings)
                {
                    Losses = traceLosses ? losses.Trace(line, [.. shown]) : [],
                },
            ];
        });
        return [.. trials.SelectMany(fold => fold)];
    }

    private Sieve LastStage(int fold, IReadOnlyCollection<Feature> hidden)
    {
        var seen = examples.FindAll(example => example.Lesson.Fold != fold);
        var last = Sieve.ReadLast(RankerTrainer.WriteLast(new PartWriter(), seen, hidden).ToReader());
        var held = examples.FindAll(example => example.Lesson.Fold == fold);
        var loss = held.Sum(example =>
            example.Weight * -Math.Log(Cascade.Probability(last.LogOdds(example.Features) * (example.IsRight ? 1 : -1)))
        );
        Progress.Report(
            $"fold {fold + 1}: log loss "
                + $"{loss / held.Where(example => example.IsRight).Sum(example => example.Weight):F4} "
                + $"for each right edit"
        );
        return last;
    }

    /// <summary>
    /// A set with next to no clean lines has each line's correction stand in, so that false alarms can be counted.
    /// </summary>
    private static LabelledSentence[] WithCleanTwin(TrainingSet set, LabelledSentence line) =>
        set.Lines.Take(50).All(other => other.Text.IsFaulty) ? [line, line with { Written = line.Corrected }] : [line];
}
