using Kanwu.LanguageModels;

namespace Kanwu.Proposing;

/// <summary>
/// How hard to look for edits. A slack is how far an edit's cost may exceed its gain under the 5-gram.
/// </summary>
/// <remarks>
/// Slacks are <see cref="Cost"/> values. Later stages know more than the 5-gram, and can make them up.
/// </remarks>
internal sealed record SearchLimits
{
    /// <summary>For a native writer's sentence. Wider limits add at most 0.003 of F1 in cross-validation.</summary>
    public static SearchLimits Wide { get; } = new();

    /// <summary>Learners mishear whole words, and their other mistakes hide each one from the n-grams.</summary>
    public static SearchLimits ForLearners { get; } =
        new() { TriesMisheardWords = true, HigherFloors = [-0.8f, -0.4f] };

    /// <summary>
    /// For a first look at edited text, in modes that show only likely edits. Each limit was tightened as far as the
    /// tuning set, checked as one document, kept its F1.
    /// </summary>
    public static SearchLimits Narrow { get; } =
        new()
        {
            LeastOddness = -2 * Cost.PerNat,
            DearestSlip = 8 * Cost.PerNat,
            Slack = 4 * Cost.PerNat,
            WindowSlack = -3 * Cost.PerNat,
            BigramSlack = 2 * Cost.PerNat,
            RareEditSlack = -Cost.PerNat,
            FillsGaps = false,
            HigherFloors = [0.9f, 1.5f],
        };

    /// <summary>A character less odd than this is passed over, unless it is doubled. See Proposer.Oddness.</summary>
    public int LeastOddness { get; init; } = int.MinValue;

    public bool VisitsEveryPlace => LeastOddness == int.MinValue;

    /// <summary>The rarest confusion that is tried.</summary>
    public int DearestSlip { get; init; } = int.MaxValue;

    /// <summary>For one character in place of another.</summary>
    public int Slack { get; init; } = 5 * Cost.PerNat;

    /// <summary>More for a homophone, or a pair that the labelled sets know.</summary>
    public int FamiliarSlack { get; init; } = 3 * Cost.PerNat;

    /// <summary>
    /// How far a confusion's cost may exceed all that its window now costs. This ends most searches at once.
    /// </summary>
    public int WindowSlack { get; init; } = 4 * Cost.PerNat;

    /// <summary>What longer n-grams may add to the bigrams' estimate of a gain.</summary>
    public int BigramSlack { get; init; } = 3 * Cost.PerNat;

    /// <summary>For edits of two characters, and missing and extra ones.</summary>
    public int RareEditSlack { get; init; } = 5 * Cost.PerNat;

    /// <summary>Whether to look for missing characters, which are all but never likely.</summary>
    public bool FillsGaps { get; init; } = true;

    /// <summary>Whether to try every word whose two characters are each confused with the written one.</summary>
    public bool TriesMisheardWords { get; init; }

    /// <summary>Log-odds added to the floors of the first stages, in order.</summary>
    public float[] HigherFloors { get; init; } = [];
}
