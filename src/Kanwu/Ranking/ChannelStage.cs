using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Text;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Ranking;

/// <summary>What the error model and the main character model say of an edit.</summary>
internal sealed class ChannelStage(Workbench bench, Sieve? sieve) : RankingStage(sieve)
{
    /// <summary>
    /// A variant that the labelled sets correct this often, in tenths, is not accepted in Simplified text, whose
    /// standard is stricter.
    /// </summary>
    private const int OverrulesDictionary = 30;

    private readonly Channel channel = bench.Model.Channel;
    private readonly ScoredSentence scored = bench.Scored;

    public override int FeatureCount => (int)WordGain;

    public override (string, int)[] Summary => [("channel", (int)ChannelCost), ("5-gram", (int)CharacterGain)];

    public override void Gather(Sentence sentence, List<Candidate> candidates)
    {
        foreach (var candidate in candidates)
            Add(candidate, sentence.Ids);
        Rivalry.Record(candidates, ChannelLeadHere, ChannelLeadNearby);
    }

    /// <summary>The rules need the words' evidence, so an edit that one may hold is only let through.</summary>
    public override float LeastLogOdds(Candidate candidate) =>
        candidate.MendsIdiom || Rules.IsFittingTwin(candidate) ? Sieve!.Floor : float.NegativeInfinity;

    /// <summary>Refuses to turn one accepted spelling into another.</summary>
    public override bool Refuses(Sentence sentence, Candidate candidate)
    {
        var (edit, model) = (candidate.Edit, bench.Model);
        if (edit.ChangesLength)
            return false;
        var isOftenCorrected = Math.Max(candidate[SeenAfterPrevious], candidate[SeenBeforeNext]) >= OverrulesDictionary;
        if (isOftenCorrected && model.Forms.Lean(sentence.Source) < 0)
            return false;
        return model.Variants.Accepts(sentence.Ids, bench.Edited(sentence, edit), edit.Start);
    }

    private void Add(Candidate c, ushort[] ids)
    {
        var (edit, confusion, edited) = (c.Edit, c.Confusion, c.Rescoring);
        var written = scored.AsWritten(edit);
        var (old, replaces) = (edit.Removed == 0 ? (ushort)0 : ids[edit.Start], edit.Type <= EditType.SubstituteTwo);
        c[Feature.Type] = (int)edit.Type;
        c[ChannelCost] = Cost.Nats(confusion.Cost);
        c[PriorCost] = Cost.Nats(confusion.PriorCost);
        c[Sound] = (int)confusion.Sound;
        c[Shape] = confusion.Shape;
        c[SeenInLearners] = confusion.SeenInLearners;
        c[SeenInTypists] = confusion.SeenInTypists;

        // The counts are by the neighbours as corrected, which for a pair are its own new characters.
        c[SeenAfterPrevious] =
            !replaces ? 0
            : edit.Added == 1 ? channel.TimesBeside(old, edit.First, Side.Before, ids[edit.Start - 1])
            : channel.TimesBeside(ids[edit.Start + 1], edit.Second, Side.Before, edit.First);
        c[SeenBeforeNext] = replaces
            ? channel.TimesBeside(old, edit.First, Side.After, edit.Added == 1 ? ids[edit.End] : edit.Second)
            : 0;
        c[WrittenRank] = old;
        c[EditedRank] = edit.First;
        c[WrittenMistakeCost] = Cost.Nats(channel.Rates(old).Written);
        c[EditedMistakeCost] = Cost.Nats(channel.Rates(edit.First).Intended);
        c[CharacterGain] = Cost.Nats(edited.Gain);
        c[NoisyChannel] = c.Score;
        (c[WrittenCost], c[EditedCost]) = (Cost.Nats(written.First), Cost.Nats(edited.First));
        (c[WrittenNextCost], c[EditedNextCost]) = (Cost.Nats(written.Following), Cost.Nats(edited.Following));
        (c[WrittenLeftMatch], c[EditedLeftMatch]) = (written.LeftMatch, edited.LeftMatch);
        (c[WrittenRightMatch], c[EditedRightMatch]) = (written.RightMatch, edited.RightMatch);
        (c[WrittenLongestMatch], c[EditedLongestMatch]) = (written.LongestMatch, edited.LongestMatch);
        c[PreviousCost] = Cost.Nats(scored.CostAt(edit.Start - 1));
        c[SecondNextCost] = Cost.Nats(scored.CostAt(edit.End + 1));
    }
}
