using Kanwu.Checking;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Ranking;

/// <summary>
/// Trains the cascade a stage at a time, each on the edits that pass the ones before. A lesson's evidence comes from a
/// model that has not seen it.
/// </summary>
internal sealed class RankerTrainer
{
    /// <summary>The log-odds that an edit needs to pass each stage. They trade recall for speed.</summary>
    private static readonly float[] Floors = [-4.8f, -3.4f, -4];

    /// <summary>One in this many wrong edits is kept for each stage.</summary>
    private static readonly int[] Thinning = [6, 2, 1];

    /// <summary>
    /// The pretrained model's margin, in nats, above which an edit of unedited text may mend a real typo and is set
    /// aside; and the margin above which it is taught as right.
    /// </summary>
    private static readonly (float SetAside, float Right) TypoMargins = (0.5f, 4);

    public RankerTrainer(
        DataFolder data,
        CheckingModel model,
        CheckingModel[] foldModels,
        IReadOnlyCollection<string> leftOut
    )
    {
        FoldModels = foldModels;
        Sets = TrainingSets.Read(data, model.Alphabet, leftOut);
        Lessons = Ranking.Lessons.Gather(data, model, Sets);
    }

    public static ParallelOptions OnePerProcessor => new() { MaxDegreeOfParallelism = Environment.ProcessorCount };

    public CheckingModel[] FoldModels { get; }

    public TrainingSet[] Sets { get; }

    public List<Lesson> Lessons { get; }

    /// <summary>Without it, the typos of unedited text count as right.</summary>
    public TypoScreen? Screen { get; init; }

    private static int LastStage => Cascade.Length - 1;

    public static Sieve SieveOf(Trees trees, int stage) => Sieve.Read(Write(new PartWriter(), trees, stage).ToReader());

    /// <summary>Fits the last stage, and writes what <see cref="Sieve.ReadLast"/> reads.</summary>
    /// <param name="part">Holds the earlier stages, if any.</param>
    /// <param name="examples">The examples.</param>
    /// <param name="hidden">Features that it may not use.</param>
    public static PartWriter WriteLast(
        PartWriter part,
        IReadOnlyList<Example> examples,
        IReadOnlyCollection<Feature> hidden
    )
    {
        Write(part, ForestTrainer.Train(examples, LastStage, hidden), LastStage);
        var perceptron = new PerceptronTrainer(examples, hidden);
        perceptron.Train();
        return perceptron.Write(part);
    }

    /// <summary>The cascade, and the reader's prior, which has not seen the lessons of the reader's forest.</summary>
    public (PartWriter Cascade, PartWriter Prior) Train()
    {
        var part = new PartWriter();
        List<Sieve> sieves = [];
        for (var stage = 0; stage < LastStage; stage++)
        {
            var trees = ForestTrainer.Train(Examples(sieves), stage, []);
            Write(part, trees, stage);
            sieves.Add(SieveOf(trees, stage));
        }

        var examples = Examples(sieves);
        var others = examples.FindAll(example => example.Lesson.TeachesTagger);
        var forPrior = others.Exists(example => example.IsRight) ? others : examples;
        var prior = Task.Run(() => ForestTrainer.Train(forPrior, LastStage, []));
        return (WriteLast(part, examples, []), Write(new PartWriter(), prior.GetAwaiter().GetResult(), LastStage));
    }

    /// <summary>The examples for the stage after those that have these sieves.</summary>
    public List<Example> Examples(IReadOnlyList<Sieve> sieves)
    {
        var byFold = new List<Example>[FoldModels.Length];
        Parallel.For(0, byFold.Length, OnePerProcessor, fold => byFold[fold] = Examples(sieves, fold));
        List<Example> examples = [.. byFold.SelectMany(fold => fold)];
        var reached = examples
            .Where(example => example.IsRight)
            .CountBy(example => example.Lesson.Source)
            .Select(source => $"{source.Key} {source.Value}");
        var edits = examples.Sum(example => example.IsRight ? 1 : Thinning[sieves.Count]);
        var tokens = Lessons.Sum(lesson => lesson.Written.End - lesson.Written.Start);
        Progress.Report(
            $"stage {sieves.Count + 1}: {(double)edits / tokens:F3} edits a "
                + $"token; right ones: {string.Join(", ", reached)}"
        );
        return examples;
    }

    private static PartWriter Write(PartWriter part, Trees trees, int stage) => trees.Write(part, Floors[stage]);

    private List<Example> Examples(IReadOnlyList<Sieve> sieves, int fold)
    {
        var (ranker, random, thinning) = (
            new Ranker(FoldModels[fold], sieves),
            new Random(fold),
            Thinning[sieves.Count]
        );

        // The sifting forests only keep the likely edits, so they lose nothing by leaving out the unedited text.
        var isLast = sieves.Count == LastStage;
        List<Example> examples = [];
        var elsewhere = 0f;
        foreach (var lesson in Lessons.Where(lesson => lesson.Fold == fold && (isLast || !lesson.IsUnedited)))
        {
            foreach (var candidate in ranker.Rank(lesson.Written, Editable.In(lesson.Written)))
            {
                if (Label(lesson, candidate, sieves) is not { } isRight || (!isRight && random.Next(thinning) != 0))
                    continue;

                // Only a few tokens of a spoiled sentence are ranked, so finding nothing elsewhere in it would give it
                // away.
                if (lesson.Source is Ranking.Lessons.Injected or Ranking.Lessons.Resized)
                    candidate[Feature.BestElsewhere] = elsewhere;
                elsewhere = candidate[Feature.BestElsewhere];
                var weight = lesson.WeightOf(candidate, isRight, FoldModels[fold].Alphabet) * (isRight ? 1 : thinning);
                weight *= isLast ? lesson.EmphasisOn(candidate.Edit, isRight) : 1;
                var features = candidate.Features[..ranker.Stages[^1].FeatureCount];
                examples.Add(new Example(features, isRight, weight, lesson, candidate.Edit));
            }
        }

        return examples;
    }

    /// <summary>Whether an edit is right, or null if that is not known.</summary>
    private bool? Label(Lesson lesson, Candidate candidate, IReadOnlyList<Sieve> sieves)
    {
        if (!lesson.IsUnedited || Screen is null)
            return lesson.IsRight(candidate.Edit);
        var margin = Screen.Margin(lesson.Written, candidate, sieves[^1].LogOdds(candidate.Features));
        return margin >= TypoMargins.Right ? true
            : margin >= TypoMargins.SetAside ? null
            : false;
    }
}
