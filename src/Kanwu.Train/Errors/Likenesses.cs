using Kanwu.Characters;
using Kanwu.Errors;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Train.Errors;

/// <summary>How one id resembles another, in whichever script they are closest.</summary>
internal readonly record struct Likeness(
    SoundRelation Sound,
    Reading Written,
    Reading Intended,
    int Rarity,
    float Shape,
    bool SameSeries,
    bool Contains
);

/// <summary>A row of the channel, an id that it might stand for, and how alike they are.</summary>
internal readonly record struct ComparedPair(ushort Written, ushort Intended, Likeness Likeness);

/// <summary>Compares ids, and the channel's rare characters, through their written forms.</summary>
internal sealed class Likenesses
{
    private const int FormsPerScript = 2;

    private readonly CharacterTable characters;

    /// <summary>For each row, its characters in each script.</summary>
    private readonly char[][][] written;
    private readonly (Reading Reading, int Rarity)[][] readings;
    private readonly SoundRelation?[] relations = new SoundRelation?[Reading.SyllableCount * Reading.SyllableCount];

    public Likenesses(Alphabet alphabet, CharacterTable characters, Forms forms)
    {
        this.characters = characters;
        written =
        [
            .. Enumerable.Range(0, alphabet.Count).Select(id => InEachScript((ushort)id)),
            .. Enumerable.Range(Channel.FirstRare, Channel.RareRows).Select(c => IfRare((char)c)),
        ];
        readings = Array.ConvertAll(written, ReadingsOf);

        char[][] InEachScript(ushort id) => Array.ConvertAll(Enum.GetValues<Script>(), script => Standards(id, script));
        char[] Standards(ushort id, Script script) =>
            [.. forms.Of(id, script).ToArray().Select(form => form.Standard).Distinct().Take(FormsPerScript)];
        char[][] IfRare(char c) =>
            alphabet.Fold(c) == Alphabet.Unknown && characters.Codes(c).Strokes > 0
                ?
                [
                    [c],
                    [c],
                ]
                : [];
    }

    /// <summary>Whether a row of the channel stands for a character.</summary>
    public bool Knows(int row) => row >= Alphabet.FirstHan && written[row].Length > 0;

    public Likeness Between(ushort writtenId, ushort intendedId)
    {
        var best = new Likeness(SoundRelation.None, default, default, 0, 0, false, false);
        var bestRank = int.MaxValue;
        foreach (var (a, rarity) in readings[writtenId])
        {
            foreach (var (b, otherRarity) in readings[intendedId])
            {
                var relation = Relate(a, b);
                var rank = (2 * (int)relation) + rarity + otherRarity;
                if (rank < bestRank)
                    (best, bestRank) = (
                        best with
                        {
                            Sound = relation,
                            Written = a,
                            Intended = b,
                            Rarity = Math.Min(3, rarity + otherRarity),
                        },
                        rank
                    );
            }
        }

        foreach (var a in written[writtenId][0])
        {
            foreach (var b in written[intendedId][0])
                best = WithShape(best, a, b);
        }

        var (first, second) = (written[writtenId][1][0], written[intendedId][1][0]);
        return first == written[writtenId][0][0] && second == written[intendedId][0][0]
            ? best
            : WithShape(best, first, second);
    }

    /// <summary>Every reading of a row's characters, commonest first.</summary>
    private (Reading Reading, int Rarity)[] ReadingsOf(char[][] scripts)
    {
        var all =
            from character in scripts.SelectMany(own => own)
            from entry in characters.Readings(character).ToArray().Index()
            select (Reading: entry.Item, Rarity: Rarity(character, entry.Index));
        return [.. all.OrderBy(entry => entry.Rarity).DistinctBy(entry => entry.Reading)];
    }

    /// <summary>0 for a character's usual reading, 1 for its other common ones and 3 for the rest.</summary>
    private int Rarity(char character, int rank) =>
        rank == 0 ? 0
        : rank < characters.CommonReadings(character).Length ? 1
        : 3;

    /// <summary>Tones matter only within one syllable, so the relation of two different ones can be cached.</summary>
    private SoundRelation Relate(Reading a, Reading b) =>
        a.Syllable == b.Syllable
            ? Sounds.Relate(a, b)
            : relations[(a.Syllable * Reading.SyllableCount) + b.Syllable] ??= Sounds.Relate(a, b);

    private Likeness WithShape(Likeness known, char a, char b)
    {
        var series = characters.Codes(a).PhoneticSeries;
        return known with
        {
            Shape = Math.Max(known.Shape, (float)characters.Shape(a, b)),
            SameSeries = known.SameSeries || (series != 0 && series == characters.Codes(b).PhoneticSeries),
            Contains = known.Contains || HasPart(a, b) || HasPart(b, a),
        };
    }

    private bool HasPart(char whole, char part)
    {
        foreach (var component in characters.Components(whole))
        {
            if (component.Depth == 1 && component.Code == part)
                return true;
        }

        return false;
    }
}
