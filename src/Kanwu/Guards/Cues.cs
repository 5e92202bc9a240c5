namespace Kanwu.Guards;

/// <summary>A few Simplified words to look for in folded text.</summary>
/// <param name="words">With spaces between them.</param>
internal sealed class Cues(string words)
{
    private readonly string[] cues = words.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public bool AreIn(string text) => Array.Exists(cues, cue => text.Contains(cue, StringComparison.OrdinalIgnoreCase));

    public bool Start(string text) => Array.Exists(cues, cue => text.StartsWith(cue, StringComparison.Ordinal));

    public bool End(string text) => Array.Exists(cues, cue => text.EndsWith(cue, StringComparison.Ordinal));

    public bool Hold(string word) => cues.Contains(word);
}
