using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Text;

namespace Kanwu.Mistakes;

/// <summary>Characters for some syllables, and what they and the next few tokens cost, in nats.</summary>
internal sealed record Decoding(ushort[] Ids, float Cost);

/// <summary>Chooses characters for syllables in their context, as an input method does. Safe on any thread.</summary>
internal sealed class ReadingDecoder
{
    private const int Beam = 12;
    private const int Following = 3;
    private const int CommonCharacters = 5000;

    /// <summary>Children get tones wrong, and a neutral tone hides the character's own.</summary>
    private const int WrongTone = 4 * Cost.PerNat;

    /// <summary>Of a character's reading other than its commonest.</summary>
    private const int SecondReading = Cost.PerNat;

    private readonly NgramModel ngrams;
    private readonly ILookup<int, (ushort Id, byte Tone, int Cost)> bySyllable;

    public ReadingDecoder(CheckingModel model)
    {
        ngrams = model.CharacterModel;
        bySyllable = (
            from id in Enumerable.Range(
                Alphabet.FirstHan,
                Math.Min(CommonCharacters, model.Alphabet.Count - Alphabet.FirstHan)
            )
            from reading in model.Characters.CommonReadings(model.Alphabet.Character((ushort)id)).ToArray().Index()
            select (reading.Item.Syllable, Use: ((ushort)id, reading.Item.Tone, reading.Index == 0 ? 0 : SecondReading))
        ).ToLookup(entry => entry.Syllable, entry => entry.Use);
    }

    /// <summary>The best characters to put between two stretches of ids, cheapest first.</summary>
    public List<Decoding> Decode(ReadOnlySpan<ushort> before, Reading[] syllables, ushort[] after)
    {
        List<Path> paths = [Start(before)];
        foreach (var syllable in syllables)
        {
            var extended =
                from path in paths.OrderBy(path => path.Cost).Take(Beam)
                from use in bySyllable[syllable.Syllable]
                let tone = syllable.Tone is 0 or 5 || syllable.Tone == use.Tone ? 0 : WrongTone
                select Extend(path, use.Id, use.Cost + tone);
            paths = [.. extended];
        }

        var decodings = paths.Select(path => new Decoding(path.Ids, Finish(path, after)));
        return [.. decodings.OrderBy(decoding => decoding.Cost).DistinctBy(decoding => string.Join(' ', decoding.Ids))];
    }

    /// <summary>The cost, as <see cref="Decode"/> gives it, of leaving a token there.</summary>
    public float CostOf(ReadOnlySpan<ushort> before, ushort id, ushort[] after) =>
        Finish(Extend(Start(before), id, 0), after);

    private Path Start(ReadOnlySpan<ushort> before)
    {
        var state = ngrams.Start;
        foreach (var id in before[1..])
            ngrams.Next(ref state, id);
        return new Path([], state, 0);
    }

    private Path Extend(Path path, ushort id, int extra)
    {
        var state = path.State;
        var cost = ngrams.Next(ref state, id);
        return new Path([.. path.Ids, id], state, path.Cost + cost + extra);
    }

    private float Finish(Path path, ushort[] after)
    {
        var (state, cost) = (path.State, path.Cost);
        foreach (var id in after.Take(Following))
            cost += ngrams.Next(ref state, id);
        return Cost.Nats(cost);
    }

    private sealed record Path(ushort[] Ids, NgramState State, int Cost);
}
