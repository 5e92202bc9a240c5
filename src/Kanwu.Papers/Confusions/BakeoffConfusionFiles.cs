using Kanwu.Checking;
using Kanwu.Papers.Running;
using Kanwu.Text;

namespace Kanwu.Papers.Confusions;

/// <summary>Reads the confusion sets that Liu et al. (2011) gave to the 2013 bake-off.</summary>
internal static class BakeoffConfusionFiles
{
    /// <summary>The columns of the file of sounds. The last is "same radical and strokes".</summary>
    private static readonly Likeness[] Columns =
    [
        Likeness.SameSound,
        Likeness.OtherTone,
        Likeness.NearSound,
        Likeness.LooseSound,
        Likeness.LooseShape,
    ];

    public static ConfusionSets Read(string folder, CheckingModel model)
    {
        if (!Directory.Exists(folder))
            throw new KanwuException($"{folder}: no such folder of confusion files.");
        var members = Sounds(Open(folder, "SimilarPronunciation"))
            .Concat(Shapes(Open(folder, "SimilarShape"), model))
            .ToLookup(set => (model.Alphabet.Fold(set.Character), set.Kind), set => model.Alphabet.Fold(set.Members));
        var part = ConfusionRanking.Pack(model, (id, kind) =>
            Alphabet.IsHan(id) ? members[(id, kind)].SelectMany(set => set).Where(Alphabet.IsHan) : []
        );
        return new ConfusionSets(part.ToReader(), model.Alphabet.Count);
    }

    /// <summary>A heading, then a character and five sets a line, with tabs between.</summary>
    public static IEnumerable<(char Character, Likeness Kind, string Members)> Sounds(UserFile file) =>
        from line in file.Entries()
        let fields = line.Text.Split('\t')
        where fields[0] != "漢字"
        let character = fields.Length <= Columns.Length + 1 && fields[0].Length == 1
            ? fields[0][0]
            : throw file.Fault(line, "expected a character and up to five sets, with tabs between")
        from set in Columns.Zip(fields.Skip(1))
        select (character, set.First, set.Second);

    /// <summary>A character, a comma and its set a line. The Cangjie codes part the set into SC1 and SC2.</summary>
    public static IEnumerable<(char Character, Likeness Kind, string Members)> Shapes(
        UserFile file,
        CheckingModel model
    ) =>
        from line in file.Entries()
        where !line.Text.StartsWith(',')
        let character = line.Text is [var first, ',', ..]
            ? first
            : throw file.Fault(line, "expected a character, a comma and a set")
        from set in line.Text[2..]
            .GroupBy(member =>
                ConfusionSets.OneKeyApart(model.Characters.Cangjie(character), model.Characters.Cangjie(member))
            )
        select (character, set.Key ? Likeness.Cangjie1 : Likeness.Cangjie2, string.Concat(set));

    private static UserFile Open(string folder, string name) =>
        UserFile.At(
            Directory.GetFiles(folder, $"*{name}*").Order(StringComparer.Ordinal).FirstOrDefault()
                ?? throw new KanwuException($"{folder}: this folder has no file with {name} in its name.")
        );
}
