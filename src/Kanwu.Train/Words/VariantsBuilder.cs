using System.Text.RegularExpressions;
using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Words;

namespace Kanwu.Train.Words;

/// <summary>Compiles the pairs of spellings that CC-CEDICT treats as one word, where both are in real use.</summary>
internal static partial class VariantsBuilder
{
    /// <summary>A spelling this much rarer than the other is a mistake that the dictionary happens to record.</summary>
    private const int MostRarer = 3 * Cost.PerNat;

    public static PartWriter Build(DataFolder data, CheckingModel model)
    {
        var named =
            from entry in data.Dictionary
            from match in CrossReference().Matches(entry.Meaning)
            select (entry.Simplified, match.Groups[1].Value);
        var alike =
            from same in data.Dictionary.GroupBy(entry => (string.Concat(entry.Readings), entry.Meaning.Split('/')[0]))
            from a in same
            from b in same
            select (a.Simplified, b.Simplified);
        var keys = new SortedSet<ulong>();
        foreach (var (first, second) in named.Concat(alike))
        {
            var (a, b) = (model.Alphabet.Fold(first), model.Alphabet.Fold(second));
            if (a.Length != b.Length || a.Length is < 2 or > 4 || a.SequenceEqual(b))
                continue;
            foreach (var (written, other) in new[] { (a, b), (b, a) })
            {
                if (model.Lexicon[model.Lexicon.Find(written)] is { IsWord: true } word && word.Cost <= model.Lexicon[model.Lexicon.Find(other)].Cost + MostRarer)
                    keys.Add(Variants.Key(written, other));
            }
        }

        return new PartWriter().Array<ulong>([.. keys]);
    }

    [GeneratedRegex(@"(?:(?<!erroneous |nonstandard |incorrect )variant of|also written) (\p{IsCJKUnifiedIdeographs}+)")]
    private static partial Regex CrossReference();
}
