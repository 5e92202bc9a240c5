using Kanwu.Errors;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Reader.Engine;
using static Kanwu.Reader.Ranking.ReaderFeature;

namespace Kanwu.Reader.Ranking;

/// <summary>What the masks and the tags say of an edit.</summary>
internal static class ReaderEvidence
{
    /// <summary>
    /// Shares of the blend, by logistic regression on the forest's folds. Trees cannot add up on their own.
    /// </summary>
    private const float TagShare = 0.25f;
    private const float MaskChannelShare = 0.25f;
    private const float EarlierShare = 0.6f;

    /// <summary>The tagger's log-probability of a choice that it was not asked for.</summary>
    private const float Unasked = -2;

    public static void Add(Candidate candidate, Choices[] masks, SentenceView view, Channel channel)
    {
        var features = new Features(candidate);
        features[EarlierScore] = candidate.Score;
        AddMasks(features, candidate, masks, view, channel);
        AddTags(features, candidate.Edit, masks, view);
        features[Blend] =
            (TagShare * features[TagEdit])
            + (MaskChannelShare * features[MaskChannel])
            + (EarlierShare * features[EarlierScore]);
    }

    private static void AddMasks(
        Features features,
        Candidate candidate,
        Choices[] masks,
        SentenceView view,
        Channel channel
    )
    {
        var edit = candidate.Edit;
        var edited = (edit.Added > 0 ? masks[0][edit.First] : 0) + (edit.Added > 1 ? masks[1][edit.Second] : 0);
        var written = edit.Removed == 0 ? masks[0].Nothing : 0;
        for (var i = 0; i < edit.Removed; i++)
            written += masks[i].OfToken(view.TokenAt(edit.Start + i));
        var best = masks.Sum(mask => mask.Best);
        (features[MaskEdited], features[MaskWritten], features[MaskBest]) = (edited, written, best);
        features[MaskGain] = edited - written;
        features[MaskChannel] = edited - written - candidate[Feature.ChannelCost];
        features[MaskPrior] = edited - written - candidate[Feature.PriorCost];
        (features[MaskEditedToBest], features[MaskWrittenToBest]) = (edited - best, written - best);
        features[MaskEntropy] = masks.Average(mask => mask.Entropy);
        features[MaskNothing] = masks[0].Nothing;
        features[MaskShare] =
            edit.Type == EditType.Substitute
                ? edited - candidate[Feature.ChannelCost] - masks[0].OfAny(channel.MeantAt(view.Sentence, edit.Start))
                : 0;
    }

    private static void AddTags(Features features, Edit edit, Choices[] masks, SentenceView view)
    {
        var (first, second) = (view.TagsAt(edit.Start), view.TagsAt(edit.Start + 1));
        var (tag, choice) = edit.Type switch
        {
            EditType.Substitute => (first.Replace, Intended(0, edit.First)),
            EditType.SubstituteTwo => (
                Math.Min(first.Replace, second.Replace),
                (Intended(0, edit.First) + Intended(1, edit.Second)) / 2
            ),
            EditType.Swap => (first.Swap, 0),
            EditType.Delete => (edit.Removed == 1 ? first.Delete : Math.Min(first.Delete, second.Delete), 0),
            _ => (view.TagsAt(edit.Start - 1).MissingAfter, masks[0][edit.First] - masks[0].Something),
        };
        var place = Place.Of(edit);
        features[TagEdit] = TagOdds.LogOdds(tag * MathF.Exp(choice));
        features[TagPlace] = TagOdds.LogOdds(view.DoubtAt(place));
        features[TagChoice] = choice;
        features[TagBeside] = TagOdds.LogOdds(view.MostDoubt(place, 0, 0));
        features[TagElsewhere] = TagOdds.LogOdds(view.MostDoubt(place, 3, int.MaxValue));

        float Intended(int step, ushort id) => view.IntendedAt(edit.Start + step)?[id] ?? Unasked;
    }

    private readonly struct Features(Candidate candidate)
    {
        public float this[ReaderFeature feature]
        {
            get => candidate.Features[(int)feature];
            set => candidate.Features[(int)feature] = value;
        }
    }
}
