using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Words;

namespace Kanwu.Train.Errors;

/// <summary>Builds the error model: counted mistakes, smoothed toward the similarity prior.</summary>
internal sealed class ChannelBuilder
{
    /// <summary>Rarer characters are suggested only where a labelled set shows them meant.</summary>
    private const int Suggestible = 5600;
    private const int SuggestibleForRare = 3000;

    // Among the commonest characters, any may be written for any other.
    private const int CommonlyWritten = 1200;
    private const int CommonlyMeant = 600;

    private const double LooselyAlike = 0.35;

    /// <summary>
    /// The shape of the Gamma prior on a pair's rate. Small, since most pairs never occur and a few often do.
    /// </summary>
    private const double PriorStrength = 0.35;
    private const double LeastPriorRate = 1e-7;

    /// <summary>The prior weighs as much as this many uses at most, once a pair has been seen.</summary>
    private const double MostPriorUsesIfSeen = 4000;

    /// <summary>The power of the intended character's frequency, in choosing which pairs to keep.</summary>
    private const double FrequencyPower = 0.6;

    /// <summary>Choosing between these is a matter of manners, not of spelling.</summary>
    private const string Courtesies = "你您";

    private readonly Alphabet alphabet;
    private readonly Likenesses likenesses;
    private readonly double[] shares;
    private readonly SimilarityPrior prior = new();
    private readonly ILookup<ushort, ComparedPair> alike;

    /// <param name="model">A model with its tables and forms.</param>
    /// <param name="counts">The mistakes to fit the prior to.</param>
    public ChannelBuilder(CheckingModel model, MistakeCounts counts)
    {
        alphabet = model.Alphabet;
        likenesses = new Likenesses(alphabet, model.Characters, model.Forms);
        shares = LexiconBuilder.CharacterShares(model);
        var pairs = Rows.Where(row => likenesses.Knows(row)).AsParallel().AsOrdered().SelectMany(AlikeTo).ToList();
        prior.Fit(pairs.FindAll(pair => IsId(pair.Written)), counts, Exposures(counts));
        alike = pairs.ToLookup(pair => pair.Written);
    }

    /// <summary>The ids, and then the characters too rare to have one.</summary>
    private IEnumerable<ushort> Rows =>
        Enumerable.Range(0, shares.Length + Channel.RareRows).Select(row => (ushort)row);

    public PartWriter Build(MistakeCounts counts)
    {
        var exposures = Exposures(counts);
        var byWritten = counts.Pairs.ToLookup(pair => pair.Key.Written);
        var byIntended = counts.Pairs.ToLookup(pair => pair.Key.Intended);
        var confusions = Rows.Select(written =>
            Row(written, byWritten[written].Select(pair => pair.Key.Intended), counts, exposures)
        );
        var rates = Rows.Where(IsId)
            .Select(id => new MistakeRates(
                Rate(byWritten[id], counts.Written[id]),
                Rate(byIntended[id], counts.Intended[id])
            ));
        var part = new PartWriter().Rows(confusions).Array<MistakeRates>([.. rates]);
        NgramTable.Write(
            part,
            counts.Contexts.Count,
            counts.Contexts.Select(context => (context.Key, Tenths(context.Value))),
            load: 0.6
        );
        return part;

        static byte Rate(
            IEnumerable<KeyValuePair<(ushort, ushort), (double Learners, double Typists)>> mistakes,
            double uses
        ) => Cost.Of((mistakes.Sum(pair => pair.Value.Learners + pair.Value.Typists) + 0.5) / (uses + 30));
    }

    private static ushort Tenths(double count) => (ushort)Math.Min(Math.Ceiling(10 * count), 10_000);

    private static int LogScale(double count) => (int)Math.Min(15, Math.Ceiling(1.5 * Math.Log2(1 + (2 * count))));

    private static bool AreAlike(Likeness likeness) =>
        likeness.Sound <= SoundRelation.Keyboard
        || likeness.Shape >= LooselyAlike
        || likeness.SameSeries
        || likeness.Contains;

    private bool IsId(ushort row) => row < shares.Length;

    private bool IsCourtesy(ushort row) => IsId(row) && Courtesies.Contains(alphabet.Character(row));

    private ComparedPair Compare(ushort written, ushort intended) =>
        new(written, intended, likenesses.Between(written, intended));

    private IEnumerable<ComparedPair> AlikeTo(ushort written)
    {
        var end = Math.Min(IsId(written) ? Suggestible : SuggestibleForRare, shares.Length);
        for (var intended = Alphabet.FirstHan; intended < end; intended++)
        {
            var pair = Compare(written, intended);
            var common = written < CommonlyWritten && intended < CommonlyMeant;
            if (intended != written && (common || AreAlike(pair.Likeness)))
                yield return pair;
        }
    }

    /// <summary>How often each id was meant in the labelled sets, blended with what its frequency predicts.</summary>
    private double[] Exposures(MistakeCounts counts)
    {
        var total = counts.Intended.Sum();
        return [.. counts.Intended.Zip(shares, (uses, share) => (0.8 * uses) + (0.2 * share * total) + 1)];
    }

    private IEnumerable<Confusion> Row(
        ushort written,
        IEnumerable<ushort> seen,
        MistakeCounts counts,
        double[] exposures
    )
    {
        var ranked = (
            from pair in alike[written]
                .UnionBy(seen.Select(intended => Compare(written, intended)), pair => pair.Intended)
            where !(IsCourtesy(written) && IsCourtesy(pair.Intended))
            let estimate = Estimate(pair, counts, exposures[pair.Intended])
            orderby estimate.Rate * Math.Pow(shares[pair.Intended], FrequencyPower) descending
            select estimate.Confusion
        ).ToList();

        // Homophones are many, and would crowd out the few characters that only look alike.
        var lookAlikes = ranked
            .Where(confusion => confusion.Sound > SoundRelation.Learner && confusion.Shape >= Shapes.Alike)
            .OrderByDescending(confusion => confusion.Shape - (confusion.Intended / 10_000f));
        var room = RoomIn(written);
        return lookAlikes.Take(room.ForLookAlikes).Union(ranked).Take(room.InAll).OrderBy(confusion => confusion.Cost);
    }

    /// <summary>The posterior mean of a pair's rate, and its entry in the channel.</summary>
    private (double Rate, Confusion Confusion) Estimate(ComparedPair pair, MistakeCounts counts, double exposure)
    {
        var count = counts.Pairs.GetValueOrDefault((pair.Written, pair.Intended));

        // A character without an id counts as the rarest that has one.
        var priorRate = Math.Max(
            prior.Rate(pair with { Written = (ushort)Math.Min(pair.Written, shares.Length - 1) }),
            LeastPriorRate
        );
        var priorUses = Math.Min(PriorStrength / priorRate, count == default ? double.MaxValue : MostPriorUsesIfSeen);
        var rate = (count.Learners + count.Typists + PriorStrength) / (exposure + priorUses);
        var likeness = Confusion.PackLikeness(pair.Likeness.Sound, pair.Likeness.Shape);
        var seen = (byte)(LogScale(count.Learners) | (LogScale(count.Typists) << 4));
        return (rate, new Confusion(pair.Intended, Cost.Of(rate), Cost.Of(priorRate), likeness, seen));
    }

    /// <summary>How many entries a row keeps: more for a commoner character.</summary>
    private (int InAll, int ForLookAlikes) RoomIn(ushort row) =>
        row switch
        {
            < 1500 => (144, 6),
            < 4000 => (80, 6),
            _ when IsId(row) => (32, 3),
            _ => (12, 3),
        };
}
