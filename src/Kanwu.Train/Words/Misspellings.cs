using Kanwu.Text;
using Kanwu.Train.Data;

namespace Kanwu.Train.Words;

/// <summary>
/// Spots the misspelt idioms that word lists carry: absent from CC-CEDICT, and one like-sounding character from an
/// entry of it.
/// </summary>
internal sealed class Misspellings
{
    private const int LeastLength = 4;

    private readonly Alphabet alphabet;
    private readonly HashSet<string> listed = [];
    private readonly HashSet<string> patterns = [];
    private readonly ILookup<char, string> syllables;

    public Misspellings(DataFolder data, Alphabet alphabet)
    {
        this.alphabet = alphabet;
        var entries = data.Dictionary.Where(entry => entry.Readings.Length == entry.Simplified.Length).ToList();
        syllables = entries
            .SelectMany(entry =>
                Fold(entry.Simplified)
                    .Zip(entry.Readings, (character, reading) => (character, syllable: Toneless(reading)))
            )
            .Distinct()
            .ToLookup(use => use.character, use => use.syllable);
        foreach (
            var entry in entries.Where(entry => entry.Simplified.Length >= LeastLength && !entry.IsErroneousVariant)
        )
        {
            listed.UnionWith([Fold(entry.Simplified), Fold(entry.Traditional)]);
            patterns.UnionWith(
                entry.Readings.Select((reading, i) => Pattern(Fold(entry.Simplified), i, Toneless(reading)))
            );
        }
    }

    public bool Contains(string word)
    {
        var folded = Fold(word);
        return word.Length >= LeastLength
            && !listed.Contains(folded)
            && Enumerable
                .Range(0, folded.Length)
                .Any(i => syllables[folded[i]].Any(syllable => patterns.Contains(Pattern(folded, i, syllable))));
    }

    private static string Toneless(string reading) => reading[..^1].ToLowerInvariant();

    private static string Pattern(string word, int position, string syllable) =>
        word[..position] + syllable + word[(position + 1)..];

    private string Fold(string word) => alphabet.FoldedSpelling(word);
}
