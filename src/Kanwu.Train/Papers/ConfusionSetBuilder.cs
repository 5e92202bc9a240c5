using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Papers.Confusions;
using Kanwu.Scripts;
using Kanwu.Storage;
using Kanwu.Text;
using Likeness = Kanwu.Papers.Confusions.Likeness;

namespace Kanwu.Train.Papers;

/// <summary>
/// Builds confusion sets like those of Liu et al. from readings and Cangjie codes. Shapes are Traditional, as in the
/// papers.
/// </summary>
/// <remarks>Labelled mistakes decide the order within a set, and never who is in it.</remarks>
internal sealed class ConfusionSetBuilder
{
    /// <summary>Liu's sets cover the 5,401 common characters.</summary>
    private const int CommonIds = 5401 + Alphabet.FirstHan;
    private const int LargestSoundSet = 50;
    private const int LargestOtherSet = 20;
    private const double LooselyAlike = 0.35;

    private readonly CheckingModel model;
    private readonly char[] shapes;
    private readonly Reading[][] readings;
    private readonly Dictionary<Reading, ILookup<SoundRelation, ushort>> soundingLike = [];
    private readonly ILookup<Reading, ushort> byReading;

    private ConfusionSetBuilder(CheckingModel model)
    {
        this.model = model;
        var ids = Enumerable.Range(0, model.Alphabet.Count).Select(id => (ushort)id).ToArray();
        shapes = [.. ids.Select(id => Alphabet.IsHan(id) ? model.Forms.Of(id, Script.Traditional)[0].Character : '\0')];
        readings = [.. ids.Select(InEitherScript)];
        byReading = ids.Take(CommonIds)
            .SelectMany(id => readings[id].Distinct(), (id, reading) => (id, reading))
            .ToLookup(pair => pair.reading, pair => pair.id);

        Reading[] InEitherScript(ushort id) =>
            [
                .. model.Characters.CommonReadings(shapes[id]),
                .. model.Characters.CommonReadings(model.Alphabet.Character(id)),
            ];
    }

    public static PartWriter Build(CheckingModel model)
    {
        var builder = new ConfusionSetBuilder(model);
        var sets = Enumerable.Range(0, model.Alphabet.Count).Select(id => builder.SetsOf((ushort)id)).ToArray();
        return ConfusionRanking.Pack(model, (id, kind) =>
            sets[id][kind].Take(kind <= Likeness.OtherTone ? LargestSoundSet : LargestOtherSet)
        );
    }

    private ILookup<Likeness, ushort> SetsOf(ushort id) =>
        (Alphabet.IsHan(id) ? BySound(id).Concat(ByShape(id)) : [])
            .Where(pair => pair.Member != id)
            .ToLookup(pair => pair.Kind, pair => pair.Member);

    /// <summary>Each member under its closest relation, commonest first.</summary>
    private IEnumerable<(Likeness Kind, ushort Member)> BySound(ushort id) =>
        new[] { SoundRelation.Same, SoundRelation.OtherTone, SoundRelation.Near, SoundRelation.Learner }
            .Zip([Likeness.SameSound, Likeness.OtherTone, Likeness.NearSound, Likeness.LooseSound])
            .SelectMany(
                kind => readings[id].SelectMany(reading => SoundingLike(reading)[kind.First]).Order(),
                (kind, member) => (kind.Second, Member: member)
            )
            .DistinctBy(pair => pair.Member);

    private ILookup<SoundRelation, ushort> SoundingLike(Reading reading) =>
        soundingLike.TryGetValue(reading, out var known)
            ? known
            : soundingLike[reading] = (
                from others in byReading
                let relation = Sounds.Relate(reading, others.Key)
                where relation <= SoundRelation.Learner
                from member in others
                select (relation, member)
            ).ToLookup(pair => pair.relation, pair => pair.member);

    /// <summary>Most alike first.</summary>
    private IEnumerable<(Likeness Kind, ushort Member)> ByShape(ushort id)
    {
        var characters = model.Characters;
        var alike = new List<(Likeness Kind, ushort Member, double Shape)>();
        for (var member = Alphabet.FirstHan; member < Math.Min(CommonIds, shapes.Length); member++)
        {
            var shape = characters.Shape(shapes[id], shapes[member]);
            if (ConfusionSets.OneKeyApart(characters.Cangjie(shapes[id]), characters.Cangjie(shapes[member])))
                alike.Add((Likeness.Cangjie1, member, shape));
            else if (shape >= LooselyAlike)
                alike.Add((shape >= Shapes.Alike ? Likeness.Cangjie2 : Likeness.LooseShape, member, shape));
        }

        return alike.OrderByDescending(pair => pair.Shape).Select(pair => (pair.Kind, pair.Member));
    }
}
