using Kanwu.Checking;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Ranking;

/// <summary>
/// Trains the cascade a stage at a time, each on the edits that pass the ones before. A lesson's evidence comes from a model that has not seen it.
/// </summary>
internal sealed class RankerTrainer
{
    /// <summary>The log-odds that an edit needs to pass each stage. They trade recall for speed.</summary>
    private static readonly float[] Floors = [-4.8f, -3.4f, -4];

    /// <summary>One in this many wrong edits is kept for each stage.</summary>
    private static readonly int[] Thinning = [6, 2, 1];

    private readonly List<Lesson> lessons;

    public RankerTrainer(DataFolder data, CheckingModel model, CheckingModel[] foldModels, IReadOnlyCollection<string> leftOut)
    {
        FoldModels = foldModels;
        Sets = TrainingSets.Read(data, model.Alphabet, leftOut);
        lessons = Lessons.Gather(data, model, Sets);
    }

    public static ParallelOptions OnePerProcessor => new() { MaxDegreeOfParallelism = Environment.ProcessorCount };

    public CheckingModel[] FoldModels { get; }

    public TrainingSet[] Sets { get; }

    public static Sieve SieveOf(Trees trees, int stage) => Sieve.Read(Write(new PartWriter(), trees, stage).ToReader());

    public PartWriter Train()
    {
        var part = new PartWriter();
        List<Sieve> stages = [];
        for (var stage = 0; stage < Cascade.Length; stage++)
        {
            var trees = ForestTrainer.Train(Examples(stages), stage, []);
            Write(part, trees, stage);
            stages.Add(SieveOf(trees, stage));
        }

        return part;
    }

    /// <summary>The examples for the stage after those given.</summary>
    public List<Example> Examples(IReadOnlyList<Sieve> stages)
    {
        var byFold = new List<Example>[FoldModels.Length];
        Parallel.For(0, byFold.Length, OnePerProcessor, fold => byFold[fold] = Examples(stages, fold));
        List<Example> examples = [.. byFold.SelectMany(fold => fold)];
        var reached = examples.Where(example => example.IsRight).CountBy(example => example.Lesson.Source).Select(source => $"{source.Key} {source.Value}");
        var edits = examples.Sum(example => example.IsRight ? 1 : Thinning[stages.Count]);
        var tokens = lessons.Sum(lesson => lesson.Written.End - lesson.Written.Start);
        Progress.Report($"stage {stages.Count + 1}: {(double)edits / tokens:F3} edits a token; right ones: {string.Join(", ", reached)}");
        return examples;
    }

    private static PartWriter Write(PartWriter part, Trees trees, int stage) => part.Array<int>(trees.Roots).Array<TreeNode>(trees.Nodes).Value(Floors[stage]);

    private List<Example> Examples(IReadOnlyList<Sieve> stages, int fold)
    {
        var (ranker, random, thinning) = (new Ranker(FoldModels[fold], stages), new Random(fold), Thinning[stages.Count]);
        List<Example> examples = [];
        foreach (var lesson in lessons.Where(lesson => lesson.Fold == fold))
        {
            foreach (var candidate in ranker.Rank(lesson.Written, Editable.In(lesson.Written)))
            {
                var isRight = lesson.IsRight(candidate.Edit);
                if (!isRight && random.Next(thinning) != 0)
                    continue;
                var weight = lesson.WeightOf(candidate.Edit, isRight, FoldModels[fold].Alphabet) * (isRight ? 1 : thinning);
                examples.Add(new Example(candidate.Features[..ranker.Stages[^1].FeatureCount], isRight, weight, lesson));
            }
        }

        return examples;
    }
}
