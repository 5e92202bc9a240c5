using Kanwu.Checking;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;
using Kanwu.Train.Reader;

namespace Kanwu.Train.Ranking;

/// <summary>
/// Gathers what the ranker learns from: real mistakes, clean text that the language models never saw, and that text
/// spoiled.
/// </summary>
internal static class Lessons
{
    public const string Clean = "clean";
    public const string Unseen = "unseen";
    public const string Injected = "injected";
    public const string Resized = "resized";

    // Made-up mistakes are plentiful and easy. Unless the few real ones of native typists outweigh them, the ranker
    // learns only the easy kind.
    private const float TypistsWeight = 4.5f;
    private const float EssaysWeight = 1;
    private const float CleanWeight = 0.7f;
    private const float UnseenWeight = 0.55f;
    private const float MadeUpWeight = 0.16f;
    private const float InjectedWeight = 0.2f;

    /// <summary>The clean text seldom speaks of women, so each 她 in it has much to teach.</summary>
    private const float PronounWeight = 0.7f;

    /// <summary>
    /// A character typed twice, or dropped from a word, is a common slip that few sets mark. Other missing and extra
    /// ones, weighed so, raise false alarms.
    /// </summary>
    private const float PlainSlipWeight = 0.45f;

    /// <summary>The unseen text is there for its clean sentences, so only one in this many is also spoiled.</summary>
    private const int UnseenSpoiling = 4;

    /// <summary>A set that is trusted less than this is thinned out.</summary>
    private const double LeastTrust = 0.3;

    public static List<Lesson> Gather(DataFolder data, CheckingModel model, TrainingSet[] sets)
    {
        var random = new Random(1);
        List<Lesson> lessons = [.. sets.SelectMany(set => Labelled(set, random))];
        var injector = new Injector(model);
        foreach (var lesson in HeldOut(data, model.Alphabet))
            lessons.AddRange([AsClean(lesson), .. Spoiled(lesson, injector, model.Alphabet)]);
        foreach (var (number, lesson) in Unedited(data, model.Alphabet, sets).Index())
            lessons.AddRange([
                AsClean(lesson),
                .. number % UnseenSpoiling == 0 ? Spoiled(lesson, injector, model.Alphabet) : [],
            ]);
        return lessons;

        Lesson AsClean(Lesson lesson) =>
            lesson with
            {
                Emphasis = lesson.Emphasis * Emphasis.OfClean(model.Learners.LogOdds(lesson.Right)),
            };
    }

    private static IEnumerable<Lesson> Labelled(TrainingSet set, Random random)
    {
        var weight =
            !set.HasRealMistakes ? MadeUpWeight
            : set.IsEssays ? EssaysWeight
            : TypistsWeight;
        foreach (var line in set.Lines.Where(_ => random.NextDouble() * LeastTrust < set.Weight))
        {
            List<Sentence> written = [.. line.Sentences.Select(pair => pair.Written)];
            List<Sentence> right = [.. line.Sentences.Select(pair => pair.Right)];
            var lessons = InRuns(set.Name, written, right, weight, line.Fold);

            // Nearly every line of the essay sets is faulty; their corrections show the same writers being right.
            if (set.IsEssays && line.Text.IsFaulty)
                lessons = lessons.Concat(
                    InRuns(set.Name, right, right, weight * CleanWeight, line.Fold)
                        .Select(lesson => lesson with { IsCorrection = true })
                );
            foreach (var lesson in lessons)
                yield return lesson with
                {
                    TeachesTagger = line.TeachesTagger,
                    MarksLength = set.MarksLength,
                    Emphasis = Emphasis.Of(set, lesson.IsCorrection),
                };
        }
    }

    private static IEnumerable<Lesson> HeldOut(DataFolder data, Alphabet alphabet)
    {
        var number = 0;
        foreach (var sentences in CleanText(data).Select(paragraph => Split(paragraph, alphabet)))
        {
            var run = number / 100;
            number += sentences.Count;
            foreach (var lesson in InRuns(Clean, sentences, sentences, CleanWeight, run % TrainingSets.Folds))
                yield return lesson with
                {
                    TeachesTagger = ReaderFolds.TeachesTagger(run),
                };
        }
    }

    private static IEnumerable<Lesson> Unedited(DataFolder data, Alphabet alphabet, TrainingSet[] sets)
    {
        var repositories = new Repositories(data, TrainingSets.Folds);

        // Labelled sentences come from some of the same manuals, and manuals repeat themselves.
        var met = TrainingSets.Hashes(sets);
        return (
            from document in UnseenText.Read(data)
            let fold = repositories.FoldOfFile(document.Source) ?? document.Number % TrainingSets.Folds
            from paragraph in document.Paragraphs
            let sentences = Split(paragraph, alphabet)
            from lesson in InRuns(Unseen, sentences, sentences, UnseenWeight, fold)
            where met.Add(FoldedCorpus.Hash(lesson.Right))
            select lesson with
            {
                TeachesTagger = document.TeachesTagger,
                IsUnedited = true,
                Emphasis = Emphasis.Unedited,
            }
        );
    }

    private static IEnumerable<Lesson> Spoiled(Lesson clean, Injector injector, Alphabet alphabet)
    {
        if (injector.Spoil(clean.Written) is { } spoiled)
        {
            var she = alphabet.Fold('她');
            yield return spoiled.Ids.Count(she) < clean.Right.Count(she)
                ? With(spoiled, Injected, PronounWeight, emphasis: 1)
                : With(spoiled, Injected, InjectedWeight, Emphasis.Injected);
        }

        if (injector.Resize(clean.Written) is var (resized, isPlain))
        {
            var isDoubled = resized.Length > clean.Written.Length;
            yield return isPlain
                ? With(resized, Resized, PlainSlipWeight, isDoubled ? 1 : Emphasis.Dropped)
                : With(resized, Resized, InjectedWeight, Emphasis.OtherResized);
        }

        Lesson With(Sentence sentence, string source, float weight, float emphasis) =>
            new(source, sentence, clean.Right, weight, clean.Fold)
            {
                TeachesTagger = clean.TeachesTagger,
                Emphasis = emphasis,
            };
    }

    private static IEnumerable<Lesson> InRuns(
        string source,
        List<Sentence> written,
        List<Sentence> right,
        float weight,
        int fold
    ) =>
        from range in Runs.Of(written)
        let run = written[range]
        from pair in run.Zip(right[range])
        select new Lesson(source, pair.First, pair.Second.Ids, weight, fold) { Run = run };

    private static List<Sentence> Split(string paragraph, Alphabet alphabet) =>
        Languages.InMandarin([.. Sentences.Split(paragraph, alphabet)]);

    private static IEnumerable<string> CleanText(DataFolder data)
    {
        const string Marker = "# text = ";
        var annotated = data.Files("treebanks")
            .SelectMany(TextFile.Lines)
            .Where(line => line.StartsWith(Marker, StringComparison.Ordinal));
        return CorpusSource
            .In(data)
            .Where(source => source.TrainsRanker)
            .SelectMany(source => source.Paragraphs())
            .Concat(annotated.Select(line => line[Marker.Length..].Replace(" ", "")));
    }
}
