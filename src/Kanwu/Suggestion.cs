namespace Kanwu;

/// <summary>A replacement for the text of a <see cref="Finding"/>.</summary>
/// <param name="Text">The replacement, in the document's own script. Empty when the text should be removed.</param>
/// <param name="Confidence">The estimated probability, from 0 to 1, that this is what the writer meant.</param>
public sealed record Suggestion(string Text, double Confidence);
