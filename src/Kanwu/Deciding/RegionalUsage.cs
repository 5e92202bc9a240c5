using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>
/// Taiwan's dictionaries accept 的 after an adverb, and its edited text has 的 there about as often as 地.
/// So in Traditional text 地 is never more than a guess, and a fluent writer's 的 is left alone.
/// </summary>
internal static class RegionalUsage
{
    /// <summary>Log-odds that only thorough mode shows, and that no mode does.</summary>
    private const float Guess = -0.3f;
    private const float Unshown = -2;

    /// <summary>A sentence of fewer tokens says too little of its writer.</summary>
    private const int LeastToJudge = 24;

    public static void Weigh(List<Verdict> verdicts, Spelling spelling, Alphabet alphabet)
    {
        for (var i = 0; i < verdicts.Count; i++)
        {
            var verdict = verdicts[i];
            if (IsAdverbial(verdict, alphabet) && spelling.ScriptOf(verdict.Sentence) == Script.Traditional)
                verdicts[i] = verdict with { LogOdds = Math.Min(verdict.LogOdds, IsFluent(verdict) ? Unshown : Guess) };
        }
    }

    private static bool IsAdverbial(Verdict verdict, Alphabet alphabet) =>
        verdict.Edit.Type == EditType.Substitute
        && verdict.Sentence.Ids[verdict.Edit.Start] == alphabet.Fold('的')
        && verdict.Edit.First == alphabet.Fold('地');

    private static bool IsFluent(Verdict verdict) =>
        verdict.Sentence.Length >= LeastToJudge && LearnersProse.Likeness(verdict[Feature.LearnerOdds]) == 0;
}
