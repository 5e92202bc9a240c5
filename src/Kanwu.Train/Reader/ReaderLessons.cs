using Kanwu.Train.Data;
using Kanwu.Train.Ranking;

namespace Kanwu.Train.Reader;

/// <summary>
/// Chooses what the reader's forest learns from: a sample of the lessons that the tagger has never seen.
/// </summary>
internal static class ReaderLessons
{
    /// <summary>
    /// For each source, the share that is read, and what a lesson of it then weighs. Reading is slow, so the plentiful
    /// sources are thinned. A labelled set that is not listed is read whole.
    /// </summary>
    private static readonly Dictionary<string, (double Share, float Weight)> Diet = new()
    {
        [Lessons.Clean] = (0.06, 3),
        [Lessons.Unseen] = (0.035, 3),
        [Lessons.Injected] = (0.015, 0.3f),
        [Lessons.Resized] = (0.03, 0.5f),
        ["sighan14"] = (0.4, 1),
        ["mcsc"] = (0.15, 0.3f),
        ["ecspell-law"] = (0.15, 0.4f),
        ["ecspell-med"] = (0.08, 0.4f),
        ["ecspell-odw"] = (0.15, 0.4f),
        ["cscd-ns"] = (1, 1.5f),
        ["ctc2021"] = (1, 1.5f),
        ["nlpcc2023"] = (1, 1.5f),
    };

    /// <summary>
    /// The corrected side of a learner's sentence is much like the rest of it, so few are worth reading.
    /// </summary>
    private const double CleanEssayShare = 0.35;

    /// <summary>The sample depends on each run's text alone, so it stays the same when other lessons change.</summary>
    public static List<Lesson> Sample(IEnumerable<Lesson> lessons) =>
        [
            .. from lesson in lessons
            where !lesson.TeachesTagger
            let diet = Diet.GetValueOrDefault(lesson.Source, (Share: 1, Weight: 1))
            let share = lesson.IsCorrection ? CleanEssayShare : 1
            where FoldedCorpus.Hash(lesson.Run[0].Ids) % 1000 < 1000 * diet.Share * share
            select lesson with
            {
                Weight = diet.Weight / (float)Math.Sqrt(share),
            },
        ];
}
