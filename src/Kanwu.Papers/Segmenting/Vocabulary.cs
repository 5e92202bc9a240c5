using Kanwu.LanguageModels;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Papers.Segmenting;

/// <summary>One word of a segmented sentence. A mark, a number or a Latin run is a word of one token.</summary>
internal readonly record struct Word(int Start, int Length, int Node)
{
    public int End => Start + Length;

    /// <summary>Whether it is a single-character word, the papers' sign of a mistake.</summary>
    public bool IsSingle => Length == 1 && Node >= Alphabet.FirstHan;

    public bool IsHan => Node >= Alphabet.FirstHan;
}

/// <summary>A part of the lexicon that serves as a dictionary, and segmentation with it.</summary>
/// <remarks>The whole lexicon would not do: it lists misspellings and chance pairs, which hide mistakes.</remarks>
internal sealed class Vocabulary(Lexicon lexicon, Func<WordEntry, int, bool> includes)
{
    /// <summary>A pair of characters rarer than this is as likely a misspelling as a word.</summary>
    private const int RarestPair = 15 * Cost.PerNat;

    /// <summary>CC-CEDICT, which stands for the Ministry of Education's dictionary.</summary>
    public static Vocabulary Dictionary(Lexicon lexicon) => new(lexicon, IsListed);

    /// <summary>The dictionary, with every idiom and set phrase of the lexicon.</summary>
    public static Vocabulary Enlarged(Lexicon lexicon) =>
        new(lexicon, (entry, length) =>
            IsListed(entry, length) || (length >= 4 && entry.Class is WordClass.Idiom or WordClass.Phrase)
        );

    /// <summary>The words that the word n-grams are counted in, and the dictionary's.</summary>
    public static Vocabulary OfWordModel(Lexicon lexicon) =>
        new(lexicon, (entry, length) => entry.InWordModel || IsListed(entry, length));

    public Lexicon Lexicon => lexicon;

    /// <summary>Whether a node of two or more characters is a word.</summary>
    public bool Has(int node, int length) => lexicon[node] is { IsWord: true } entry && includes(entry, length);

    public bool Has(ReadOnlySpan<ushort> word) => Has(lexicon.Find(word), word.Length);

    /// <summary>Takes the longest word that ends the text, again and again (Wu et al. 2010, section 4.2).</summary>
    public Word[] BackwardLongestFirst(ReadOnlySpan<ushort> ids)
    {
        var longest = new Word[ids.Length + 1];
        for (var start = ids.Length - 1; start >= 0; start--)
        {
            for (int length = 1, node = ids[start]; node != Lexicon.Absent; node = Extend(node, ids, start + length++))
            {
                if (length == 1 || Has(node, length))
                    longest[start + length] = new Word(start, length, node);
            }
        }

        return TraceBack(longest);
    }

    /// <summary>The words whose frequencies have the largest product. Stands for the CKIP segmenter.</summary>
    public Word[] MostProbable(ReadOnlySpan<ushort> ids)
    {
        var best = new Word[ids.Length + 1];
        var costs = new int[ids.Length + 1];
        for (var start = 0; start < ids.Length; start++)
        {
            for (int length = 1, node = ids[start]; node != Lexicon.Absent; node = Extend(node, ids, start + length++))
            {
                var (end, cost) = (start + length, costs[start] + lexicon[node].Cost);
                if ((length == 1 || Has(node, length)) && (best[end].Length == 0 || cost < costs[end]))
                    (best[end], costs[end]) = (new Word(start, length, node), cost);
            }
        }

        return TraceBack(best);
    }

    /// <summary>The node that continues another with the id at a position, or <see cref="Lexicon.Absent"/>.</summary>
    public int Extend(int node, ReadOnlySpan<ushort> ids, int position) =>
        position < ids.Length ? lexicon.Child(node, ids[position]) : Lexicon.Absent;

    private static bool IsListed(WordEntry entry, int length) =>
        entry.InDictionary && (length > 2 || entry.Cost <= RarestPair);

    private static Word[] TraceBack(Word[] endingAt)
    {
        var words = new List<Word>(endingAt.Length);
        for (var end = endingAt.Length - 1; end > 0; end = endingAt[end].Start)
            words.Add(endingAt[end]);
        words.Reverse();
        return [.. words];
    }
}
