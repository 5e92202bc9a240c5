using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>
/// Taiwan's dictionaries accept 的 after an adverb, and its edited text has 的 there about as often as 地.
/// So in Traditional text 地 is never more than a guess, which only thorough mode shows, and only
/// where a learner may have written it: learners are taught to tell the two apart.
/// </summary>
internal static class RegionalUsage
{
    private const float Guess = -0.3f;
    private const float Unshown = -2;

    public static void Weigh(List<Verdict> verdicts, Spelling spelling, Alphabet alphabet)
    {
        for (var i = 0; i < verdicts.Count; i++)
        {
            var (sentence, edit) = (verdicts[i].Sentence, verdicts[i].Edit);
            var isAdverbial =
                edit.Type == EditType.Substitute
                && sentence.Ids[edit.Start] == alphabet.Fold('的')
                && edit.First == alphabet.Fold('地');
            if (!isAdverbial || spelling.ScriptOf(sentence) != Script.Traditional)
                continue;
            var most = LearnersProse.Likeness(verdicts[i][Feature.SentenceEssayCost]) > 0 ? Guess : Unshown;
            verdicts[i] = verdicts[i] with { LogOdds = Math.Min(verdicts[i].LogOdds, most) };
        }
    }
}
