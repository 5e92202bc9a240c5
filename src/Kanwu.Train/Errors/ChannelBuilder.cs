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

    /// <summary>The shape of the Gamma prior on a pair's rate. Small, since most pairs never occur and a few often do.</summary>
    private const double PriorStrength = 0.35;

    /// <summary>Choosing between these is a matter of manners, not of spelling.</summary>
    private const string Courtesies = "你您";

    private readonly Alphabet alphabet;
    private readonly Likenesses likenesses;
    private readonly double[] shares;
    private readonly SimilarityPrior prior = new();
    private readonly ILookup<ushort, (ushort Written, ushort Intended, Likeness Likeness)> alike;

    /// <param name="model">A model with its tables and forms.</param>
    /// <param name="counts">The mistakes to fit the prior to.</param>
    public ChannelBuilder(CheckingModel model, MistakeCounts counts)
    {
        alphabet = model.Alphabet;
        likenesses = new Likenesses(alphabet, model.Characters, model.Forms);
        shares = LexiconBuilder.CharacterShares(model);
        var pairs = Enumerable.Range(0, shares.Length + Channel.RareRows).Where(likenesses.Knows).AsParallel().AsOrdered().SelectMany(written => AlikeTo((ushort)written)).ToList();
        prior.Fit(pairs.FindAll(pair => pair.Written < shares.Length), counts, Exposures(counts));
        alike = pairs.ToLookup(pair => pair.Written);
    }

    public PartWriter Build(MistakeCounts counts)
    {
        var exposures = Exposures(counts);
        var byWritten = counts.Pairs.ToLookup(pair => pair.Key.Written);
        var byIntended = counts.Pairs.ToLookup(pair => pair.Key.Intended);
        var ids = Enumerable.Range(0, shares.Length).Select(id => (ushort)id).ToArray();
        var part = new PartWriter()
            .Rows(Enumerable.Range(0, shares.Length + Channel.RareRows).Select(row => (ushort)row).Select(written => Row(written, byWritten[written].Select(pair => pair.Key.Intended), counts, exposures)))
            .Array<MistakeRates>([.. ids.Select(id => new MistakeRates(Rate(byWritten[id], counts.Written[id]), Rate(byIntended[id], counts.Intended[id])))]);
        NgramTable.Write(part, counts.Contexts.Count, counts.Contexts.Select(context => (context.Key, (ushort)Math.Min(Math.Ceiling(10 * context.Value), 10_000))), load: 0.6);
        return part;

        static byte Rate(IEnumerable<KeyValuePair<(ushort, ushort), (double Learners, double Typists)>> mistakes, double uses) =>
            Cost.Of((mistakes.Sum(pair => pair.Value.Learners + pair.Value.Typists) + 0.5) / (uses + 30));
    }

    private static int LogScale(double count) => (int)Math.Min(15, Math.Ceiling(1.5 * Math.Log2(1 + (2 * count))));

    private IEnumerable<(ushort Written, ushort Intended, Likeness Likeness)> AlikeTo(ushort written)
    {
        for (var intended = Alphabet.FirstHan; intended < Math.Min(written < shares.Length ? Suggestible : SuggestibleForRare, shares.Length); intended++)
        {
            var likeness = likenesses.Between(written, intended);
            var common = written < 1200 && intended < 600;
            if (intended != written && (likeness.Sound <= SoundRelation.Keyboard || likeness.Shape >= 0.35 || likeness.SameSeries || likeness.Contains || common))
                yield return (written, intended, likeness);
        }
    }

    /// <summary>How often each id was meant in the labelled sets, blended with what its frequency predicts.</summary>
    private double[] Exposures(MistakeCounts counts)
    {
        var total = counts.Intended.Sum();
        return [.. counts.Intended.Zip(shares, (uses, share) => (0.8 * uses) + (0.2 * share * total) + 1)];
    }

    private IEnumerable<Confusion> Row(ushort written, IEnumerable<ushort> seen, MistakeCounts counts, double[] exposures)
    {
        var candidates =
            from pair in alike[written].UnionBy(seen.Select(intended => (Written: written, Intended: intended, Likeness: likenesses.Between(written, intended))), pair => pair.Intended)
            let count = counts.Pairs.GetValueOrDefault((written, pair.Intended))
            let priorRate = Math.Max(prior.Rate((ushort)Math.Min(written, shares.Length - 1), pair.Intended, pair.Likeness), 1e-7)
            let rate = (count.Learners + count.Typists + PriorStrength) / (exposures[pair.Intended] + Math.Min(PriorStrength / priorRate, count == default ? double.MaxValue : 4000))
            orderby rate * Math.Pow(shares[pair.Intended], 0.6) descending
            select new Confusion(
                pair.Intended, Cost.Of(rate), Cost.Of(priorRate), Confusion.PackLikeness(pair.Likeness.Sound, pair.Likeness.Shape), (byte)(LogScale(count.Learners) | (LogScale(count.Typists) << 4)));
        if (written < shares.Length && Courtesies.Contains(alphabet.Character(written)))
            candidates = candidates.Where(confusion => !Courtesies.Contains(alphabet.Character(confusion.Intended)));

        // Homophones are many, and would crowd out the few characters that only look alike.
        var ranked = candidates.ToList();
        var lookAlikes = ranked.Where(confusion => confusion.Sound > SoundRelation.Learner && confusion.Shape >= Shapes.Alike).OrderByDescending(confusion => confusion.Shape - (confusion.Intended / 10_000f));
        return lookAlikes.Take(written < 4000 ? 6 : 3).Union(ranked).Take(written < 1500 ? 144 : written < 4000 ? 80 : written < shares.Length ? 32 : 12).OrderBy(confusion => confusion.Cost);
    }
}
