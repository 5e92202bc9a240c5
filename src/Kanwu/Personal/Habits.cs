using Kanwu.Characters;
using Kanwu.Checking;

namespace Kanwu.Personal;

/// <summary>Finds a class's habitual mistakes, on less evidence than the method alone would need.</summary>
/// <remarks>
/// The weights are log-odds from a logistic regression: profiles learned from one part of the sighan14, nlpcc2023 and
/// ecspell-odw training sets, and judged on the other, with an error model that had seen none of them.
/// </remarks>
internal sealed class Habits(Profile profile, CheckingModel model, CheckerOptions options)
{
    /// <summary>The least confidence at which the method is asked for its doubts.</summary>
    public const double FaintestDoubt = 0.02;

    private const double AnyHabit = 1.2;
    private const double PerLogCorrected = 0.76;
    private const double PerLogKept = -0.37;
    private const double PerLogCorrectedBeside = 0.15;
    private const double PerLogAlwaysCorrectedBeside = 1.04;

    // Where the method has no doubt, the character model stands in for it.
    private const double Undoubted = -4.7;
    private const double PerNatGained = 0.33;
    private const double MostNats = 10;

    /// <summary>Every place where a habit's wrong side stands.</summary>
    public static IEnumerable<(Stretch Place, Pattern Habit)> Occurrences(Profile profile, string text)
    {
        for (var offset = 0; offset < text.Length; offset++)
        {
            foreach (var habit in profile.HabitsByFirstCharacter[text[offset]])
            {
                if (text.AsSpan(offset).StartsWith(habit.Wrong))
                    yield return (new Stretch(text, offset, habit.Wrong.Length), habit);
            }
        }
    }

    /// <summary>
    /// Findings that reach the mode's bar, given the method's findings down to <see cref="FaintestDoubt"/>. They may
    /// overlap.
    /// </summary>
    public List<Finding> Find(string text, IReadOnlyList<Finding> doubts, CancellationToken cancellationToken)
    {
        var findings = new List<Finding>();
        var next = 0;
        foreach (var (place, habit) in Occurrences(profile, text))
        {
            cancellationToken.ThrowIfCancellationRequested();
            while (next < doubts.Count && doubts[next].End <= place.Offset)
                next++;
            var doubt = next < doubts.Count && doubts[next].Offset <= place.Offset ? doubts[next] : null;
            var agreeing = doubt?.Suggestions.FirstOrDefault(suggestion =>
                place.Agrees(habit.Right, doubt, suggestion)
            );
            var prior = agreeing is null
                ? Undoubted + (PerNatGained * Math.Min(place.GainWith(habit.Right, model), MostNats))
                : Odds.Logit(Math.Max(agreeing.Confidence, FaintestDoubt));
            var confidence = Odds.Probability(prior + Evidence(place, habit));
            if (confidence < Thresholds.Of(options.Mode))
                continue;
            findings.Add(
                agreeing is not null && agreeing == doubt!.Suggestions[0]
                    ? doubt with
                    {
                        Suggestions = [agreeing with { Confidence = confidence }, .. Rivals(doubt, confidence)],
                    }
                    : new Finding(
                        place.Offset,
                        habit.Wrong,
                        [new Suggestion(habit.Right, confidence)],
                        KindOf(habit),
                        Reason(place, habit)
                    )
            );
        }

        return findings;
    }

    /// <summary>The other suggestions share what is left of the probability.</summary>
    private static IEnumerable<Suggestion> Rivals(Finding doubt, double confidence)
    {
        var (left, leftBefore) = (1 - confidence, 1 - doubt.Suggestions[0].Confidence + 1e-9);
        var scale = Math.Min(1, left / leftBefore);
        return doubt.Suggestions.Skip(1).Select(rival => rival with { Confidence = rival.Confidence * scale });
    }

    /// <summary>What the marked work adds to the log-odds of a correction.</summary>
    private double Evidence(Stretch place, Pattern habit)
    {
        var tally = profile.Habits[habit];
        var beside = habit
            .BesideEachNeighbour(place.Text, place.Offset)
            .Select(pattern => profile.Habits.GetValueOrDefault(pattern, Tally.None))
            .ToList();
        var besideWeight =
            PerLogCorrectedBeside + (beside.TrueForAll(context => context.Kept == 0) ? PerLogAlwaysCorrectedBeside : 0);
        return AnyHabit
            + (PerLogCorrected * Math.Log(1.0 + tally.Corrected))
            + (PerLogKept * Math.Log(1.0 + tally.Kept))
            + (besideWeight * beside.Sum(context => Math.Log(1.0 + context.Corrected)));
    }

    private FindingKind KindOf(Pattern habit) =>
        (habit.Wrong, habit.Right) switch
        {
            var (wrong, right) when wrong.Length != right.Length => wrong.Length < right.Length
                ? FindingKind.Missing
                : FindingKind.Extra,
            ([var first, var second], var right) when right[0] == second && right[1] == first => FindingKind.Swap,
            ({ Length: > 1 }, _) => FindingKind.Word,
            ("的" or "地" or "得", "的" or "地" or "得") => FindingKind.Particle,
            ("他" or "她" or "它", "他" or "她" or "它") => FindingKind.Pronoun,
            ([var wrong], [var right]) when model.Alphabet.Fold(wrong) == model.Alphabet.Fold(right) =>
                FindingKind.Form,
            ([var wrong], [var right]) when model.Characters.Sound(wrong, right).Relation <= SoundRelation.Learner =>
                FindingKind.Sound,
            ([var wrong], [var right]) when model.Characters.Shape(wrong, right) >= Shapes.Alike => FindingKind.Shape,
            _ => FindingKind.Context,
        };

    private string Reason(Stretch place, Pattern habit) =>
        (place.Language(options.Language, model), habit.Right) switch
        {
            (MessageLanguage.English, "") => $"In marked work, {habit.Wrong} was struck out.",
            (MessageLanguage.English, _) => $"In marked work, {habit.Wrong} was corrected to {habit.Right}.",
            (MessageLanguage.SimplifiedChinese, "") => $"在批改过的作业中，“{habit.Wrong}”曾被删去。",
            (MessageLanguage.SimplifiedChinese, _) => $"在批改过的作业中，“{habit.Wrong}”曾被改为“{habit.Right}”。",
            (_, "") => $"在批改過的作業中，「{habit.Wrong}」曾被刪去。",
            _ => $"在批改過的作業中，「{habit.Wrong}」曾被改為「{habit.Right}」。",
        };
}
