using Kanwu.Ranking;
using Kanwu.Reader.Ranking;
using Kanwu.Train.Ranking;

namespace Kanwu.Train.Reader;

/// <summary>Measures the reader's forest on each labelled set, with and without that set among its lessons.</summary>
internal static class ReaderValidation
{
    private const int Parts = 3;

    /// <summary>
    /// A line for each set: the F1 of single edits at a bar, by the fast stages and by the two forests.
    /// </summary>
    public static IEnumerable<string> Report(
        List<Example> examples,
        List<Lesson> lessons,
        IEnumerable<string[]> groups,
        double bar
    )
    {
        var seen = new Dictionary<Example, float>(ReferenceEqualityComparer.Instance);
        for (var part = 0; part < Parts; part++)
        {
            var held = examples.ToLookup(example => PartOf(example.Lesson) == part);
            var forest = ReaderForestTrainer.Fit([.. held[false]]);
            foreach (var example in held[true])
                seen[example] = ReaderOdds.Of(example.Features, forest);
        }

        yield return "earlier stages  cross-validated  left out  sets";
        foreach (var group in groups)
        {
            var own = examples.ToLookup(example => group.Contains(example.Lesson.Source));
            var mistakes = lessons.Where(lesson => group.Contains(lesson.Source)).Sum(lesson => lesson.Mistakes);
            var stranger = ReaderForestTrainer.Fit([.. own[false]]);
            var earlier = F1(own[true], mistakes, example => example.Features[(int)ReaderFeature.EarlierScore], bar);
            var validated = F1(own[true], mistakes, example => seen[example], bar);
            var leftOut = F1(own[true], mistakes, example => ReaderOdds.Of(example.Features, stranger), bar);
            yield return $"         {earlier:F3}            {validated:F3}     {leftOut:F3}  {string.Join(' ', group)}";
        }
    }

    /// <summary>By the corrected text, so that a sentence and its correction stay together.</summary>
    private static int PartOf(Lesson lesson) => (int)(Data.FoldedCorpus.Hash(lesson.Right) % Parts);

    /// <summary>Of edits that touch, only the likeliest counts, as in the checker.</summary>
    private static double F1(IEnumerable<Example> examples, int mistakes, Func<Example, float> logOdds, double bar)
    {
        var (made, right, mended) = (0, 0, 0);
        foreach (var sentence in examples.GroupBy(example => example.Lesson))
        {
            List<Example> chosen = [];
            foreach (
                var example in sentence
                    .Where(example => Cascade.Probability(logOdds(example)) >= bar)
                    .OrderByDescending(logOdds)
            )
            {
                if (chosen.TrueForAll(other => other.Edit.DistanceTo(example.Edit) >= 0))
                    chosen.Add(example);
            }

            made += chosen.Count;
            right += chosen.Count(example => example.IsRight);
            mended += chosen
                .Where(example => example.IsRight)
                .Sum(example => Math.Max(example.Edit.Added, example.Edit.Removed));
        }

        var (precision, recall) = ((double)right / Math.Max(1, made), (double)mended / Math.Max(1, mistakes));
        return right == 0 ? 0 : 2 * precision * recall / (precision + recall);
    }
}
