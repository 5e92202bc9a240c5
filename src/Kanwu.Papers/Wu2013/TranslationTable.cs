using System.Globalization;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2013;

/// <summary>
/// A translation table in GIZA++'s form: a typo, its correction and a probability on each line. Further fields are
/// ignored.
/// </summary>
internal sealed class TranslationTable : ITranslationModel
{
    private const int LongestPhrase = 17;

    private readonly Alphabet alphabet;
    private readonly ILookup<string, (ushort[] Target, double Log10Probability)> entries;

    public TranslationTable(UserFile file, Alphabet alphabet)
    {
        this.alphabet = alphabet;
        entries = file.Entries()
            .Select(line => Parse(file, line))
            .ToLookup(entry => entry.Source, entry => (entry.Target, entry.Log10Probability));
    }

    public IEnumerable<Translation> Translate(ushort[] ids, Word[] words) =>
        from first in Enumerable.Range(0, words.Length)
        let start = words[first].Start
        from last in words.Skip(first).TakeWhile(word => word.IsHan && word.End - start <= LongestPhrase)
        from entry in entries[alphabet.Spell(ids.AsSpan(start..last.End))]
        select Translation.Of(ids, start, entry.Target, entry.Log10Probability);

    private (string Source, ushort[] Target, double Log10Probability) Parse(UserFile file, NumberedLine line)
    {
        if (
            line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
                is not [var source, var target, var number, ..]
            || !double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var probability)
            || probability is not (> 0 and <= 1)
        )
            throw file.Fault(line, "expected a typo, its correction and a probability above 0 and up to 1");
        if (
            source.Length != target.Length
            || source.Length > LongestPhrase
            || !alphabet.Fold(source + target).All(Alphabet.IsHan)
        )
            throw file.Fault(
                line,
                $"a typo and its correction must be equally long, of up to "
                    + $"{LongestPhrase} Chinese characters that the model knows"
            );
        return (alphabet.FoldedSpelling(source), alphabet.Fold(target), Math.Log10(probability));
    }
}
