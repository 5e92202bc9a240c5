namespace Kanwu.Evaluation;

/// <summary>Counts of whole sentences, and the measures that follow from them.</summary>
/// <param name="Sentences">All the sentences.</param>
/// <param name="Faulty">Those with a mistake.</param>
/// <param name="Changed">Those that the system changed.</param>
/// <param name="Hits">Faulty ones that it got wholly right.</param>
/// <param name="Alarms">Clean ones that it changed.</param>
internal readonly record struct SentenceScore(int Sentences, int Faulty, int Changed, int Hits, int Alarms)
{
    public Ratio FalseAlarms => new(Alarms, Sentences - Faulty);

    public Ratio Recall => new(Hits, Faulty);

    /// <summary>Hits and clean sentences left alone, among all.</summary>
    public Ratio Accuracy => new(Hits + Sentences - Faulty - Alarms, Sentences);

    /// <summary>The 2014 and 2015 bake-offs' precision, which only changed clean sentences lower.</summary>
    public Ratio OfficialPrecision => new(Hits, Hits + Alarms);

    /// <summary>
    /// The precision of 2013 and of recent papers, which every changed sentence that is not a hit lowers.
    /// </summary>
    public Ratio StrictPrecision => new(Hits, Changed);

    public double OfficialF1 => Ratio.HarmonicMean(OfficialPrecision, Recall);

    public double StrictF1 => Ratio.HarmonicMean(StrictPrecision, Recall);

    /// <summary>Scores a system's text for each sentence: a hit equals the corrected sentence.</summary>
    public static SentenceScore Of(IEnumerable<(LabelledSentence Sentence, string Output)> attempts) =>
        attempts.Aggregate(default(SentenceScore), (score, attempt) =>
            score.Add(
                attempt.Sentence.IsFaulty,
                attempt.Output != attempt.Sentence.Written,
                attempt.Output == attempt.Sentence.Corrected
            )
        );

    /// <summary>The score with one more sentence.</summary>
    public SentenceScore Add(bool faulty, bool changed, bool right) =>
        new(
            Sentences + 1,
            Faulty + (faulty ? 1 : 0),
            Changed + (changed ? 1 : 0),
            Hits + (faulty && right ? 1 : 0),
            Alarms + (!faulty && changed ? 1 : 0)
        );
}
