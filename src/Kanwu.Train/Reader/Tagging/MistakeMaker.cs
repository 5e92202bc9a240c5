using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Text;
using Kanwu.Train.Errors;
using Kanwu.Words;

namespace Kanwu.Train.Reader.Tagging;

/// <summary>Makes up mistakes in clean text. Of several draws it keeps one that reads well, as real ones do.</summary>
internal sealed class MistakeMaker(CheckingModel model, Channel channel)
{
    private const string Leftovers = "的的的的的了了了是是是在在有也要和都就会上中到对为地能很将被着个一不";

    /// <summary>A character miswritten this often takes a slip whenever it is drawn; others take fewer.</summary>
    private const double HighRate = 0.03;

    /// <summary>An edit that the 5-gram minds less than this may have left the text right.</summary>
    private const int LeastHarm = Cost.PerNat;

    private readonly Slips counted = Slips.AsCounted(channel);
    private readonly Slips alike = Slips.ByLikeness(channel);
    private readonly Lattice lattice = new(model.Lexicon, model.WordModel);
    private readonly ScoredSentence scored = new(model.CharacterModel);
    private ushort[] ids = [];
    private Random random = new(0);

    public void Read(ushort[] clean, Random source)
    {
        (ids, random) = (clean, source);
        scored.Read(clean);
    }

    /// <summary>An edit that spoils the text at an open position, or null if none was found.</summary>
    public Edit? Draw(Func<int, bool> isOpen)
    {
        Func<int, Segment, Edit?> kind = random.Next(100) switch
        {
            < 24 => (at, _) => Slip(at, counted),
            < 42 => (at, _) => Slip(at, alike),
            < 64 => (_, word) => OtherWord(word),
            < 66 => (at, _) => new Edit(EditType.Substitute, at, 1, CommonCharacter()),
            < 82 => Drop,
            < 97 => Add,
            _ => Swap,
        };
        for (var tries = 0; tries < 24; tries++)
        {
            var at = random.Next(1, ids.Length - 1);
            if (!Alphabet.IsHan(ids[at]) || !isOpen(at))
                continue;
            var word = lattice.Segment(ids, Math.Max(1, at - 6), Math.Min(ids.Length, at + 7), at).Word;
            if (!IsName(at, word) && kind(at, word) is { } edit && Harms(edit))
                return edit;
        }

        return null;
    }

    /// <summary>A misspelt name cannot be told from another name.</summary>
    private bool IsName(int at, Segment word) =>
        model.Lexicon[word.Node].Class == WordClass.Person || model.Names.Transliterated(ids, at) > 6;

    private bool Harms(Edit edit)
    {
        var spoiled = edit.Apply(ids);
        if (spoiled.AsSpan().SequenceEqual(ids))
            return false;

        // The corpus has 的 for 地 and 得 so often that the 5-gram cannot judge them.
        var isParticle = edit.Type == EditType.Substitute && model.Alphabet.Character(edit.First) == '的';
        var isVariant = !edit.ChangesLength && model.Variants.Accepts(spoiled, ids, edit.Start);
        var least = edit.Type == EditType.Insert ? 6 * LeastHarm : LeastHarm;
        return !isVariant && (isParticle || -scored.Rescore(edit).Gain >= least);
    }

    private Edit? Slip(int at, Slips slips)
    {
        if (random.NextDouble() > Math.Sqrt(slips.Rate(ids[at]) / HighRate))
            return null;
        return Likeliest(random.Next(1, 4), () =>
            slips.Draw(ids[at], random) is { } written ? new Edit(EditType.Substitute, at, 1, written) : null
        );
    }

    /// <summary>Another word of the same sound, as an input method offers it. The two may share a character.</summary>
    private Edit? OtherWord(Segment word)
    {
        var at = word.Length <= 2 ? word.Start : word.Start + random.Next(word.Length - 1);
        var (first, second) = (ids[at], ids[at + 1]);
        var isLoose = word.Length == 1 && random.Next(3) > 0;
        TwoCharacterWord[] others =
            isLoose || !Alphabet.IsHan(second) ? [] : [.. model.Proposals.SoundingLike(first, second)];
        others = Array.FindAll(others, other => other != new TwoCharacterWord(first, second));
        return others.Length == 0 ? null : Likeliest(random.Next(1, 3), () =>
            {
                var other = others[random.Next(others.Length)];
                return other.First == first ? new Edit(EditType.Substitute, at + 1, 1, other.Second)
                    : other.Second == second ? new Edit(EditType.Substitute, at, 1, other.First)
                    : random.Next(2) == 0 ? new Edit(EditType.SubstituteTwo, at, 2, other.First, other.Second)
                    : null;
            });
    }

    private Edit? Drop(int at, Segment word)
    {
        var isGuessable =
            word.Length > 1 ? model.Lexicon[word.Node].Cost < 13 * Cost.PerNat : ids[at] < Alphabet.FirstHan + 200;
        return isGuessable && (word.Length == 1 || random.Next(2) == 0) ? new Edit(EditType.Delete, at, 1) : null;
    }

    private Edit? Add(int at, Segment word)
    {
        var gap = random.Next(2) == 0 ? word.Start : word.End;
        var mayDouble = model.Lexicon[word.Node].Class is >= WordClass.Numeral and <= WordClass.Adjective;
        return random.Next(100) switch
        {
            < 20 when word.Length > 1 || !mayDouble || ids[at] < Alphabet.FirstHan + 30 => Insert(at + 1, ids[at]),
            >= 20 and < 27 when word.Length == 2 && !mayDouble => new Edit(
                EditType.Insert,
                word.End,
                0,
                ids[word.Start],
                ids[word.Start + 1]
            ),
            >= 27 and < 36 when alike.Draw(ids[at], random) is { } echo => Insert(at + random.Next(2), echo),
            >= 36 and < 66 => Likeliest(2, () =>
                Insert(gap, model.Alphabet.Fold(Leftovers[random.Next(Leftovers.Length)]))
            ),
            >= 66 and < 88 => Remnant(gap),
            >= 88 => Likeliest(3, () => Insert(gap, CommonCharacter())),
            _ => null,
        };
    }

    /// <summary>What is left of an earlier wording: a character that goes well with one side of the gap.</summary>
    private Edit? Remnant(int gap)
    {
        var id = random.Next(4) switch
        {
            0 => model.Proposals.Filler(Clue.AfterOne, ids[gap - 1]),
            1 => model.Proposals.Filler(Clue.BeforeOne, ids[gap]),
            2 => model.Proposals.Filler(Clue.AfterTwo, ids[Math.Max(0, gap - 2)], ids[gap - 1]),
            _ => model.Proposals.Filler(Clue.BeforeTwo, ids[gap], ids[Math.Min(ids.Length - 1, gap + 1)]),
        };
        return id >= Alphabet.FirstHan && id < model.Alphabet.Count ? Insert(gap, (ushort)id) : null;
    }

    private Edit? Swap(int at, Segment word) =>
        Alphabet.IsHan(ids[at + 1]) ? new Edit(EditType.Swap, at, 2, ids[at + 1], ids[at]) : null;

    private static Edit Insert(int gap, ushort id) => new(EditType.Insert, gap, 0, id);

    private ushort CommonCharacter() => (ushort)(Alphabet.FirstHan + (int)Math.Exp(random.NextDouble() * 7) - 1);

    private Edit? Likeliest(int draws, Func<Edit?> draw) =>
        Enumerable
            .Range(0, draws)
            .Select(_ => draw())
            .Where(edit => edit is not null)
            .MaxBy(edit => scored.Rescore(edit!.Value).Gain);
}
