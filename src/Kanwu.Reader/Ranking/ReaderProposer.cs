using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Reader.Ranking;

/// <summary>Turns what the tagger and the masks say of a place into edits.</summary>
internal sealed class ReaderProposer(CheckingModel model)
{
    /// <summary>The probability that a tag needs for its edit to be proposed.</summary>
    private const float LeastTag = 0.03f;

    /// <summary>The log-probability that a character needs.</summary>
    private const float LeastChoice = -3;

    /// <summary>How far an edit's cost may exceed its gain under a mask, in nats.</summary>
    private const float Slack = 2;

    public IEnumerable<Proposal> For(Place place, Choices[] masks, SentenceView view) =>
        place.Length switch
        {
            0 => ForGap(place.Start, masks[0]),
            1 => ForToken(place.Start, masks[0], view),
            _ => ForTwo(place.Start, masks, view),
        };

    private static IEnumerable<Proposal> ForGap(int at, Choices mask) =>
        from id in mask.Likeliest(2, LeastChoice)
        select new Proposal(new Edit(EditType.Insert, at, 0, id), Confusion.Unrelated(EditCosts.Missing));

    private IEnumerable<Proposal> ForToken(int at, Choices mask, SentenceView view)
    {
        var (sentence, ids) = (view.Sentence, view.Sentence.Ids);
        var tagged = view.TagsAt(at).Replace >= LeastTag ? view.IntendedAt(at)?.Likeliest(3, LeastChoice) : null;
        var masked = mask.Likeliest(1, LeastChoice).Concat(ExplainedByChannel(at, mask, view));
        foreach (var id in masked.Union(tagged ?? []).Where(id => id != ids[at]))
        {
            var unlisted = Confusion.Unrelated(EditCosts.Unlisted + Cost.PerNat) with { Intended = id };
            yield return new Proposal(new Edit(EditType.Substitute, at, 1, id), Find(sentence, at, id) ?? unlisted);
        }

        // Of two equal characters, the second is the extra one.
        if (view.TagsAt(at).Delete >= LeastTag && Alphabet.IsHan(ids[at]) && ids[at] != ids[at + 1])
        {
            var cost = EditCosts.OfExtra(ids, at, model.CharacterModel);
            yield return new Proposal(new Edit(EditType.Delete, at, 1), Confusion.Unrelated(cost));
        }
    }

    /// <summary>The two likeliest of the characters that the written one is confused with.</summary>
    private IEnumerable<ushort> ExplainedByChannel(int at, Choices mask, SentenceView view)
    {
        var least = mask.OfToken(view.TokenAt(at)) - Slack;
        var confusions =
            from confusion in model.Channel.MeantAt(view.Sentence, at).ToArray()
            let score = mask[confusion.Intended] - Cost.Nats(confusion.Cost)
            where score >= least
            orderby score descending
            select confusion.Intended;
        return confusions.Take(2);
    }

    private IEnumerable<Proposal> ForTwo(int at, Choices[] masks, SentenceView view)
    {
        var ids = view.Sentence.Ids;
        var (a, b) = (ids[at], ids[at + 1]);
        if (view.TagsAt(at).Swap >= LeastTag && a != b)
            yield return new Proposal(new Edit(EditType.Swap, at, 2, b, a), Confusion.Unrelated(EditCosts.Swap));
        if (Math.Min(view.TagsAt(at).Delete, view.TagsAt(at + 1).Delete) >= LeastTag)
        {
            var isRepeat = at > 2 && a == ids[at - 2] && b == ids[at - 1];
            var cost = isRepeat ? EditCosts.Repeat : 2 * EditCosts.Unlisted;
            yield return new Proposal(new Edit(EditType.Delete, at, 2), Confusion.Unrelated(cost));
        }

        foreach (var (c, d) in Pairs(at, masks, view).Distinct())
        {
            if (c == a || d == b || (c, d) == (b, a))
                continue;
            var confusion = EditCosts.OfPair(model.Channel.Find(a, c), model.Channel.Find(b, d));
            yield return new Proposal(new Edit(EditType.SubstituteTwo, at, 2, c, d), confusion);
        }
    }

    /// <summary>The tagger's choices for the two, and the word of the same sound that the masks like best.</summary>
    private IEnumerable<TwoCharacterWord> Pairs(int at, Choices[] masks, SentenceView view)
    {
        var ids = view.Sentence.Ids;
        var tagged =
            from first in view.IntendedAt(at)?.Likeliest(2, LeastChoice / 2) ?? []
            from second in view.IntendedAt(at + 1)?.Likeliest(2, LeastChoice / 2) ?? []
            select new TwoCharacterWord(first, second);
        var written = Score(new TwoCharacterWord(ids[at], ids[at + 1]));
        var homophones = model.Proposals.SoundingLike(ids[at], ids[at + 1]).ToArray();
        return tagged.Concat(homophones.Where(word => Score(word) > written).OrderByDescending(Score).Take(1));

        float Score(TwoCharacterWord word) => masks[0][word.First] + masks[1][word.Second];
    }

    private Confusion? Find(Sentence sentence, int at, ushort intended)
    {
        foreach (var confusion in model.Channel.MeantAt(sentence, at))
        {
            if (confusion.Intended == intended)
                return confusion;
        }

        return null;
    }
}
