using System.Runtime.CompilerServices;
using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Text;
using Kanwu.Words;
using static Kanwu.Proposing.ProposalTables;

namespace Kanwu.Proposing;

/// <summary>Proposes one character for another, from its confusion set.</summary>
/// <remarks>
/// Three sieves each run over all that passed the last, so that the next one's loads are under way meanwhile.
/// </remarks>
internal sealed class SubstitutionProposer(CheckingModel model, ScoredSentence scored, Shortlist shortlist)
{
    private const int PerPosition = 4;

    private readonly NgramModel ngrams = model.CharacterModel;
    private readonly Lexicon lexicon = model.Lexicon;
    private readonly Channel channel = model.Channel;
    private readonly ProposalTables tables = model.Proposals;
    private readonly Confusion[] sieve = new Confusion[256];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Propose(Sentence sentence, int at, SearchLimits limits)
    {
        var (ids, room) = (sentence.Ids, shortlist.RoomFor(PerPosition));
        var near = scored.CostAt(at) + scored.CostAt(at + 1);
        var count = SiftByAffinity(ids, at, channel.MeantAt(sentence, at), near, limits);
        count = SiftByBigrams(ids, at, count, near + limits.BigramSlack, limits);
        foreach (var confusion in sieve.AsSpan(0, count))
            shortlist.Offer(
                new Edit(EditType.Substitute, at, 1, confusion.Intended),
                confusion,
                room,
                SlackFor(confusion, limits)
            );
        ProposeIdioms(ids, at, room with { Most = PerPosition + 1 });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlackFor(Confusion confusion, SearchLimits limits)
    {
        // Both sides are evaluated, since a branch here would be mispredicted.
        var isFamiliar = confusion.Seen > 0 | confusion.Sound <= SoundRelation.OtherTone;
        return limits.Slack + (limits.FamiliarSlack * (isFamiliar ? 1 : 0));
    }

    /// <summary>Fills the sieve with the confusions that a two-bit estimate of the bigrams lets pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SiftByAffinity(ushort[] ids, int at, ReadOnlySpan<Confusion> confusions, int near, SearchLimits limits)
    {
        // No edit gains more than its window now costs, so text that long n-grams support ends the search at once.
        var ceiling = Math.Min(near + (scored.CostAt(at + 2) / 2) + limits.WindowSlack, limits.DearestSlip);
        if (limits.VisitsEveryPlace && at + 2 < ids.Length)
        {
            tables.Affinities.Prefetch(Side.Before, ids[at]);
            tables.Affinities.Prefetch(Side.After, ids[at + 2]);
        }

        var follows = tables.Affinities.Row(Side.Before, ids[at - 1]);
        var precedes = tables.Affinities.Row(Side.After, ids[at + 1]);
        var allowance = near + limits.BigramSlack - ngrams.Unigram(ids[at + 1]);
        var count = 0;
        foreach (var confusion in confusions)
        {
            if (confusion.Cost > ceiling || count == sieve.Length)
                break;
            var id = confusion.Intended;
            var roughly = ngrams.Unigram(id) - Affinities.Lift(follows, id) - Affinities.Lift(precedes, id);
            sieve[count] = confusion;
            count += confusion.Cost + roughly <= allowance + SlackFor(confusion, limits) ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SiftByBigrams(ushort[] ids, int at, int count, int allowance, SearchLimits limits)
    {
        var (before, after) = (ids[at - 1], ids[at + 1]);
        foreach (var confusion in sieve.AsSpan(0, count))
        {
            ngrams.Prefetch(before, confusion.Intended, 2, 2);
            ngrams.Prefetch(confusion.Intended, after, 2, 2);
        }

        var kept = 0;
        foreach (var confusion in sieve.AsSpan(0, count))
        {
            var bigrams = ngrams.Bigram(before, confusion.Intended) + ngrams.Bigram(confusion.Intended, after);
            if (confusion.Cost + bigrams > allowance + SlackFor(confusion, limits))
                continue;
            sieve[kept++] = confusion;
            scored.Prefetch(at, confusion.Intended);
        }

        return kept;
    }

    /// <summary>
    /// The corpus holds the popular misspellings of idioms, so the n-grams alone would let them pass.
    /// </summary>
    private void ProposeIdioms(ushort[] ids, int at, Room room)
    {
        var lastStart = Math.Min(at, ids.Length - 2 - IdiomLength);
        for (var start = Math.Max(1, at - IdiomLength + 1); start <= lastStart; start++)
        {
            var four = ids.AsSpan(start, IdiomLength);
            var id = tables.IdiomFiller(four, at - start);
            if (id < 0 || channel.Find(ids[at], (ushort)id) is not { } confusion || lexicon[lexicon.Find(four)].IsWord)
                continue;
            var edit = new Edit(EditType.Substitute, at, 1, (ushort)id);
            shortlist.Offer(edit, confusion, room, slack: int.MaxValue);
            shortlist.Find(edit, room)?.MendsIdiom = true;
        }
    }
}
