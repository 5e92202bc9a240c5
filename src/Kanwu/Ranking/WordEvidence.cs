using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Text;
using Kanwu.Words;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Ranking;

/// <summary>What the lexicon and the word model say of an edit.</summary>
internal sealed class WordEvidence(Lexicon lexicon, NgramModel model)
{
    /// <summary>The least value of a word's sources when the dictionary is among them.</summary>
    public const int InDictionary = 2;

    private const int Reach = 6;

    private readonly Lattice lattice = new(lexicon, model);
    private (ushort[]? Ids, Edit Edit, Segmentation Words) latest;

    public void Add(Candidate c, ushort[] ids, ReadOnlySpan<ushort> editedIds)
    {
        var edit = c.Edit;
        var (start, end) = (edit.Start, edit.End + 1);
        while (start > Math.Max(1, edit.Start - Reach) && !Alphabet.EndsClause(ids[start - 1]))
            start--;
        while (end < Math.Min(ids.Length, edit.End + Reach) && !Alphabet.EndsClause(ids[end - 1]))
            end++;

        // A gap is seen from the character before it, if there is one.
        var beside = edit.Start > start ? edit.Start - 1 : edit.Start;
        if (latest.Ids != ids || !latest.Edit.HasSameSpan(edit))
            latest = (ids, edit, lattice.Segment(ids, start, end, edit.Removed == 0 ? beside : edit.Start));
        var written = latest.Words;
        var edited = lattice.Segment(
            editedIds,
            start,
            end + edit.Added - edit.Removed,
            edit.Added == 0 ? beside : edit.Start
        );
        var (old, word) = (lexicon[written.Word.Node], lexicon[edited.Word.Node]);
        c.Word = (edited.Word.Start, edited.Word.End);
        c[WordGain] = Cost.Nats(written.Cost - edited.Cost);
        c[WordChannel] = c[WordGain] - c[ChannelCost];
        c[WordCountChange] = edited.Words - written.Words;
        c[EditedWindowCost] = Cost.Nats(edited.Cost) / (end - start);
        (c[WrittenWordLength], c[EditedWordLength]) = (written.Word.Length, edited.Word.Length);
        (c[WrittenWordCost], c[EditedWordCost]) = (Cost.Nats(old.Cost), Cost.Nats(word.Cost));
        (c[WrittenWordSources], c[EditedWordSources]) = (Sources(old), Sources(word));
        (c[WrittenWordClass], c[EditedWordClass]) = ((int)old.Class, (int)word.Class);
        (c[WrittenLongestWord], c[EditedLongestWord]) = (written.Longest, edited.Longest);
        c[SameWordSpan] = (written.Word.Start, written.Word.End) == c.Word ? 1 : 0;
        c[WordFrequencyGain] = Cost.Nats(old.Cost - word.Cost);
        (c[PreviousWordClass], c[NextWordClass]) = (
            (int)lexicon[edited.Previous.Node].Class,
            (int)lexicon[edited.Next.Node].Class
        );
        (c[PreviousWordLength], c[NextWordLength]) = (edited.Previous.Length, edited.Next.Length);
    }

    private static int Sources(WordEntry word) => (word.InDictionary ? InDictionary : 0) + (word.InWordModel ? 1 : 0);
}
