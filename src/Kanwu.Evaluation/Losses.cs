using Kanwu.Checking;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Evaluation;

/// <summary>What became of a wrong character, in the order of the checker's stages.</summary>
internal enum Fate
{
    NotChecked,
    HiddenByFolding,
    OutsideConfusionSet,
    NotProposed,
    DroppedByFirstStage,
    AcceptedVariant,
    DroppedBySecondStage,
    TooLittleConfidence,
    RivalChosen,
    Corrected,
}

/// <summary>A wrong character of a labelled sentence, and its fate.</summary>
internal readonly record struct Loss(int Offset, Fate Fate, bool BesideAnother);

/// <summary>Traces each wrong character through the main checker.</summary>
internal sealed class Losses(CheckingModel model, Ranker ranker)
{
    public static Losses Of(Checker checker) => new(checker.Model, checker.MainMethod!.CreateRanker());

    /// <summary>One entry for each wrong character; none if the correction changes the length.</summary>
    public List<Loss> Trace(LabelledSentence line, IReadOnlyList<Finding> findings)
    {
        var (written, right) = (line.Written, line.Corrected);
        if (written.Length != right.Length || !line.IsFaulty)
            return [];
        var fates = new Dictionary<int, Fate>();
        foreach (var run in Runs.Group(Languages.InMandarin([.. Sentences.Split(written, model.Alphabet)])))
        {
            ranker.Enter(run);
            run.ForEach(sentence => Follow(sentence, right, fates));
        }

        foreach (var finding in findings)
        {
            for (var i = finding.Offset; i < finding.End; i++)
            {
                var text = finding.Suggestions[0].Text;
                var corrected = text.Length == finding.Length && text[i - finding.Offset] == right[i];
                fates[i] =
                    corrected ? Fate.Corrected
                    : fates.GetValueOrDefault(i) == Fate.TooLittleConfidence ? Fate.RivalChosen
                    : fates.GetValueOrDefault(i);
            }
        }

        return
        [
            .. Enumerable
                .Range(0, written.Length)
                .Where(IsWrong)
                .Select(i => new Loss(i, fates.GetValueOrDefault(i), IsWrong(i - 1) || IsWrong(i + 1))),
        ];

        bool IsWrong(int i) => (uint)i < written.Length && written[i] != right[i];
    }

    private void Follow(Sentence sentence, string right, Dictionary<int, Fate> fates)
    {
        var open = Editable.In(sentence);
        foreach (var i in Enumerable.Range(0, open.Length).Where(i => open[i]))
        {
            var meant = Meant(i);
            fates[sentence.Offsets[i]] =
                meant == sentence.Ids[i] ? Fate.HiddenByFolding
                : model.Channel.Find(sentence.Ids[i], meant) is null ? Fate.OutsideConfusionSet
                : Fate.NotProposed;
        }

        ranker.Observer = (stage, candidate) =>
        {
            var edit = candidate.Edit;
            if (
                edit.ChangesLength
                || edit.First != Meant(edit.Start)
                || (edit.Type != EditType.Substitute && edit.Second != Meant(edit.Start + 1))
            )
                return;
            var fate = FateIfLostAfter(stage, candidate.Score);
            foreach (var offset in sentence.Offsets.AsSpan(edit.Start..edit.End))
                fates[offset] = fate > fates[offset] ? fate : fates[offset];
        };
        ranker.Rank(sentence, open);

        ushort Meant(int position) => model.Alphabet.Fold(right[sentence.Offsets[position]]);
    }

    private static Fate FateIfLostAfter(RankingStage stage, float score) =>
        stage switch
        {
            ChannelStage => score < stage.Sieve!.Floor ? Fate.DroppedByFirstStage : Fate.AcceptedVariant,
            WordStage => Fate.DroppedBySecondStage,
            _ => Fate.TooLittleConfidence,
        };
}
