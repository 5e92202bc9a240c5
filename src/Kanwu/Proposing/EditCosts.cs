using Kanwu.Errors;
using Kanwu.LanguageModels;

namespace Kanwu.Proposing;

/// <summary>
/// What the channel charges for the slips that its table does not count, as <see cref="Cost"/> values.
/// </summary>
/// <remarks>
/// They are rough rates, set by hand. The forests take them as features and learn what each is worth, so changing one
/// means training the ranker again.
/// </remarks>
internal static class EditCosts
{
    /// <summary>Leaving a character out.</summary>
    public const int Missing = 7 * Cost.PerNat;

    /// <summary>Writing a character outside the confusion set.</summary>
    public const int Unlisted = 11 * Cost.PerNat;

    /// <summary>Typing a character or a word twice.</summary>
    public const int Repeat = 4 * Cost.PerNat;

    /// <summary>Typing two characters the wrong way round.</summary>
    public const int Swap = 10 * Cost.PerNat;

    /// <summary>Typing a character that does not belong. A rare one costs more.</summary>
    private const int Extra = 9 * Cost.PerNat;

    public static int OfExtra(ushort[] ids, int at, NgramModel ngrams) =>
        ids[at] == ids[at - 1] ? Repeat : Extra + (ngrams.Unigram(ids[at]) / 2);

    /// <summary>
    /// A writer who picks the wrong word makes one slip and not two, so the pair costs less than its parts.
    /// </summary>
    public static int InPair(int cost) => cost * 5 / 8;

    public static Confusion OfPair(Confusion? first, Confusion? second)
    {
        var (a, b) = (first ?? Confusion.Unrelated(Unlisted), second ?? Confusion.Unrelated(Unlisted));
        var lessAlike = a.Sound > b.Sound ? a : b;
        return new Confusion(
            0,
            Joint(a.Cost, b.Cost),
            Joint(a.PriorCost, b.PriorCost),
            lessAlike.Likeness,
            Math.Min(a.Seen, b.Seen)
        );

        static byte Joint(int x, int y) => (byte)Math.Min(InPair(x + y), byte.MaxValue);
    }
}
