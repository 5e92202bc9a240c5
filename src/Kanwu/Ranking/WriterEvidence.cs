using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.Proposing;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Ranking;

/// <summary>Who seems to have written a sentence, and how often such writers make an edit's mistake.</summary>
internal sealed class WriterEvidence(CheckingModel model)
{
    /// <summary>Each rate is drawn toward this many mistakes in the uses below.</summary>
    private const float PriorMistakes = 0.1f;
    private const float PriorUses = 20;
    private const float PriorPairUses = 3;

    /// <summary>Stands in for the uses of a pair that was never miswritten, which are not stored.</summary>
    private const float UsesOfSoundPair = 6;

    /// <summary>Two wrong characters cost this multiple of their mean, as in <see cref="EditCosts.InPair"/>.</summary>
    private const float ForTwo = 1.25f;

    private static readonly (Feature Feature, Setting Setting, Tally Tally)[] Rates =
    [
        (HabitOfIntended, Setting.Intended, Tally.ToOtherCharacter),
        (HabitOfWritten, Setting.Written, Tally.ToOtherCharacter),
        (IntendedIsMiswritten, Setting.Intended, Tally.Mistakes),
        (WrittenIsWrong, Setting.Written, Tally.Mistakes),
        (SoundForSound, Setting.IntendedSound, Tally.ToOtherSound),
        (WrittenForSound, Setting.Written, Tally.ToOtherSound),
        (SoundForIntended, Setting.Intended, Tally.ToOtherSound),
        (WrittenPairIsWrong, Setting.WrittenPair, Tally.Mistakes),
        (HabitOfWrittenPair, Setting.WrittenPair, Tally.ToOtherCharacter),
        (IntendedPairIsMiswritten, Setting.IntendedPair, Tally.Mistakes),
        (SoundForIntendedPair, Setting.IntendedPair, Tally.ToOtherSound),
    ];

    private float learnerOdds;

    /// <summary>The features that more mistakes of the kind raise.</summary>
    public static IEnumerable<Feature> Rising => Rates.Select(rate => rate.Feature).Append(HabitChannel);

    public void Read(ushort[] ids) => learnerOdds = model.Learners.LogOdds(ids);

    /// <summary>Comes after the network's features.</summary>
    public void Add(Candidate c, ushort[] ids, ReadOnlySpan<ushort> edited)
    {
        var edit = c.Edit;
        (c[LearnerOdds], c[HabitChannel]) = (0, c[AllChannel]);
        foreach (var rate in Rates)
            c[rate.Feature] = 0;

        // Learners' sets pass over missing and extra characters, so a forest would learn that learners have none.
        if (edit.ChangesLength)
            return;
        c[LearnerOdds] = learnerOdds;
        for (var at = edit.Start; at < edit.End; at++)
        {
            var sighting = new Sighting(ids, edited, at, model.Alphabet, model.Characters);
            foreach (var (feature, setting, tally) in Rates)
                c[feature] += LogRate(sighting, setting, tally) / edit.Removed;
        }

        // Half of the pooled channel's cost gives way to this writer's.
        var ownCost = -c[HabitOfIntended] * (edit.Removed > 1 ? ForTwo : 1);
        c[HabitChannel] += (c[ChannelCost] - ownCost) / 2;
    }

    /// <summary>For a pair, the higher of its two sides.</summary>
    private float LogRate(in Sighting sighting, Setting setting, Tally tally)
    {
        var before = LogRate(sighting, setting, Side.Before, tally);
        return Sighting.IsPair(setting) ? Math.Max(before, LogRate(sighting, setting, Side.After, tally)) : before;
    }

    private float LogRate(in Sighting sighting, Setting setting, Side side, Tally tally)
    {
        var (unstored, priorUses) = Sighting.IsPair(setting) ? (UsesOfSoundPair, PriorPairUses) : (0, PriorUses);
        var uses = model.Habits[sighting.Key(setting, side, Tally.Uses)] ?? new ByWriter(unstored, unstored);
        var mistakes = model.Habits[sighting.Key(setting, side, tally)] ?? default;
        return float.Lerp(
            Of(mistakes.Natives, uses.Natives),
            Of(mistakes.Learners, uses.Learners),
            LearnersProse.Likeness(learnerOdds)
        );

        // A key that only seems present could otherwise give any rate.
        float Of(float count, float among) => MathF.Log((Math.Min(count, among) + PriorMistakes) / (among + priorUses));
    }
}
