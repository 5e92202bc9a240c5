using Kanwu.Errors;
using Kanwu.Ranking;

namespace Kanwu.Proposing;

/// <summary>
/// An edit and the evidence gathered for it. Reused: it is valid until the next sentence is proposed for.
/// </summary>
internal sealed class Candidate
{
    /// <summary>
    /// Features from here on belong to a stage of another assembly, so that the model's own can grow.
    /// </summary>
    public const int FirstGuestFeature = 128;

    private const int GuestFeatures = 48;

    public Edit Edit { get; set; }

    /// <summary>
    /// The channel's entry for the edit. For two characters, the costs of both and the likeness of the less alike.
    /// </summary>
    public Confusion Confusion { get; set; }

    /// <summary>What the main character model says.</summary>
    public Rescoring Rescoring { get; set; }

    /// <summary>Whether the edit turns four characters that are no word into an idiom.</summary>
    public bool MendsIdiom { get; set; }

    /// <summary>The stage that put the edit forward, or null if the <see cref="Proposer"/> did.</summary>
    public RankingStage? ProposedBy { get; set; }

    /// <summary>Log-odds that the edit is right, by the latest stage to judge it.</summary>
    public float Score { get; set; }

    /// <summary>The word that holds the edit afterwards, as a start and an end in the edited sentence.</summary>
    public (int Start, int End) Word { get; set; }

    public float[] Features { get; } = new float[FirstGuestFeature + GuestFeatures];

    public float this[Feature feature]
    {
        get => Features[(int)feature];
        set => Features[(int)feature] = value;
    }
}
