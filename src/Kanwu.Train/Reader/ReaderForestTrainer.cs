using Kanwu.Checking;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Reader;
using Kanwu.Reader.Ranking;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Ranking;
using static Kanwu.Reader.Ranking.ReaderFeature;

namespace Kanwu.Train.Reader;

/// <summary>Fits the forest of the reader's stage, on lessons that no part before it has learned from.</summary>
/// <param name="foldModels">For each fold, a model that has not seen it.</param>
/// <param name="prior">The reader's first forest, fitted without these lessons.</param>
/// <param name="reader">The reader, with a cache that keeps its readings for the next fit.</param>
internal sealed class ReaderForestTrainer(CheckingModel[] foldModels, Trees prior, ReaderModel reader)
{
    private const float Floor = -4;

    /// <summary>
    /// In unedited text, an edit that the tags and the masks are both this sure of mends a real typo.
    /// </summary>
    private const float SureTag = 1.5f;
    private const float SureMask = 1.5f;

    /// <summary>Small trees, since there are few examples and the evidence is strong.</summary>
    public static ForestShape Shape { get; } =
        new(Trees: 800, Leaves: 12, Rate: 0.035, FeatureShare: 0.2)
        {
            Rising = Numbers(
                EarlierScore,
                MaskGain,
                MaskChannel,
                MaskPrior,
                MaskShare,
                TagEdit,
                Blend,
                BlendLeadHere,
                BlendLeadNearby
            ),
            Falling = Numbers(MaskWrittenToBest),
        };

    public static Forest Fit(IReadOnlyList<Example> examples) => FitTrees(examples).ToForest();

    /// <summary>What <see cref="ReaderForests.Read"/> reads.</summary>
    public PartWriter Write(IReadOnlyList<Example> examples) =>
        FitTrees(examples).Write(prior.Write(new PartWriter()), Floor);

    public List<Example> Examples(List<Lesson> lessons)
    {
        var chunks = lessons.GroupBy(lesson => lesson.Fold).SelectMany(fold => fold.Chunk(500)).ToList();
        var examples = InParallel.SelectMany(chunks, ExamplesOf, Environment.ProcessorCount);
        var right = examples.Count(example => example.IsRight);
        Progress.Report(
            $"{examples.Count:N0} edits, {right:N0} of them right; {reader.Rows.TokensRead:N0} tokens read afresh"
        );
        return examples;
    }

    /// <summary>Two unlike forests err in different places, so their mean is a little better than either.</summary>
    private static Trees FitTrees(IReadOnlyList<Example> examples)
    {
        List<Example> sameLength = [.. examples.Where(example => !example.Edit.ChangesLength)];
        var smoother = Shape with { Trees = 1200, Leaves = 24, Rate = 0.03, SplitsAtRandom = true };
        return ForestTrainer.Train(sameLength, Shape, []).AveragedWith(ForestTrainer.Train(sameLength, smoother, []));
    }

    private static int[] Numbers(params ReaderFeature[] features) =>
        Array.ConvertAll(features, feature => (int)feature);

    /// <summary>Whether an edit is right, or null if the lesson cannot say.</summary>
    private static bool? Label(Lesson lesson, Candidate candidate)
    {
        if (lesson.IsRight(candidate.Edit))
            return true;
        var isSure = candidate.Features[(int)TagEdit] >= SureTag && candidate.Features[(int)MaskChannel] >= SureMask;
        var isUnmarked = candidate.Edit.ChangesLength && !lesson.MarksLength;
        return isUnmarked || (isSure && lesson.Source is Lessons.Clean or Lessons.Unseen) ? null : false;
    }

    private List<Example> ExamplesOf(Lesson[] lessons)
    {
        var model = foldModels[lessons[0].Fold];
        var ranker = new Ranker(model, model.Sieves, reader.StageFor(model, new ReaderForests(prior.ToForest(), null)));
        List<Example> examples = [];
        foreach (var run in lessons.GroupBy(lesson => lesson.Run))
        {
            ranker.Enter(run.Key);
            foreach (var lesson in run)
            {
                foreach (var candidate in ranker.Rank(lesson.Written, Editable.In(lesson.Written)))
                {
                    if (Label(lesson, candidate) is not { } isRight)
                        continue;
                    var weight = lesson.WeightOf(candidate, isRight, model.Alphabet);
                    examples.Add(new Example(candidate.Features[..(int)End], isRight, weight, lesson, candidate.Edit));
                }
            }
        }

        return examples;
    }
}
