using System.Text.RegularExpressions;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Words;

namespace Kanwu.Train.Words;

/// <summary>Finds the words that differ in one character and mean much the same, such as 訊息 and 信息.</summary>
internal static partial class Kinships
{
    /// <summary>An English word that more definitions than this hold says little of any.</summary>
    private const int MostDefinitions = 150;

    public static IEnumerable<ulong> Keys(DataFolder data, Alphabet alphabet)
    {
        var words = data
            .Dictionary.Where(entry => entry.Simplified.Length is >= 2 and <= 4 && IsCommonWord(entry))
            .GroupBy(entry => alphabet.FoldedSpelling(entry.Simplified), SensesOf)
            .Select(word => (Spelling: word.Key, Senses: word.SelectMany(senses => senses).ToHashSet()))
            .ToList();
        var uses = words.SelectMany(word => TermsOf(word.Senses)).CountBy(term => term).ToDictionary();
        var framed =
            from word in words
            let terms = TermsOf(word.Senses).Where(term => uses[term] <= MostDefinitions).ToHashSet()
            from blank in Enumerable.Range(0, word.Spelling.Length)
            group (word.Spelling, word.Senses, Terms: terms) by (blank, word.Spelling.Remove(blank, 1));
        var syllables = Syllables(data, alphabet);
        return (
            from frame in framed
            from a in frame
            from b in frame
            where a.Spelling != b.Spelling
            let blank = frame.Key.blank
            let soundAlike = syllables[a.Spelling[blank]].Intersect(syllables[b.Spelling[blank]]).Any()
            let kinship = a.Senses.Overlaps(b.Senses) ? Kinship.Synonyms
            : soundAlike && a.Terms.Overlaps(b.Terms) ? Kinship.Related
            : Kinship.None
            where kinship != Kinship.None
            select Variants.KinshipKey(alphabet.Fold(a.Spelling), alphabet.Fold(b.Spelling), kinship)
        );
    }

    private static ILookup<char, string> Syllables(DataFolder data, Alphabet alphabet) =>
        data
            .Dictionary.Where(entry => entry.Simplified.Length == 1)
            .ToLookup(entry => alphabet.FoldedSpelling(entry.Simplified)[0], entry => entry.Readings[0][..^1]);

    /// <summary>Not a name, nor a spelling that the dictionary only records.</summary>
    private static bool IsCommonWord(DictionaryEntry entry) => !char.IsUpper(entry.Readings[0][0]) && !entry.IsVariant;

    private static IEnumerable<string> SensesOf(DictionaryEntry entry) =>
        Aside()
            .Replace(entry.Meaning, "")
            .Split(['/', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(sense => sense.All(char.IsAscii));

    private static IEnumerable<string> TermsOf(IEnumerable<string> senses) =>
        senses.SelectMany(sense => Term().Matches(sense)).Select(term => term.Value).Distinct();

    [GeneratedRegex(@"\([^)]*\)")]
    private static partial Regex Aside();

    [GeneratedRegex("[a-z]{4,}")]
    private static partial Regex Term();
}
