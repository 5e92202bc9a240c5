using System.Runtime.CompilerServices;
using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Ranking;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Proposing;

/// <summary>
/// Proposes the edits that the noisy channel finds at all plausible. Bigrams sift them before the 5-gram is asked.
/// </summary>
internal sealed class Proposer(CheckingModel model, ScoredSentence scored, SearchLimits limits)
{
    public const int InsertCost = 7 * Cost.PerNat;

    /// <summary>Of a character outside the confusion set.</summary>
    public const int UnlistedCost = 11 * Cost.PerNat;

    private const int PerPosition = 4;
    private const int DeleteCost = 9 * Cost.PerNat;
    public const int RepeatCost = 4 * Cost.PerNat;
    public const int SwapCost = 10 * Cost.PerNat;
    private const int UsualSlip = 7 * Cost.PerNat;

    private readonly int slack = limits.Slack;
    private readonly int familiarSlack = limits.FamiliarSlack;
    private readonly NgramModel ngrams = model.CharacterModel;
    private readonly Lexicon lexicon = model.Lexicon;
    private readonly ushort one = model.Alphabet.Fold('一');
    private readonly Channel channel = model.Channel;
    private readonly ProposalTables tables = model.Proposals;
    private readonly Confusion[] sieve = new Confusion[256];
    private readonly List<Candidate> pool = [];
    private readonly List<Candidate> proposed = [];
    private ushort[] ids = [];
    private int used;

    /// <summary>Edits of the open tokens, in order of position. <c>scored</c> must have read the sentence.</summary>
    public List<Candidate> Propose(Sentence sentence, ReadOnlySpan<bool> open)
    {
        ids = sentence.Ids;
        proposed.Clear();
        used = 0;
        for (var i = 1; i < ids.Length - 1; i++)
        {
            if (open[i] || open[i - 1])
                ProposeInsertions(i);
            if (!open[i])
                continue;
            ProposeSubstitutions(i, channel.MeantAt(sentence, i));
            if (ids[i] == Alphabet.Unknown)
                continue;
            ProposeDeletion(i);
            if (open[i + 1] && Editable.IsPair(sentence, i))
                ProposeForTwo(i);
        }

        return proposed;
    }

    /// <summary>Makes a candidate of an edit of the latest sentence that was proposed elsewhere.</summary>
    public Candidate Adopt(Proposal proposal) =>
        Describe(Unused(), proposal.Edit, proposal.Confusion, scored.Rescore(proposal.Edit));

    private static Candidate Describe(Candidate candidate, Edit edit, Confusion confusion, Rescoring rescoring)
    {
        (candidate.Edit, candidate.Confusion, candidate.Rescoring, candidate.MendsIdiom) = (
            edit,
            confusion,
            rescoring,
            false
        );
        candidate.ProposedBy = null;
        candidate.Score = Cost.Nats(rescoring.Gain - confusion.Cost);
        return candidate;
    }

    private Candidate Unused()
    {
        if (used == pool.Count)
            pool.Add(new Candidate());
        return pool[used++];
    }

    private int SlackFor(Confusion confusion) =>
        slack + (confusion.Seen > 0 | confusion.Sound <= SoundRelation.OtherTone ? familiarSlack : 0);

    /// <summary>
    /// Three sieves, each run over all that passed the last, so that the loads for the next are under way meanwhile.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ProposeSubstitutions(int i, ReadOnlySpan<Confusion> confusions)
    {
        var (before, after, first) = (ids[i - 1], ids[i + 1], proposed.Count);
        var near = scored.CostAt(i) + scored.CostAt(i + 1);

        // No edit gains more than its window now costs, so text that long n-grams support ends the search at once.
        var ceiling = near + (scored.CostAt(i + 2) / 2) + limits.WindowSlack;
        if (i + 2 < ids.Length)
        {
            tables.Affinities.Prefetch(Side.Before, ids[i]);
            tables.Affinities.Prefetch(Side.After, ids[i + 2]);
        }

        var follows = tables.Affinities.Row(Side.Before, before);
        var precedes = tables.Affinities.Row(Side.After, after);
        var (allowance, afterAlone, count) = (near + limits.BigramSlack, ngrams.Unigram(after), 0);
        foreach (var confusion in confusions)
        {
            if (confusion.Cost > ceiling || count == sieve.Length)
                break;
            var id = confusion.Intended;
            sieve[count] = confusion;
            var roughly =
                ngrams.Unigram(id) - Affinities.Lift(follows, id) + afterAlone - Affinities.Lift(precedes, id);
            count += confusion.Cost + roughly <= allowance + SlackFor(confusion) ? 1 : 0;
        }

        foreach (var confusion in sieve.AsSpan(0, count))
        {
            ngrams.Prefetch(before, confusion.Intended, 2, 2);
            ngrams.Prefetch(confusion.Intended, after, 2, 2);
        }

        var kept = 0;
        foreach (var confusion in sieve.AsSpan(0, count))
        {
            if (
                confusion.Cost + ngrams.Bigram(before, confusion.Intended) + ngrams.Bigram(confusion.Intended, after)
                > allowance + SlackFor(confusion)
            )
                continue;
            sieve[kept++] = confusion;
            scored.Prefetch(i, confusion.Intended);
        }

        foreach (var confusion in sieve.AsSpan(0, kept))
            Offer(
                new Edit(EditType.Substitute, i, 1, confusion.Intended),
                confusion,
                first,
                PerPosition,
                SlackFor(confusion)
            );
        ProposeIdiom(i, first);
    }

    /// <summary>
    /// The corpus holds the popular misspellings of idioms, so the n-grams alone would let them pass.
    /// </summary>
    private void ProposeIdiom(int i, int first)
    {
        for (
            var start = Math.Max(1, i - ProposalTables.IdiomLength + 1);
            start <= Math.Min(i, ids.Length - 2 - ProposalTables.IdiomLength);
            start++
        )
        {
            var four = ids.AsSpan(start, ProposalTables.IdiomLength);
            var id = tables.IdiomFiller(four, i - start);
            if (id < 0 || channel.Find(ids[i], (ushort)id) is not { } confusion || lexicon[lexicon.Find(four)].IsWord)
                continue;
            var edit = new Edit(EditType.Substitute, i, 1, (ushort)id);
            Offer(edit, confusion, first, PerPosition + 1, int.MaxValue);
            for (var at = first; at < proposed.Count; at++)
                proposed[at].MendsIdiom |= proposed[at].Edit == edit;
        }
    }

    private void ProposeForTwo(int i)
    {
        var (before, a, b, after) = (ids[i - 1], ids[i], ids[i + 1], ids[i + 2]);
        var allowance = scored.CostAt(i) + scored.CostAt(i + 1) + scored.CostAt(i + 2) + limits.RareEditSlack;
        if (allowance < 18 * Cost.PerNat)
            return;
        if (a != b && Bigrams(b, a) + SwapCost <= allowance)
            Offer(new Edit(EditType.Swap, i, 2, b, a), Confusion.Unrelated(SwapCost), proposed.Count, 1);

        // Verbs and adjectives are doubled on purpose, as in 研究研究.
        if (
            i > 2
            && a == ids[i - 2]
            && b == before
            && lexicon[lexicon.Child(a, b)]
                is { IsWord: true, Class: not (>= WordClass.Numeral and <= WordClass.Adjective or WordClass.None) }
        )
            Offer(new Edit(EditType.Delete, i, 2), Confusion.Unrelated(RepeatCost), proposed.Count, 1);
        var first = proposed.Count;
        foreach (var (c, d) in tables.SoundingLike(a, b))
        {
            if (
                c != a
                && d != b
                && Roughly(c, d) + (7 * Cost.PerNat) <= allowance
                && Bigrams(c, d) + (7 * Cost.PerNat) <= allowance
            )
                Offer(
                    new Edit(EditType.SubstituteTwo, i, 2, c, d),
                    Both(channel.Find(a, c), channel.Find(b, d)),
                    first,
                    2
                );
        }

        // Two slips that the labelled sets know may also meet by chance, in one word or across two.
        foreach (var c in channel.MeantBy(a))
        {
            if (c.Cost > UsualSlip)
                break;
            if (c.Seen == 0 || (2 * c.Cost) + ngrams.Bigram(before, c.Intended) + (6 * Cost.PerNat) > allowance)
                continue;
            foreach (var d in channel.MeantBy(b))
            {
                if (d.Cost > UsualSlip)
                    break;
                if (d.Seen > 0 && c.Cost + d.Cost + Bigrams(c.Intended, d.Intended) <= allowance)
                    Offer(new Edit(EditType.SubstituteTwo, i, 2, c.Intended, d.Intended), Both(c, d), first, 2);
            }
        }

        int Roughly(ushort c, ushort d) =>
            ngrams.Unigram(c)
            - Affinities.Lift(tables.Affinities.Row(Side.Before, before), c)
            + ngrams.Unigram(after)
            - Affinities.Lift(tables.Affinities.Row(Side.After, after), d)
            + Cost.PerNat;

        int Bigrams(ushort c, ushort d) => ngrams.Bigram(before, c) + ngrams.Bigram(c, d) + ngrams.Bigram(d, after);
    }

    /// <summary>
    /// A writer who picks the wrong word makes one slip and not two, so the pair costs less than its parts.
    /// </summary>
    public static Confusion Both(Confusion? first, Confusion? second)
    {
        var (a, b) = (first ?? Confusion.Unrelated(UnlistedCost), second ?? Confusion.Unrelated(UnlistedCost));
        return new Confusion(
            0,
            Joint(a.Cost, b.Cost),
            Joint(a.PriorCost, b.PriorCost),
            a.Sound > b.Sound ? a.Likeness : b.Likeness,
            Math.Min(a.Seen, b.Seen)
        );

        static byte Joint(int x, int y) => (byte)Math.Min((x + y) * 5 / 8, byte.MaxValue);
    }

    /// <summary>Of typing a character that does not belong.</summary>
    public static int DeletionCost(ushort[] ids, int at, NgramModel ngrams) =>
        ids[at] == ids[at - 1] ? RepeatCost : DeleteCost + (ngrams.Unigram(ids[at]) / 2);

    private void ProposeDeletion(int i)
    {
        // Of two equal characters, the second is the extra one.
        if (ids[i] == ids[i + 1])
            return;

        // 高高興興 and 一個個 are doubled on purpose.
        if (
            ids[i] == ids[i - 1]
            && (
                (Alphabet.IsHan(ids[i + 1]) && ids[i + 1] == ids[i + 2])
                || (i > 2 && ids[i - 2] == ids[i - 3])
                || ids[i - 2] == one
            )
        )
            return;
        var cost = DeletionCost(ids, i, ngrams);
        if (
            scored.CostAt(i) + scored.CostAt(i + 1) + limits.RareEditSlack
            >= cost + ngrams.Bigram(ids[i - 1], ids[i + 1])
        )
            Offer(new Edit(EditType.Delete, i, 1), Confusion.Unrelated(cost), proposed.Count, 1);
    }

    private void ProposeInsertions(int i)
    {
        var near = scored.CostAt(i) + (scored.CostAt(i + 1) / 2);
        if (near + limits.RareEditSlack < 12 * Cost.PerNat)
            return;
        var first = proposed.Count;
        var (before, after) = (ids[i - 1], ids[i]);
        ReadOnlySpan<int> fillers =
        [
            tables.Filler(Clue.Between, before, after),
            tables.Filler(Clue.SecondBetween, before, after),
            tables.Filler(Clue.AfterOne, before),
            tables.Filler(Clue.BeforeOne, after),
            tables.Filler(Clue.AfterTwo, ids[Math.Max(0, i - 2)], before),
            tables.Filler(Clue.BeforeTwo, after, ids[i + 1]),
        ];
        for (var clue = 0; clue < fillers.Length; clue++)
        {
            var id = fillers[clue];
            var isNew = id >= Alphabet.FirstHan && id < ngrams.Vocabulary && id != after && fillers.IndexOf(id) == clue;
            if (
                isNew
                && ngrams.Bigram(before, id) + ngrams.Bigram(id, after)
                    <= near + limits.RareEditSlack - (2 * Cost.PerNat)
            )
                Offer(new Edit(EditType.Insert, i, 0, (ushort)id), Confusion.Unrelated(InsertCost), first, 2);
        }
    }

    /// <summary>
    /// Keeps the edit if it is plausible and among the best <paramref name="most"/> from <paramref name="first"/> on.
    /// </summary>
    private void Offer(Edit edit, Confusion confusion, int first, int most, int? ownSlack = null)
    {
        var rescoring = scored.Rescore(edit);
        if (rescoring.Gain - confusion.Cost < -(ownSlack ?? limits.RareEditSlack))
            return;
        for (var i = first; i < proposed.Count; i++)
        {
            if (proposed[i].Edit == edit)
                return;
        }

        if (proposed.Count - first < most)
        {
            proposed.Add(Describe(Unused(), edit, confusion, rescoring));
            return;
        }

        var weakest = proposed[first];
        for (var i = first + 1; i < proposed.Count; i++)
            weakest = proposed[i].Score < weakest.Score ? proposed[i] : weakest;
        if (weakest.Score < Cost.Nats(rescoring.Gain - confusion.Cost))
            Describe(weakest, edit, confusion, rescoring);
    }
}
