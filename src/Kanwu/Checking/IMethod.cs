namespace Kanwu.Checking;

/// <summary>A way of finding mistakes: the main checker, or a published one. Safe on any thread.</summary>
internal interface IMethod
{
    /// <summary>Findings in order of offset, none overlapping another.</summary>
    /// <param name="text">One document.</param>
    /// <param name="options">The mode, the language of messages and the kinds to leave alone.</param>
    /// <param name="leastConfidence">
    /// A bar to use in place of the mode's, for methods whose confidence is a probability.
    /// </param>
    /// <param name="cancellationToken">Looked at between sentences.</param>
    IReadOnlyList<Finding> Find(
        string text,
        CheckerOptions options,
        double? leastConfidence,
        CancellationToken cancellationToken
    );
}
