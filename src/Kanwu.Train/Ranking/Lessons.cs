using Kanwu.Checking;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Ranking;

/// <summary>Gathers what the ranker learns from: real mistakes, clean text that the language models never saw, and that text spoiled.</summary>
internal static class Lessons
{
    public const string Clean = "clean";
    public const string Injected = "injected";

    // Made-up mistakes are plentiful and easy. Unless the few real ones of native typists outweigh them, the ranker learns only the easy kind.
    private const float TypistsWeight = 4.5f;
    private const float EssaysWeight = 1;
    private const float CleanWeight = 0.7f;
    private const float MadeUpWeight = 0.16f;
    private const float InjectedWeight = 0.11f;

    /// <summary>A set that is trusted less than this is thinned out.</summary>
    private const double LeastTrust = 0.3;

    public static List<Lesson> Gather(DataFolder data, CheckingModel model, IEnumerable<TrainingSet> sets)
    {
        List<Lesson> lessons = [];
        var random = new Random(1);
        foreach (var set in sets)
        {
            var weight = set.Weight < 1 ? MadeUpWeight : set.IsEssays ? EssaysWeight : TypistsWeight;
            foreach (var line in set.Lines.Where(_ => random.NextDouble() * LeastTrust < set.Weight))
            {
                lessons.AddRange(line.Sentences.Select(sentence => new Lesson(set.Name, sentence.Written, sentence.Right.Ids, weight, line.Fold)));

                // Nearly every line of the essay sets is faulty; their corrections show the same writers being right.
                if (set.IsEssays && line.Text.IsFaulty)
                    lessons.AddRange(line.Sentences.Select(sentence => new Lesson(set.Name, sentence.Right, sentence.Right.Ids, weight * CleanWeight, line.Fold)));
            }
        }

        var injector = new Injector(model);
        foreach (var (number, sentence) in CleanText(data).SelectMany(paragraph => Languages.InMandarin([.. Sentences.Split(paragraph, model.Alphabet)])).Index())
        {
            var fold = number / 100 % TrainingSets.Folds;
            lessons.Add(new Lesson(Clean, sentence, sentence.Ids, CleanWeight, fold));
            if (injector.Spoil(sentence) is { } spoiled)
                lessons.Add(new Lesson(Injected, spoiled, sentence.Ids, InjectedWeight, fold));
        }

        return lessons;
    }

    private static IEnumerable<string> CleanText(DataFolder data)
    {
        const string Marker = "# text = ";
        return CorpusSource.In(data).Where(source => source.TrainsRanker).SelectMany(source => source.Paragraphs())
            .Concat(data.Files("treebanks").SelectMany(TextFile.Lines).Where(line => line.StartsWith(Marker, StringComparison.Ordinal)).Select(line => line[Marker.Length..].Replace(" ", "")));
    }
}
