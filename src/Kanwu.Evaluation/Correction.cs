namespace Kanwu.Evaluation;

/// <summary>A change to one character of a sentence.</summary>
/// <param name="Position">Which character, counting code points from 1 as the bake-offs do.</param>
/// <param name="Text">
/// What replaces it: empty for an extra character, longer beside a missing one, null when only the position is known.
/// </param>
internal readonly record struct Correction(int Position, string? Text);
