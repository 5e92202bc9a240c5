using Kanwu.Proposing;

namespace Kanwu.Reader.Ranking;

/// <summary>The reader's evidence for an edit, in nats or log-odds.</summary>
/// <remarks>A trained forest holds these numbers, so a new feature goes at the end.</remarks>
internal enum ReaderFeature
{
    // What the earlier evidence comes to.
    EarlierScore = Candidate.FirstGuestFeature,
    ReaderProposed,

    // The place, masked and read again.
    MaskEdited,
    MaskWritten,
    MaskGain,
    MaskChannel,
    MaskPrior,
    MaskBest,
    MaskEditedToBest,
    MaskWrittenToBest,
    MaskEntropy,
    MaskNothing,
    MaskShare,

    // The tags of the text as written.
    TagEdit,
    TagPlace,
    TagChoice,
    TagBeside,
    TagElsewhere,

    // All of them together.
    Blend,
    BlendLeadHere,
    BlendLeadNearby,
    TagLeadHere,
    TagLeadNearby,

    // From 0 for a native writer's sentence to 1 for a learner's, whatever the edit.
    LearnerLikeness,

    End,
}
