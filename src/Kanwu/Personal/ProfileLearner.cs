namespace Kanwu.Personal;

/// <summary>One of a teacher's corrections.</summary>
internal sealed record Mark(int Offset, string Wrong, string Right)
{
    public int End => Offset + Wrong.Length;
}

/// <summary>A text as it was written, and its corrections in order, none touching another.</summary>
internal sealed record MarkedText(string Written, IReadOnlyList<Mark> Marks);

/// <summary>Draws a profile from marked work.</summary>
internal static class ProfileLearner
{
    /// <summary>A longer change is a rewording, not a spelling.</summary>
    private const int LongestHabit = 3;

    /// <summary>After this many rejections and no acceptance, a suggestion stops in every context.</summary>
    private const int RejectionsToStopAnywhere = 3;

    /// <param name="work">The marked work. Whatever the teacher left alone counts as right.</param>
    /// <param name="checker">The checker whose suggestions the teacher is taken to have seen.</param>
    public static Profile Learn(IReadOnlyList<MarkedText> work, Checker checker)
    {
        var habits = new Profile(CountKept(work, CountCorrected(work)), []);

        // Checking with the habits lets the teacher's judgement curb them too.
        var eager = checker.With(checker.Options with { Mode = Mode.Thorough, Profile = habits, Threads = 1 });
        var verdicts = work.AsParallel()
            .WithDegreeOfParallelism(Math.Min(checker.Options.Threads, Environment.ProcessorCount))
            .SelectMany(text => Verdicts(text, eager.Check(text.Written)))
            .ToLookup(verdict => verdict.Pattern, verdict => verdict.Accepted);
        return new Profile(habits.Habits, [.. verdicts.Where(Stops).Select(pattern => pattern.Key)]);
    }

    private static Dictionary<Pattern, Tally> CountCorrected(IReadOnlyList<MarkedText> work) =>
        work.SelectMany(text =>
                text.Marks.Where(IsSpelling)
                    .SelectMany(mark => InContexts(new Pattern(mark.Wrong, mark.Right), text.Written, mark.Offset))
            )
            .CountBy(pattern => pattern)
            .ToDictionary(count => count.Key, count => new Tally(count.Value, 0));

    private static Dictionary<Pattern, Tally> CountKept(
        IReadOnlyList<MarkedText> work,
        Dictionary<Pattern, Tally> tallies
    )
    {
        var corrected = new Profile(tallies, []);
        foreach (var text in work)
        {
            var marked = Marked(text);
            foreach (
                var (place, habit) in Habits
                    .Occurrences(corrected, text.Written)
                    .Where(found => !marked.Overlaps(found.Place.Offset, found.Place.Length))
            )
            {
                foreach (var pattern in InContexts(habit, text.Written, place.Offset).Where(tallies.ContainsKey))
                    tallies[pattern] = tallies[pattern] with { Kept = tallies[pattern].Kept + 1 };
            }
        }

        return tallies;
    }

    private static IEnumerable<(Pattern Pattern, bool Accepted)> Verdicts(
        MarkedText text,
        IReadOnlyList<Finding> findings
    )
    {
        // An insertion or a doubled character can be marked on either of two neighbours, so a mark next door accepts
        // those.
        var marked = Marked(text);
        return findings
            .Where(finding => finding.Kind != FindingKind.Custom && !finding.Original.Any(char.IsControl))
            .SelectMany(finding =>
            {
                var slack = finding.Length == finding.Suggestions[0].Text.Length ? 0 : 1;
                var accepted = marked.Overlaps(finding.Offset - slack, finding.Length + (2 * slack));
                return Rejections.PatternsOf(finding, text.Written).Select(pattern => (pattern, accepted));
            });
    }

    /// <summary>A wider context needs more agreement, since it silences more.</summary>
    private static bool Stops(IGrouping<Pattern, bool> verdicts)
    {
        var (accepted, rejected) = (verdicts.Count(verdict => verdict), verdicts.Count(verdict => !verdict));
        return verdicts.Key.Context.Length switch
        {
            1 => accepted == 0 && rejected >= RejectionsToStopAnywhere,
            2 => accepted == 0,
            _ => rejected > accepted,
        };
    }

    private static bool IsSpelling(Mark mark) =>
        mark.Wrong.Length is > 0 and <= LongestHabit
        && mark.Right.Length <= LongestHabit
        && mark.Wrong != mark.Right
        && Math.Abs(mark.Wrong.Length - mark.Right.Length) <= 1
        && (mark.Wrong + mark.Right).All(Stretch.IsHan);

    private static IEnumerable<Pattern> InContexts(Pattern habit, string text, int offset) =>
        habit.BesideEachNeighbour(text, offset).Prepend(habit);

    private static Coverage Marked(MarkedText text)
    {
        var marked = new Coverage(text.Written.Length);
        foreach (var mark in text.Marks)
            marked.Add(mark.Offset, mark.Wrong.Length);
        return marked;
    }
}
