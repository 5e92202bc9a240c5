using Kanwu.Characters;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>Settles which of the edits that explain one oddity is shown. The forests score each on its own.</summary>
internal static class Rivals
{
    /// <summary>The log-odds at which another edit of the same characters is a real possibility.</summary>
    private const float Possible = -1.7f;

    /// <summary>The log-odds that a correction of two characters needs to replace its likelier half.</summary>
    private const float LeastForWhole = -1.5f;

    /// <summary>The lead in log-odds that is too small to settle which of two words was meant.</summary>
    private const float AboutAsLikely = 1.5f;

    /// <summary>What the second character of a correction must add to the language models' gain, in nats.</summary>
    private const float GainOfWhole = 1;

    /// <summary>How much less a look-alike may gain, in nats, and still fit as well.</summary>
    private const float FitsAsWell = 1;

    /// <summary>The edit to show in place of the likeliest, which may be that one itself.</summary>
    public static Candidate Preferred(Candidate best, List<Candidate> ranked) =>
        ranked.Find(other => Completes(other, best) || IsMisread(other, best) || SoundsCloser(other, best)) ?? best;

    /// <summary>
    /// Whether another edit of the same characters, or the rest of a two-character one, may be right.
    /// </summary>
    public static bool IsContested(Candidate best, List<Candidate> ranked) =>
        ranked.Exists(other =>
            other != best
            && other.Score >= Possible
            && (other.Edit.DistanceTo(best.Edit) < 0 || MendSameWord(other, best))
            && !IsHalfOf(best.Edit, other.Edit)
        );

    /// <summary>A doubled character is to be deleted, not turned into another word: 在在 is 在, and not 再在.</summary>
    public static Edit? Undoubled(Candidate best, Sentence sentence)
    {
        var (ids, at) = (sentence.Ids, best.Edit.Start);
        if (best.Edit.Type != EditType.Substitute || best.Word.End - best.Word.Start > 1)
            return null;
        var second = ids[at] == ids[at + 1] ? at + 1 : at;
        return ids[second] == ids[second - 1] && Editable.IsPair(sentence, second - 1)
            ? new Edit(EditType.Delete, second, 1)
            : null;
    }

    private static bool MendSameWord(Candidate a, Candidate b) =>
        a.Edit.Type == EditType.Substitute && b.Edit.Type == EditType.Substitute && a.Word == b.Word;

    /// <summary>Between two words that fit about as well, the one that sounds the same: 行理 is 行李, not 心理.</summary>
    private static bool SoundsCloser(Candidate other, Candidate best) =>
        MendSameWord(other, best)
        && other.Edit.Start != best.Edit.Start
        && other.Confusion.Sound == SoundRelation.Same
        && best.Confusion.Sound > SoundRelation.OtherTone
        && other.Score >= best.Score - AboutAsLikely;

    private static bool IsHalfOf(Edit whole, Edit half) =>
        (whole.Type, half.Type) == (EditType.SubstituteTwo, EditType.Substitute)
        && (
            half.Start == whole.Start
                ? half.First == whole.First
                : half.Start == whole.Start + 1 && half.First == whole.Second
        );

    /// <summary>
    /// The half would leave a word that the language models like less: 深分證 is 身份證 in Simplified text.
    /// </summary>
    private static bool Completes(Candidate whole, Candidate half) =>
        IsHalfOf(whole.Edit, half.Edit)
        && whole.Score >= LeastForWhole
        && !MakesWordOfBoth(half, whole.Edit)
        && whole[Feature.MeanGain] > half[Feature.MeanGain] + GainOfWhole;

    private static bool MakesWordOfBoth(Candidate half, Edit whole) =>
        half.Word == (whole.Start, whole.End) && half[Feature.EditedWordSources] >= WordEvidence.InDictionary;

    /// <summary>The labelled sets are typed, so the error model underrates a look-alike that fits as well.</summary>
    private static bool IsMisread(Candidate twin, Candidate best) =>
        twin != best
        && twin.Edit.HasSameSpan(best.Edit)
        && twin.Edit.Type == EditType.Substitute
        && twin.Confusion.Shape >= Shapes.NearTwins
        && best.Confusion.Shape < Shapes.NearTwins
        && twin[Feature.MeanGain] >= best[Feature.MeanGain] - FitsAsWell;
}
