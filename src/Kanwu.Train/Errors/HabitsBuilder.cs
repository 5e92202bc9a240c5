using System.Runtime.InteropServices;
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Train.Errors;

/// <summary>Counts <see cref="Habits"/> in the sets whose mistakes are real.</summary>
internal sealed class HabitsBuilder(CheckingModel model)
{
    private static readonly (Setting Setting, Side Side)[] Places =
    [
        .. from setting in Enum.GetValues<Setting>()
        from side in Enum.GetValues<Side>()
        where side == Side.Before || Sighting.IsPair(setting)
        select (setting, side),
    ];

    private readonly Dictionary<ulong, ByWriter> counts = [];

    /// <summary>The keys to store. Most pairs are never miswritten, and their uses would fill the table.</summary>
    private readonly HashSet<ulong> kept = [];

    /// <param name="model">A model with its tables.</param>
    /// <param name="sets">The labelled sets.</param>
    /// <param name="heldOutFold">A fold to leave out, or -1.</param>
    public static PartWriter Build(CheckingModel model, IEnumerable<TrainingSet> sets, int heldOutFold)
    {
        var builder = new HabitsBuilder(model);
        foreach (var set in sets.Where(set => set.HasRealMistakes))
        {
            var repeats = new Repeats();
            foreach (var (written, right) in set.AlignedSentences(heldOutFold))
                builder.Count(written, right, set.IsByLearners, repeats);
        }

        var part = new PartWriter();
        var entries = builder.kept.Order().Select(key => (key, Habits.Pack(builder.counts[key])));
        NgramTable.Write(part, builder.kept.Count, entries, load: 0.7);
        return part;
    }

    private void Count(ushort[] written, ushort[] right, bool isLearners, Repeats repeats)
    {
        for (var at = 1; at < written.Length - 1; at++)
        {
            if (!Alphabet.IsHan(written[at]) || !Alphabet.IsHan(right[at]))
                continue;
            var sighting = new Sighting(written, right, at, model.Alphabet, model.Characters);
            var mistake = written[at] == right[at] ? 0 : (float)repeats.WeightOf(written, right, at);
            foreach (var (setting, side) in Places)
            {
                var isKept = mistake > 0 || !Sighting.IsPair(setting);
                Add(sighting.Key(setting, side, Tally.Uses), 1, isKept);
                for (var tally = Tally.Mistakes; mistake > 0 && tally <= Tally.ToOtherSound; tally++)
                    Add(sighting.Key(setting, side, tally), mistake, isKept);
            }
        }

        void Add(ulong key, float weight, bool isKept)
        {
            ref var count = ref CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _);
            var (learners, natives) = count;
            count = isLearners ? new(learners + weight, natives) : new(learners, natives + weight);
            if (isKept)
                kept.Add(key);
        }
    }
}
