using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Text;

namespace Kanwu.Proposing;

/// <summary>Proposes that a character is missing, or extra.</summary>
internal sealed class LengthProposer(CheckingModel model, ScoredSentence scored, Shortlist shortlist)
{
    /// <summary>
    /// A missing character costs at least this with its two bigrams, so a cheaper gap is passed over.
    /// </summary>
    private const int LeastGap = 12 * Cost.PerNat;

    /// <summary>Its cost, less what the longer n-grams may gain beyond the bigrams' estimate.</summary>
    private const int BigramMargin = 2 * Cost.PerNat;

    private readonly NgramModel ngrams = model.CharacterModel;
    private readonly ProposalTables tables = model.Proposals;
    private readonly ushort one = model.Alphabet.Fold('一');

    public void ProposeExtra(ushort[] ids, int at, int slack)
    {
        // Of two equal characters, the second is the extra one.
        if (ids[at] == ids[at + 1] || (ids[at] == ids[at - 1] && IsPattern(ids, at)))
            return;
        var cost = EditCosts.OfExtra(ids, at, ngrams);
        var allowance = scored.CostAt(at) + scored.CostAt(at + 1) + slack;
        if (cost + ngrams.Bigram(ids[at - 1], ids[at + 1]) <= allowance)
            shortlist.Offer(new Edit(EditType.Delete, at, 1), Confusion.Unrelated(cost), shortlist.RoomFor(1), slack);
    }

    /// <summary>For the gap before a token.</summary>
    public void ProposeMissing(ushort[] ids, int at, int slack)
    {
        var allowance = scored.CostAt(at) + (scored.CostAt(at + 1) / 2) + slack;
        if (allowance < LeastGap)
            return;
        var room = shortlist.RoomFor(2);
        var (before, after) = (ids[at - 1], ids[at]);
        ReadOnlySpan<int> fillers =
        [
            tables.Filler(Clue.Between, before, after),
            tables.Filler(Clue.SecondBetween, before, after),
            tables.Filler(Clue.AfterOne, before),
            tables.Filler(Clue.BeforeOne, after),
            tables.Filler(Clue.AfterTwo, ids[Math.Max(0, at - 2)], before),
            tables.Filler(Clue.BeforeTwo, after, ids[at + 1]),
        ];
        for (var clue = 0; clue < fillers.Length; clue++)
        {
            var id = fillers[clue];
            var isNew = id >= Alphabet.FirstHan && id < ngrams.Vocabulary && id != after && fillers.IndexOf(id) == clue;
            if (isNew && ngrams.Bigram(before, id) + ngrams.Bigram(id, after) + BigramMargin <= allowance)
                shortlist.Offer(
                    new Edit(EditType.Insert, at, 0, (ushort)id),
                    Confusion.Unrelated(EditCosts.Missing),
                    room,
                    slack
                );
        }
    }

    /// <summary>Whether the second of two equal characters is part of 高高興興 or 一個個.</summary>
    private bool IsPattern(ushort[] ids, int at)
    {
        var opensTwoPairs = Alphabet.IsHan(ids[at + 1]) && ids[at + 1] == ids[at + 2];
        var closesTwoPairs = at > 2 && ids[at - 2] == ids[at - 3];
        return opensTwoPairs || closesTwoPairs || ids[at - 2] == one;
    }
}
