namespace Kanwu.Evaluation;

/// <summary>Counts of single characters: A, B, C and D of Wu et al. (2010), section 5.</summary>
/// <param name="Errors">The wrong characters.</param>
/// <param name="Reported">The characters that the system changed.</param>
/// <param name="Detected">Wrong characters that it changed.</param>
/// <param name="Corrected">Wrong characters that it changed to the right one.</param>
internal readonly record struct CharacterScore(int Errors, int Reported, int Detected, int Corrected)
{
    public Ratio DetectionPrecision => new(Detected, Reported);

    public Ratio DetectionRecall => new(Detected, Errors);

    public Ratio CorrectionPrecision => new(Corrected, Reported);

    public Ratio CorrectionRecall => new(Corrected, Errors);

    public double CorrectionF1 => Ratio.HarmonicMean(CorrectionPrecision, CorrectionRecall);

    /// <summary>
    /// Equation 10 of Wu et al. (2010), which pairs the precision of detection with the recall of correction.
    /// </summary>
    public double Wu2010F => Ratio.HarmonicMean(DetectionPrecision, CorrectionRecall);

    public CharacterScore Add(int errors, int reported, int detected, int corrected) =>
        new(Errors + errors, Reported + reported, Detected + detected, Corrected + corrected);
}
