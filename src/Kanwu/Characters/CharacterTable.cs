using Kanwu.Storage;

namespace Kanwu.Characters;

/// <summary>A part of a character, at any depth.</summary>
/// <param name="Code">The part itself, or a code from U+A000 up for a part that has no character.</param>
/// <param name="Strokes">Its strokes.</param>
/// <param name="Depth">0 for the whole character, 1 for its immediate parts, and so on.</param>
internal readonly record struct Component(char Code, byte Strokes, byte Depth);

/// <summary>How dictionaries index a character. A field is 0 where it is not known.</summary>
/// <param name="FourCorner">The four-corner code plus 10000.</param>
/// <param name="PhoneticSeries">Shared by characters built on one phonetic part.</param>
/// <param name="Radical">The Kangxi radical.</param>
/// <param name="Strokes">All its strokes.</param>
/// <param name="CommonReadings">How many of its readings are common.</param>
/// <param name="TaiwanReading">Which of its readings is the usual one in Taiwan.</param>
internal readonly record struct CharacterCodes(
    ushort FourCorner,
    ushort PhoneticSeries,
    byte Radical,
    byte Strokes,
    byte CommonReadings,
    byte TaiwanReading
);

/// <summary>
/// The sound and shape of each written character of either script. An unknown character has empty rows.
/// </summary>
internal sealed class CharacterTable
{
    public const string Part = "characters";

    private readonly Block<ushort> rows;
    private readonly Block<CharacterCodes> codes;
    private readonly Rows<Reading> readings;
    private readonly Rows<byte> cangjie;
    private readonly Rows<Component> components;

    public CharacterTable(PartReader part)
    {
        rows = part.Array<ushort>(char.MaxValue + 1);
        codes = part.Array<CharacterCodes>();
        readings = part.Rows<Reading>();
        cangjie = part.Rows<byte>();
        components = part.Rows<Component>();
        part.Require(
            codes.Length is > 0 and <= ushort.MaxValue
                && readings.Count == codes.Length
                && cangjie.Count == codes.Length
                && components.Count == codes.Length
                && !rows.Span.ContainsAnyExceptInRange((ushort)0, (ushort)(codes.Length - 1)),
            "its tables differ in length"
        );
    }

    public CharacterCodes Codes(char character) => codes[rows[character]];

    /// <summary>Every reading, Taiwan's included, commonest first.</summary>
    public ReadOnlySpan<Reading> Readings(char character) => readings[rows[character]];

    /// <summary>The readings without the rare ones.</summary>
    public ReadOnlySpan<Reading> CommonReadings(char character) =>
        Readings(character)[..Codes(character).CommonReadings];

    /// <summary>The Cangjie code, in ASCII capitals.</summary>
    public ReadOnlySpan<byte> Cangjie(char character) => cangjie[rows[character]];

    /// <summary>The character and its parts, each followed by its own parts, in writing order.</summary>
    public ReadOnlySpan<Component> Components(char character) => components[rows[character]];

    /// <summary>The closest relation between any readings of two characters, and those readings.</summary>
    public (SoundRelation Relation, Reading First, Reading Second) Sound(char first, char second)
    {
        (SoundRelation Relation, Reading First, Reading Second) best = (SoundRelation.None, default, default);
        foreach (var a in Readings(first))
        {
            foreach (var b in Readings(second))
            {
                var relation = Sounds.Relate(a, b);

                // Of readings equally close, those that share a tone are the ones confused.
                if (
                    relation < best.Relation
                    || (relation == best.Relation && a.Tone == b.Tone && best.First.Tone != best.Second.Tone)
                )
                    best = (relation, a, b);
            }
        }

        return best;
    }

    /// <summary>
    /// How alike two characters look, from 0 to 1. From <see cref="Shapes.Alike"/> up, a reader would say that they do.
    /// </summary>
    public double Shape(char first, char second) => Shapes.Similarity(this, first, second);
}
