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
        [Lessons.Clean] = (0.09, 2),
        [Lessons.Unseen] = (0.06, 1.8f),
        [Lessons.Injected] = (0.015, 0.1f),
        [Lessons.Resized] = (0.07, 0.25f),
        ["sighan14"] = (0.8, 1),
        ["mcsc"] = (0.15, 0.15f),
        ["ecspell-law"] = (0.15, 0.4f),
        ["ecspell-med"] = (0.08, 0.4f),
        ["ecspell-odw"] = (0.15, 0.4f),
        ["cscd-ns"] = (1, 5.5f),
        ["ctc2021"] = (1, 3.5f),
        ["nlpcc2023"] = (1, 3.5f),
        ["documentation"] = (1, 1.5f),
    };

    /// <summary>
    /// Nearly every line of the essay sets is faulty. Their corrections must stand in for a class's right sentences.
    /// </summary>
    private const float CorrectionWeight = 2.2f;

    /// <summary>The corrections of the largest set are read at this share of its own.</summary>
    private const double LargeSetCorrections = 0.5;

    /// <summary>Where the reader wants 地 or 得 and the labels pass over it, the reader is nearly always right.</summary>
    private const float ParticleTrust = 0.5f;

    /// <summary>The sample depends on each run's text alone, so it stays the same when other lessons change.</summary>
    public static List<Lesson> Sample(IEnumerable<Lesson> lessons) =>
        [
            .. from lesson in lessons
            where !lesson.TeachesTagger
            let diet = Diet.GetValueOrDefault(lesson.Source, (Share: 1, Weight: 1))
            let share = diet.Share * (lesson.IsCorrection && diet.Share < 1 ? LargeSetCorrections : 1)
            where FoldedCorpus.Hash(lesson.Run[0].Ids) % 1000 < 1000 * share
            select lesson with
            {
                Weight = diet.Weight * (lesson.IsCorrection ? CorrectionWeight : 1),
                ParticleTrust = ParticleTrust,
            },
        ];
}
