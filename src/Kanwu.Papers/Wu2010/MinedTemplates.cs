using Kanwu.LanguageModels;
using Kanwu.Papers.Segmenting;
using Kanwu.Storage;

namespace Kanwu.Papers.Wu2010;

/// <summary>
/// Templates from a corpus (sections 1 and 5.2): common phrases whose form with one confusable character is all but
/// unseen.
/// </summary>
internal sealed class MinedTemplates(PartReader part)
{
    public const string Part = "papers-templates";

    private const int IdBits = 14;

    private readonly NgramTable corrections = new(part);

    public static (ulong Key, ushort Value) Entry(ulong packedWrong, int index, ushort intended) =>
        (Frequencies.Key(packedWrong), (ushort)((index << IdBits) | intended));

    public IEnumerable<Hypothesis> Matches(ushort[] ids, Word[] words, Candidates candidates)
    {
        foreach (var (start, end, _) in Suspects.Blocks(words))
        {
            var entry = corrections.Find(Frequencies.Key(Frequencies.Pack(ids.AsSpan(start..end))));
            if (entry == NgramTable.Absent)
                continue;
            var (position, intended) = (start + (entry >> IdBits), (ushort)(entry & ((1 << IdBits) - 1)));

            // The confusion set also weeds out the table's chance hits.
            if (
                position < end
                && candidates.For(ids[position]).Contains(intended)
                && words.Any(word => word.IsSingle && word.Start == position)
            )
                yield return new Hypothesis(start, end, position, intended, Words.Lexicon.Absent);
        }
    }
}
