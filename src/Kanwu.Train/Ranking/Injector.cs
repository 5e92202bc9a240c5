using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Text;
using Kanwu.Train.Errors;
using Kanwu.Words;

namespace Kanwu.Train.Ranking;

/// <summary>
/// Puts one mistake into a clean sentence. Most are drawn by likeness alone, so the ranker meets pairs that no labelled
/// set has.
/// </summary>
internal sealed class Injector
{
    private const int Reach = 3;
    private const float VeryAlike = 0.7f;
    private const string Favoured = "地得她";
    private const string Leftovers = "的的的的的了了是是在有也要和";
    private const string TheirSlips = "的的他";

    private readonly CheckingModel model;
    private readonly Lattice lattice;
    private readonly Random random = new(1);
    private readonly Slips slips;
    private readonly Slips usual;

    public Injector(CheckingModel model)
    {
        this.model = model;
        lattice = new Lattice(model.Lexicon, model.WordModel);
        (slips, usual) = (Slips.ByLikeness(model.Channel), Slips.AsCounted(model.Channel));
    }

    /// <summary>
    /// The sentence with a wrong character or two, and its range narrowed to the tokens near them; or null if the place
    /// drawn suits none.
    /// </summary>
    public Sentence? Spoil(Sentence clean)
    {
        var ids = clean.Ids;

        // Rare in running text but often wrong, and noisy in the labelled sets: these need examples of standard usage.
        var functional = Array.FindAll([.. Enumerable.Range(1, ids.Length - 2)], i =>
            Favoured.Contains(model.Alphabet.Character(ids[i]))
        );
        var at =
            functional.Length > 0 && random.Next(2) == 0
                ? functional[random.Next(functional.Length)]
                : random.Next(1, ids.Length - 2);
        return Inject(clean, at, Miswrite);
    }

    /// <summary>
    /// The same with a character missing or extra, and whether any reader would see that: a word is broken or doubled.
    /// </summary>
    public (Sentence Spoiled, bool IsPlain)? Resize(Sentence clean)
    {
        var isPlain = false;
        var spoiled = Inject(clean, random.Next(1, clean.Length - 2), (ids, at, word, entry) =>
        {
            var edit = DropOrAdd(ids, at, word, entry);
            isPlain = edit is { } drawn && IsPlain(drawn, ids, word);
            return edit;
        });
        return spoiled is null ? null : (spoiled, isPlain);
    }

    private bool IsPlain(Edit edit, ushort[] ids, Segment word)
    {
        if (edit.Type == EditType.Insert)
            return edit.First == ids[edit.Start] || model.Proposals.SoundAlike(edit.First, ids[edit.Start - 1]);
        var rest = edit.Apply(ids).AsSpan(word.Start, word.Length - 1);
        return rest.Length > 1
            ? !model.Lexicon[model.Lexicon.Find(rest)].InDictionary
            : rest is [var left] && IsBound(left);
    }

    /// <summary>Whether a character is seldom a word by itself.</summary>
    private bool IsBound(ushort id) => model.Lexicon[id].Cost - model.CharacterModel.Unigram(id) > 2 * Cost.PerNat;

    /// <summary>
    /// What handwriting or a scanner makes of a character. The labelled sets are typed, and have few.
    /// </summary>
    private ushort? LookAlike(ushort id)
    {
        var alike = Array.FindAll(model.Channel.MeantBy(id).ToArray(), other => other.Shape >= VeryAlike);
        return alike.Length == 0 ? null : alike[random.Next(alike.Length)].Intended;
    }

    private Sentence? Inject(Sentence clean, int at, Func<ushort[], int, Segment, WordEntry, Edit?> draw)
    {
        var ids = clean.Ids;
        if (!Alphabet.IsHan(ids[at]))
            return null;
        var word = lattice.Segment(ids, Math.Max(1, at - 6), Math.Min(ids.Length, at + 7), at).Word;
        var entry = model.Lexicon[word.Node];

        // A misspelt name cannot be told from another name.
        if (
            entry.Class == WordClass.Person
            || model.Names.Transliterated(ids, at) > 6
            || draw(ids, at, word, entry) is not { } edit
        )
            return null;
        var spoiled = edit.Apply(ids);
        var before = clean.Text[..clean.Offsets[1]];
        var (start, end) = (
            Math.Max(1, edit.Start - Reach),
            Math.Min(spoiled.Length - 1, edit.Start + edit.Added + Reach)
        );
        return spoiled.AsSpan().SequenceEqual(ids)
            ? null
            : new Sentence(
                before + model.Alphabet.Spell(spoiled),
                spoiled,
                [.. Enumerable.Range(before.Length, spoiled.Length)],
                start,
                end
            );
    }

    private Edit? Miswrite(ushort[] ids, int at, Segment word, WordEntry entry) =>
        random.Next(100) switch
        {
            _ when word.Length == 1 && Favoured.IndexOf(model.Alphabet.Character(ids[at])) is >= 0 and var favoured =>
                new Edit(EditType.Substitute, at, 1, model.Alphabet.Fold(TheirSlips[favoured])),
            < 18 when usual.Draw(ids[at], random) is { } slip => new Edit(EditType.Substitute, at, 1, slip),
            >= 18 and < 26 when LookAlike(ids[at]) is { } slip => new Edit(EditType.Substitute, at, 1, slip),

            // Real mistakes favour the harder words.
            < 80
                when random.NextDouble() < (word.Length == 1 ? 0.35 : Math.Min(1, Cost.Nats(entry.Cost) / 12))
                    && slips.Draw(ids[at], random) is { } slip => new Edit(EditType.Substitute, at, 1, slip),
            >= 80
            and < 92 when word.Length == 2 && OtherWord(ids[word.Start], ids[word.Start + 1]) is var (first, second) =>
                new Edit(EditType.SubstituteTwo, word.Start, 2, first, second),
            >= 92 when Alphabet.IsHan(ids[at + 1]) && word.Length > 1 => new Edit(
                EditType.Swap,
                at,
                2,
                ids[at + 1],
                ids[at]
            ),
            _ => null,
        };

    private Edit? DropOrAdd(ushort[] ids, int at, Segment word, WordEntry entry) =>
        random.Next(100) switch
        {
            < 42 when word.Length > 1 && entry.InDictionary && entry.Cost < 12 * Cost.PerNat => new Edit(
                EditType.Delete,
                at,
                1
            ),
            < 42 when word.Length == 1 && ids[at] < Alphabet.FirstHan + 30 && random.Next(2) == 0 => new Edit(
                EditType.Delete,
                at,
                1
            ),
            >= 42 and < 54 when word.Length > 1 || !CanDouble(entry) || ids[at] < Alphabet.FirstHan + 30 => new Edit(
                EditType.Insert,
                at,
                0,
                ids[at]
            ),
            >= 54 and < 66 => new Edit(
                EditType.Insert,
                word.End,
                0,
                model.Alphabet.Fold(Leftovers[random.Next(Leftovers.Length)])
            ),
            >= 66 and < 78 when Extra(ids, word) is { } extra => new Edit(EditType.Insert, word.End, 0, extra),
            >= 78 and < 82 when word.Length == 2 && !CanDouble(entry) => new Edit(
                EditType.Insert,
                word.End,
                0,
                ids[word.Start],
                ids[word.Start + 1]
            ),
            >= 82 and < 90 when word.Length > 1 && slips.Draw(ids[word.End - 1], random) is { } echo => new Edit(
                EditType.Insert,
                word.End,
                0,
                echo
            ),
            _ => null,
        };

    private static bool CanDouble(WordEntry word) => word.Class is >= WordClass.Numeral and <= WordClass.Adjective;

    private (ushort, ushort)? OtherWord(ushort first, ushort second)
    {
        var words = model
            .Proposals.SoundingLike(first, second)
            .ToArray()
            .Where(word => word.First != first && word.Second != second)
            .ToArray();
        if (words.Length > 0 && random.Next(3) > 0 && words[random.Next(Math.Min(3, words.Length))] is var other)
            return (other.First, other.Second);
        return (slips.Draw(first, random), slips.Draw(second, random)) is ({ } a, { } b) ? (a, b) : null;
    }

    /// <summary>
    /// What an editor leaves behind: a common character, or one that makes a word with its neighbour.
    /// </summary>
    private ushort? Extra(ushort[] ids, Segment word)
    {
        var (first, end) = model.Lexicon.Children(ids[word.End - 1]);
        var common = Enumerable
            .Range(first, end - first)
            .Where(node => model.Lexicon[node].IsWord)
            .OrderBy(node => model.Lexicon[node].Cost)
            .Take(4)
            .ToArray();
        return random.Next(2) == 0 ? (ushort)(Alphabet.FirstHan + (int)Math.Exp(random.NextDouble() * 5.5) - 1)
            : common.Length > 0 ? model.Lexicon.Label(common[random.Next(common.Length)])
            : null;
    }
}
