namespace Kanwu.Evaluation;

/// <summary>A sentence as someone wrote it, and as it should be. The two are equal when it is clean.</summary>
internal sealed record LabelledSentence(string Written, string Corrected)
{
    /// <summary>The bake-off's name for the sentence, or its line number in a TSV file.</summary>
    public string Id { get; init; } = "";

    public bool IsFaulty => Written != Corrected;
}
