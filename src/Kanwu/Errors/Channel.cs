using Kanwu.Characters;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Errors;

/// <summary>A character that a writer may have meant.</summary>
/// <param name="Intended">Its id.</param>
/// <param name="Cost">
/// Of writing the other in its place: P(written | intended), from counts smoothed by similarity.
/// </param>
/// <param name="PriorCost">The same from similarity alone.</param>
/// <param name="Likeness">The sound relation, and the shape in 31sts above it.</param>
/// <param name="Seen">
/// How often learners (low four bits) and native typists (high four) confused the two, on a log scale.
/// </param>
internal readonly record struct Confusion(ushort Intended, byte Cost, byte PriorCost, byte Likeness, byte Seen)
{
    public SoundRelation Sound => (SoundRelation)(Likeness & 7);

    public float Shape => (Likeness >> 3) / 31f;

    public int SeenInLearners => Seen & 15;

    public int SeenInTypists => Seen >> 4;

    /// <summary>An entry for an edit that neither sound nor shape explains.</summary>
    public static Confusion Unrelated(int cost) =>
        new(0, byte.CreateSaturating(cost), byte.CreateSaturating(cost), (byte)SoundRelation.None, 0);

    public static byte PackLikeness(SoundRelation sound, double shape) =>
        (byte)((int)sound | ((int)Math.Round(shape * 31) << 3));
}

/// <summary>
/// How often a character is wrong where it is written, and how often it is miswritten where it is meant, as costs.
/// </summary>
internal readonly record struct MistakeRates(byte Written, byte Intended);

/// <summary>Which neighbour a mistake was counted with.</summary>
internal enum Side
{
    Before,
    After,
}

/// <summary>The error model: what writers put in place of what.</summary>
internal sealed class Channel
{
    public const string Part = "channel";

    /// <summary>
    /// After the ids' rows comes one for each character of the main Han block, filled for those too rare to have an id.
    /// </summary>
    public const int RareRows = 0xA000 - FirstRare;
    public const char FirstRare = '\u4E00';

    private readonly Rows<Confusion> confusions;
    private readonly Block<MistakeRates> rates;
    private readonly NgramTable contexts;

    public Channel(PartReader part, int alphabetSize)
    {
        confusions = part.Rows<Confusion>();
        rates = part.Array<MistakeRates>(alphabetSize);
        contexts = new NgramTable(part);
        part.Require(confusions.Count == alphabetSize + RareRows, "it belongs to another alphabet");
    }

    public int AlphabetSize => rates.Length;

    public static bool HasRareRow(char character) => character - FirstRare is >= 0 and < RareRows;

    public static ulong ContextKey(ushort written, ushort intended, Side side, ushort neighbour) =>
        NgramTable.Key(((ulong)side << 32) | ((ulong)written << 16) | intended, neighbour);

    /// <summary>
    /// What the writer of a character may have meant, cheapest first. A view of the model: no allocation.
    /// </summary>
    public ReadOnlySpan<Confusion> MeantBy(ushort written) => confusions[written];

    /// <summary>The same for a token of a sentence, which may be a character too rare to have an id.</summary>
    public ReadOnlySpan<Confusion> MeantAt(Sentence sentence, int position) =>
        sentence.Ids[position] != Alphabet.Unknown ? confusions[sentence.Ids[position]]
        : sentence.Written(position) - FirstRare is >= 0 and < RareRows and var rare ? confusions[rates.Length + rare]
        : [];

    /// <summary>The entry for a pair, or null if it is outside the confusion set.</summary>
    public Confusion? Find(ushort written, ushort intended)
    {
        foreach (var confusion in confusions[written])
        {
            if (confusion.Intended == intended)
                return confusion;
        }

        return null;
    }

    public MistakeRates Rates(ushort id) => rates[id];

    /// <summary>How often, in tenths, the labelled sets have this mistake beside this neighbour.</summary>
    public int TimesBeside(ushort written, ushort intended, Side side, ushort neighbour) =>
        Math.Max(0, contexts.Find(ContextKey(written, intended, side, neighbour)));
}
