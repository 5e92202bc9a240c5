using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Words;

namespace Kanwu.Proposing;

/// <summary>Proposes edits of two characters side by side.</summary>
internal sealed class PairProposer(CheckingModel model, ScoredSentence scored, Shortlist shortlist)
{
    /// <summary>How many new pairs are kept for one place.</summary>
    private const int Most = 2;
    private const int MostWithMisheard = 4;

    /// <summary>
    /// No edit of a pair costs less than this with its three bigrams, so a cheaper window is passed over.
    /// </summary>
    private const int LeastWindow = 18 * Cost.PerNat;

    /// <summary>The cost of picking another word of the same sound, and the most that a usual slip costs.</summary>
    private const int UsualSlip = 7 * Cost.PerNat;

    /// <summary>About the least that the two bigrams after a first new character cost.</summary>
    private const int LeastRest = 6 * Cost.PerNat;

    private readonly MisheardWords misheard = new(model);
    private readonly NgramModel ngrams = model.CharacterModel;
    private readonly Lexicon lexicon = model.Lexicon;
    private readonly Channel channel = model.Channel;
    private readonly ProposalTables tables = model.Proposals;

    public void Propose(ushort[] ids, int at, SearchLimits limits)
    {
        var slack = limits.RareEditSlack;
        var allowance = scored.CostAt(at) + scored.CostAt(at + 1) + scored.CostAt(at + 2) + slack;
        if (allowance < LeastWindow)
            return;
        var pair = new Pair(at, ids[at - 1], ids[at], ids[at + 1], ids[at + 2], allowance, slack);
        if (pair.First != pair.Second && Bigrams(pair, pair.Second, pair.First) + EditCosts.Swap <= allowance)
            OfferAlone(pair, new Edit(EditType.Swap, at, 2, pair.Second, pair.First), EditCosts.Swap);
        if (at > 2 && (ids[at - 2], pair.Before) == (pair.First, pair.Second) && IsNeverDoubled(pair))
            OfferAlone(pair, new Edit(EditType.Delete, at, 2), EditCosts.Repeat);
        var room = shortlist.RoomFor(Most);
        ProposeHomophones(pair, room);
        ProposeTwoSlips(pair, room);
        if (limits.TriesMisheardWords)
            ProposeMisheard(ids, pair, room with { Most = MostWithMisheard });
    }

    /// <summary>Verbs and adjectives are doubled on purpose, as in 研究研究.</summary>
    private bool IsNeverDoubled(Pair pair) =>
        lexicon[lexicon.Child(pair.First, pair.Second)] is { IsWord: true, Class: not WordClass.None } word
        && word.Class is < WordClass.Numeral or > WordClass.Adjective;

    private void ProposeHomophones(Pair pair, Room room)
    {
        var allowance = pair.Allowance - UsualSlip;
        foreach (var (first, second) in tables.SoundingLike(pair.First, pair.Second))
        {
            var changesBoth = first != pair.First && second != pair.Second;
            if (changesBoth && Roughly(pair, first, second) <= allowance && Bigrams(pair, first, second) <= allowance)
                Offer(
                    pair,
                    first,
                    second,
                    EditCosts.OfPair(channel.Find(pair.First, first), channel.Find(pair.Second, second)),
                    room
                );
        }
    }

    /// <summary>Two slips that the labelled sets know may also meet by chance, in one word or across two.</summary>
    private void ProposeTwoSlips(Pair pair, Room room)
    {
        foreach (var first in channel.MeantBy(pair.First))
        {
            if (first.Cost > UsualSlip)
                break;
            if (
                first.Seen == 0
                || (2 * first.Cost) + ngrams.Bigram(pair.Before, first.Intended) + LeastRest > pair.Allowance
            )
                continue;
            foreach (var second in channel.MeantBy(pair.Second))
            {
                if (second.Cost > UsualSlip)
                    break;
                var allowance = pair.Allowance - first.Cost - second.Cost;
                if (second.Seen > 0 && Bigrams(pair, first.Intended, second.Intended) <= allowance)
                    Offer(pair, first.Intended, second.Intended, EditCosts.OfPair(first, second), room);
            }
        }
    }

    private void ProposeMisheard(ushort[] ids, Pair pair, Room room)
    {
        foreach (var (first, second) in misheard.At(ids, pair.At, pair.Allowance))
            Offer(pair, first.Intended, second.Intended, EditCosts.OfPair(first, second), room);
    }

    private void Offer(Pair pair, ushort first, ushort second, Confusion confusion, Room room) =>
        shortlist.Offer(new Edit(EditType.SubstituteTwo, pair.At, 2, first, second), confusion, room, pair.Slack);

    private void OfferAlone(Pair pair, Edit edit, int cost) =>
        shortlist.Offer(edit, Confusion.Unrelated(cost), shortlist.RoomFor(1), pair.Slack);

    private int Bigrams(Pair pair, ushort first, ushort second) =>
        ngrams.Bigram(pair.Before, first) + ngrams.Bigram(first, second) + ngrams.Bigram(second, pair.After);

    /// <summary>The same from the affinities, taking a word's second character to cost one nat.</summary>
    private int Roughly(Pair pair, ushort first, ushort second)
    {
        var into = ngrams.Unigram(first) - Affinities.Lift(tables.Affinities.Row(Side.Before, pair.Before), first);
        var outOf = ngrams.Unigram(pair.After) - Affinities.Lift(tables.Affinities.Row(Side.After, pair.After), second);
        return into + Cost.PerNat + outOf;
    }

    /// <summary>
    /// Two characters between their neighbours, and the most that an edit of them may cost with its bigrams.
    /// </summary>
    private readonly record struct Pair(
        int At,
        ushort Before,
        ushort First,
        ushort Second,
        ushort After,
        int Allowance,
        int Slack
    );
}
