using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Storage;

namespace Kanwu.Papers.Segmenting;

/// <summary>
/// How often words, and blocks of short words, occur in a segmented corpus. Stands for the Sinica corpus.
/// </summary>
internal sealed class Frequencies(PartReader part, CheckingModel model)
{
    public const string Part = "papers-blocks";

    /// <summary>Real text has names and coinages, so nothing is as rare as a language model may think it.</summary>
    private const double Rarest = 0.02;

    private readonly int characters = part.Value<int>();
    private readonly int words = part.Value<int>();
    private readonly NgramTable blocks = new(part);

    /// <summary>Up to four ids as one number.</summary>
    public static ulong Pack(ReadOnlySpan<ushort> block)
    {
        var packed = 0UL;
        foreach (var id in block)
            packed = (packed << 16) | id;
        return packed;
    }

    public static ulong Key(ulong packed) => NgramTable.Key(packed, 0);

    public double OfWord(int node) => words * Math.Exp(-Cost.Nats(model.Lexicon[node].Cost));

    /// <summary>How often the corpus has these characters as separate words; 0 if too seldom to be kept.</summary>
    public int Count(ReadOnlySpan<ushort> block) =>
        block.Length > Suspects.LongestBlock ? 0 : Math.Max(0, blocks.Find(Key(Pack(block))));

    /// <summary>The count, or for a block that has none, what the character model expects.</summary>
    public double OfBlock(ReadOnlySpan<ushort> block) =>
        Count(block) is > 0 and var count ? count : Math.Clamp(Expected(block), Rarest, 1);

    /// <summary>
    /// How often the character model expects a string in a corpus of this size, across word boundaries too.
    /// </summary>
    public double Expected(ReadOnlySpan<ushort> block) =>
        characters * Math.Exp(-Cost.Nats(model.CharacterModel.Unigram(block[0]) + model.CharacterModel.CostOf(block)));

    /// <summary>How many times commoner the word is than the block that it would replace.</summary>
    public double Ratio(ushort[] ids, Hypothesis hypothesis) =>
        OfWord(hypothesis.Node) / OfBlock(ids.AsSpan(hypothesis.Range));
}
