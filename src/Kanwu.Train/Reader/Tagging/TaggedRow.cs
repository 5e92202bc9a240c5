using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;

namespace Kanwu.Train.Reader.Tagging;

/// <summary>A token of a lesson, and what the tagger should say of it.</summary>
/// <param name="Id">Its folded id as written, or <see cref="Alphabet.Nothing"/> for a mask.</param>
/// <param name="Token">Its entry in the pretrained vocabulary.</param>
/// <param name="Tag">Any but <see cref="Tag.MissingAfter"/>.</param>
/// <param name="Intended">The character that belongs in place of a wrong one or a mask, if any.</param>
/// <param name="MissingAfter">Whether a character is missing after it.</param>
internal readonly record struct Slot(
    ushort Id,
    int Token,
    Tag Tag = Tag.Keep,
    ushort Intended = Alphabet.Nothing,
    bool MissingAfter = false
)
{
    public bool IsMask => Id == Alphabet.Nothing;

    public bool IsRight => Tag == Tag.Keep && !MissingAfter;
}

/// <summary>A run of sentences for the tagger to learn from, with a boundary at each end.</summary>
/// <param name="Slots">Its tokens.</param>
/// <param name="MarksLength">Whether its missing and extra characters are marked, so that silence means none.</param>
/// <param name="IsReal">Whether people made its mistakes.</param>
internal sealed record TaggedRow(Slot[] Slots, bool MarksLength, bool IsReal)
{
    private const int LongestSurplus = 3;

    public static TaggedRow Clean(IEnumerable<Sentence> run, Tokeniser tokeniser) =>
        new(Bounded(run.SelectMany(sentence => SlotsOf(sentence, tokeniser)), tokeniser), true, false);

    /// <summary>Null if the correction is a rewording, which tags cannot express.</summary>
    public static TaggedRow? Labelled((Sentence Written, Sentence Right)[] run, bool marksLength, Tokeniser tokeniser)
    {
        var slots = Bounded(run.SelectMany(pair => SlotsOf(pair.Written, tokeniser)), tokeniser);
        var start = 0;
        foreach (var (written, right) in run)
        {
            // A sentence's token i is slot start + i, so its opening boundary is the slot before it.
            var own = slots.AsSpan(start);
            if (written.Length == right.Length)
                MarkReplaced(own, written.Ids, right.Ids);
            else if (!marksLength || !MarkResized(own, written.Ids, right.Ids))
                return null;
            start += written.Length - 2;
        }

        return new TaggedRow(slots, marksLength, true);
    }

    private static IEnumerable<Slot> SlotsOf(Sentence sentence, Tokeniser tokeniser) =>
        tokeniser.Tokens(sentence).Select((token, i) => new Slot(sentence.Ids[i + 1], token));

    private static Slot[] Bounded(IEnumerable<Slot> slots, Tokeniser tokeniser) =>
        [
            new(Alphabet.Boundary, tokeniser.Vocabulary.Start),
            .. slots,
            new(Alphabet.Boundary, tokeniser.Vocabulary.End),
        ];

    private static void MarkReplaced(Span<Slot> slots, ushort[] written, ushort[] right)
    {
        for (var i = 1; i < written.Length - 1; i++)
        {
            if (written[i] == right[i] || !Alphabet.IsHan(right[i]))
                continue;
            var isSwap = written[i] == right[i + 1] && written[i + 1] == right[i];
            slots[i] = isSwap
                ? slots[i] with
                {
                    Tag = Tag.Swap,
                }
                : slots[i] with
                {
                    Tag = Tag.Replace,
                    Intended = right[i],
                };
            i += isSwap ? 1 : 0;
        }
    }

    private static bool MarkResized(Span<Slot> slots, ushort[] written, ushort[] right)
    {
        var at = written.AsSpan().CommonPrefixLength(right);
        var surplus = written.Length - right.Length;
        var (extra, missing) = (Math.Max(0, surplus), Math.Max(0, -surplus));
        if (Math.Abs(surplus) > LongestSurplus || !written.AsSpan(at + extra).SequenceEqual(right.AsSpan(at + missing)))
            return false;
        for (var i = at; i < at + extra; i++)
            slots[i] = slots[i] with { Tag = Tag.Delete };
        if (missing > 0)
            slots[at - 1] = slots[at - 1] with { MissingAfter = true };
        return true;
    }
}
