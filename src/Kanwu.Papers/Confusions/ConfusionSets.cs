using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Storage;

namespace Kanwu.Papers.Confusions;

/// <summary>The ways in which two characters are alike, after Liu et al. (2009 and 2011).</summary>
internal enum Likeness
{
    /// <summary>SSST: same sound, same tone.</summary>
    SameSound,

    /// <summary>SSDT: same sound, different tone.</summary>
    OtherTone,

    /// <summary>Phonemes that many accents merge: ㄣ and ㄥ, ㄕ and ㄙ.</summary>
    NearSound,

    /// <summary>Sounds that are only loosely alike: ㄅ and ㄆ.</summary>
    LooseSound,

    /// <summary>SC1: Cangjie codes at most one key apart.</summary>
    Cangjie1,

    /// <summary>SC2: a shared part, and Cangjie codes further apart.</summary>
    Cangjie2,

    /// <summary>Shapes that are only loosely alike.</summary>
    LooseShape,
}

/// <summary>
/// For each character and each <see cref="Likeness"/>, the characters confused with it, most often confused first.
/// </summary>
internal sealed class ConfusionSets
{
    public const string Part = "papers-confusion";
    public const int KindCount = (int)Likeness.LooseShape + 1;

    private readonly Rows<ushort> members;

    public ConfusionSets(PartReader part, int alphabetSize)
    {
        members = part.Rows<ushort>();
        var fits =
            members.Count == alphabetSize * KindCount
            && !members.Items.ContainsAnyInRange((ushort)alphabetSize, ushort.MaxValue);
        part.Require(fits, "it belongs to another alphabet");
    }

    public static Setting Folder { get; } =
        Setting.Path("confusion", "A folder with the 2013 bake-off's confusion files; the same as --confusion.");

    public static Likeness[] AllKinds { get; } = Enum.GetValues<Likeness>();

    private int AlphabetSize => members.Count / KindCount;

    public ReadOnlySpan<ushort> this[ushort character, Likeness kind] => members[(character * KindCount) + (int)kind];

    /// <summary>The sets that the settings name, or else the model's.</summary>
    public static ConfusionSets Chosen(PaperModel model, Settings settings) =>
        settings.Path(Folder) is { } folder ? BakeoffConfusionFiles.Read(folder, model.Main) : model.ConfusionSets;

    /// <summary>Whether one key at most is changed, added or left out.</summary>
    public static bool OneKeyApart(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        var head = first.CommonPrefixLength(second);
        var rest = Math.Max(0, Math.Max(first.Length, second.Length) - head - 1);
        return Math.Min(first.Length, second.Length) >= Math.Max(1, head + rest)
            && first[^rest..].SequenceEqual(second[^rest..]);
    }

    /// <summary>Offers the top members of the written character's sets.</summary>
    public Candidates Of(Likeness[] kinds, int top = int.MaxValue) =>
        new(AlphabetSize, written => [.. Top(written, kinds, top)]);

    /// <summary>Offers the characters that have the written one among their top members, as templates do.</summary>
    public Candidates Inverted(Likeness[] kinds, int top)
    {
        var meant = new List<ushort>?[AlphabetSize];
        for (ushort intended = 0; intended < meant.Length; intended++)
        {
            foreach (var written in Top(intended, kinds, top))
                (meant[written] ??= []).Add(intended);
        }

        return new Candidates(AlphabetSize, written => [.. meant[written] ?? []]);
    }

    private List<ushort> Top(ushort character, Likeness[] kinds, int top)
    {
        var all = new List<ushort>();
        foreach (var kind in kinds)
        {
            var set = this[character, kind];
            all.AddRange(set[..Math.Min(top, set.Length)]);
        }

        return all;
    }
}
