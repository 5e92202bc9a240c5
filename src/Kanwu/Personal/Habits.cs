using Kanwu.Characters;
using Kanwu.Checking;

namespace Kanwu.Personal;

/// <summary>Finds a class's habitual mistakes, on less evidence than the method alone would need.</summary>
internal sealed class Habits(Profile profile, CheckingModel model, IMethod method, CheckerOptions options)
{
    /// <summary>The least confidence at which the method is asked for its doubts, and what it is taken to have where it says nothing.</summary>
    private const double FaintestDoubt = 0.02;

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

    /// <summary>Findings that reach the mode's bar. They may overlap.</summary>
    public List<Finding> Find(string text, CancellationToken cancellationToken)
    {
        var findings = new List<Finding>();
        ILookup<int, Finding>? doubts = null;
        foreach (var (place, habit) in Occurrences(profile, text))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var evidence = Evidence(place, habit);
            if (evidence < 0)
                continue;
            doubts ??= method.Find(text, options, FaintestDoubt, cancellationToken)
                .SelectMany(doubt => Enumerable.Range(doubt.Offset, doubt.Length), (doubt, offset) => (doubt, offset))
                .ToLookup(covered => covered.offset, covered => covered.doubt);
            var doubt = doubts[place.Offset].FirstOrDefault();
            var agreeing = doubt?.Suggestions.FirstOrDefault(suggestion => place.Agrees(habit.Right, doubt, suggestion));
            var confidence = Odds.Probability(Odds.Logit(Math.Max(agreeing?.Confidence ?? 0, FaintestDoubt)) + evidence);
            if (confidence < Thresholds.Of(options.Mode))
                continue;
            findings.Add(agreeing is not null && agreeing == doubt!.Suggestions[0]
                ? doubt with { Suggestions = [agreeing with { Confidence = confidence }, .. Rivals(doubt, confidence)] }
                : new Finding(place.Offset, habit.Wrong, [new Suggestion(habit.Right, confidence)], KindOf(habit), Reason(place, habit)));
        }

        return findings;
    }

    /// <summary>The other suggestions share what is left of the probability.</summary>
    private static IEnumerable<Suggestion> Rivals(Finding doubt, double confidence) =>
        doubt.Suggestions.Skip(1).Select(rival => rival with { Confidence = rival.Confidence * Math.Min(1, (1 - confidence) / (1 - doubt.Suggestions[0].Confidence + 1e-9)) });

    /// <summary>What the marked work and the language model add to the log-odds of a correction.</summary>
    private double Evidence(Stretch place, Pattern habit)
    {
        var tally = profile.Habits[habit];
        var beside = habit.BesideEachNeighbour(place.Text, place.Offset).Select(pattern => profile.Habits.GetValueOrDefault(pattern, Tally.None)).ToList();
        var gain = Math.Clamp(place.GainWith(habit.Right, model), -10, 10);
        return W[0]
            + (W[1] * Math.Log(1.0 + tally.Corrected))
            + (W[2] * Math.Log(1.0 + tally.Kept))
            + (W[3] * beside.Sum(context => Math.Log(1.0 + context.Corrected)))
            + (W[4] * beside.Sum(context => Math.Log(1.0 + context.Kept)))
            + (W[5] * gain);
    }

    private static readonly double[] W = [0, 0.8, -0.4, 2, -1.5, 0.3];

    private FindingKind KindOf(Pattern habit) => (habit.Wrong, habit.Right) switch
    {
        var (wrong, right) when wrong.Length != right.Length => wrong.Length < right.Length ? FindingKind.Missing : FindingKind.Extra,
        ([var first, var second], var right) when right[0] == second && right[1] == first => FindingKind.Swap,
        ({ Length: > 1 }, _) => FindingKind.Word,
        ("的" or "地" or "得", "的" or "地" or "得") => FindingKind.Particle,
        ("他" or "她" or "它", "他" or "她" or "它") => FindingKind.Pronoun,
        ([var wrong], [var right]) when model.Alphabet.Fold(wrong) == model.Alphabet.Fold(right) => FindingKind.Form,
        ([var wrong], [var right]) when model.Characters.Sound(wrong, right).Relation <= SoundRelation.Learner => FindingKind.Sound,
        ([var wrong], [var right]) when model.Characters.Shape(wrong, right) >= Shapes.Alike => FindingKind.Shape,
        _ => FindingKind.Context,
    };

    private string Reason(Stretch place, Pattern habit) => (place.Language(options.Language, model), habit.Right) switch
    {
        (MessageLanguage.English, "") => $"In marked work, {habit.Wrong} was struck out.",
        (MessageLanguage.English, _) => $"In marked work, {habit.Wrong} was corrected to {habit.Right}.",
        (MessageLanguage.SimplifiedChinese, "") => $"在批改过的作业中，“{habit.Wrong}”曾被删去。",
        (MessageLanguage.SimplifiedChinese, _) => $"在批改过的作业中，“{habit.Wrong}”曾被改为“{habit.Right}”。",
        (_, "") => $"在批改過的作業中，「{habit.Wrong}」曾被刪去。",
        _ => $"在批改過的作業中，「{habit.Wrong}」曾被改為「{habit.Right}」。",
    };
}
