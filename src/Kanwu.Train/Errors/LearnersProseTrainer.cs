using Kanwu.Ranking;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;

namespace Kanwu.Train.Errors;

/// <summary>Fits <see cref="LearnersProse"/> by Adagrad: learners' essays against all other text.</summary>
internal sealed class LearnersProseTrainer
{
    private const int SentencesPerSource = 4000;
    private const int Passes = 5;
    private const float Rate = 0.5f;
    private const float BiasRate = 0.01f;

    /// <summary>Where each weight's sum of squared gradients starts. It keeps a rare pair's first step small.</summary>
    private const float Caution = 0.3f;

    private const float LearnerWeight = 3;

    /// <summary>Native pupils write much as learners do, and their essays are few.</summary>
    private const float PupilWeight = 4;

    /// <summary>What all other sentences weigh together, as a multiple of the learners'.</summary>
    private const float NativeShare = 2;

    /// <summary>Sentences that were composed for learners, and so are of neither kind.</summary>
    private static readonly string[] TeachingMaterial = ["hsk", "tatoeba", "hanzigraph"];

    private readonly Alphabet alphabet;
    private readonly List<ushort[]> corpus = [];

    public LearnersProseTrainer(DataFolder data, Alphabet alphabet, FoldedCorpus folded)
    {
        this.alphabet = alphabet;
        var sources = CorpusSource.In(data).Where(source => source.TrainsLanguageModels);
        foreach (var source in sources.Where(source => !Array.Exists(TeachingMaterial, source.Name.Contains)))
        {
            var sentences = FoldedCorpus.SentencesOf(folded.Read(source)).ToArray();
            new Random(1).Shuffle(sentences);
            corpus.AddRange(sentences.Take(SentencesPerSource).Select(ids => (ushort[])[Alphabet.Boundary, .. ids]));
        }
    }

    /// <param name="sets">The labelled sets.</param>
    /// <param name="heldOutFold">A fold to leave out, or -1.</param>
    public PartWriter Train(IEnumerable<TrainingSet> sets, int heldOutFold)
    {
        var labelled =
            from set in sets
            where set.HasRealMistakes
            from line in set.Lines
            where line.Fold != heldOutFold
            from pair in line.Sentences
            select (Set: set, pair.Written.Ids);
        var byWriter = labelled.ToLookup(sentence => sentence.Set.IsByLearners);
        var (learners, natives) = (byWriter[true].Count(), byWriter[false].Count() + corpus.Count);
        var nativeWeight = LearnerWeight * NativeShare * Math.Max(1, learners) / Math.Max(1, natives);
        return Fit([
            .. byWriter[true].Select(sentence => new Sample(sentence.Ids, true, LearnerWeight)),
            .. from sentence in byWriter[false]
            select new Sample(sentence.Ids, false, sentence.Set.IsEssays ? PupilWeight : nativeWeight),
            .. corpus.Select(ids => new Sample(ids, false, nativeWeight)),
        ]);
    }

    private PartWriter Fit(Sample[] samples)
    {
        var (weights, squares) = (new float[LearnersProse.Buckets], new float[LearnersProse.Buckets]);
        Array.Fill(squares, Caution);
        var (random, bias) = (new Random(1), 0f);
        for (var pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(samples);
            foreach (var (ids, isLearners, weight) in samples)
            {
                var (buckets, scale) = (BucketsOf(ids), LearnersProse.ScaleFor(ids));
                var logOdds = bias + (scale * buckets.Sum(bucket => weights[bucket]));
                var error = weight * ((float)Cascade.Probability(logOdds) - (isLearners ? 1 : 0));
                foreach (var bucket in buckets)
                {
                    squares[bucket] += error * scale * error * scale;
                    weights[bucket] -= Rate * error * scale / MathF.Sqrt(squares[bucket]);
                }

                bias -= BiasRate * error;
            }
        }

        var steps = Array.ConvertAll(weights, weight =>
            sbyte.CreateSaturating(MathF.Round(weight / LearnersProse.Step))
        );
        return new PartWriter().Array<sbyte>(steps).Value(bias);
    }

    private int[] BucketsOf(ushort[] ids)
    {
        var buckets = new int[2 * (ids.Length - 1)];
        for (var at = 1; at < ids.Length; at++)
            (buckets[(2 * at) - 2], buckets[(2 * at) - 1]) = LearnersProse.BucketsAt(ids, at, alphabet);
        return buckets;
    }

    private readonly record struct Sample(ushort[] Ids, bool IsLearners, float Weight);
}
