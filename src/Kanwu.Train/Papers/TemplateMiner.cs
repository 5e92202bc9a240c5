using Kanwu.LanguageModels;
using Kanwu.Papers.Confusions;
using Kanwu.Papers.Segmenting;
using Kanwu.Papers.Wu2010;
using Kanwu.Storage;
using Likeness = Kanwu.Papers.Confusions.Likeness;

namespace Kanwu.Train.Papers;

/// <summary>
/// Mines templates as Wu et al. (2010) describe it: a phrase must be far commoner than its form with one wrong
/// character.
/// </summary>
internal static class TemplateMiner
{
    private const int LeastRatio = 100;
    private const int MostTemplates = 200_000;

    public static PartWriter Mine(BlockCounts blocks, ConfusionSets sets)
    {
        var likeliest = sets.Of([Likeness.SameSound, Likeness.OtherTone, Likeness.Cangjie1, Likeness.Cangjie2], top: 1);
        var templates = (
            from phrase in blocks.AtLeast(LeastRatio)
            where phrase.Block.Length > 2
            from index in Enumerable.Range(0, phrase.Block.Length)
            from written in likeliest.For(phrase.Block[index])
            let wrong = Frequencies.Pack([.. phrase.Block[..index], written, .. phrase.Block[(index + 1)..]])
            let ratio = phrase.Count / (blocks[wrong] + 1.0)
            where ratio >= LeastRatio
            orderby ratio descending
            select MinedTemplates.Entry(wrong, index, phrase.Block[index])
        )
            .DistinctBy(entry => entry.Key)
            .Take(MostTemplates)
            .ToList();
        var part = new PartWriter();
        NgramTable.Write(part, templates.Count, templates, load: 0.7);
        return part;
    }
}
