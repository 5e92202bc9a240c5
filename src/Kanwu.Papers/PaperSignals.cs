using Kanwu.Checking;
using Kanwu.Papers.Chang2015;
using Kanwu.Papers.Ncku2013;
using Kanwu.Papers.Shared;
using Kanwu.Text;

namespace Kanwu.Papers;

/// <summary>What the papers would say of one substitution.</summary>
/// <param name="TemplateHit">A template of wu2010 makes it.</param>
/// <param name="ModulesAgree">Its translation module makes it too.</param>
/// <param name="RuleVerdict">1 if a rule of chang2015 makes it, -1 if one makes another change there, else 0.</param>
/// <param name="LogTagRatio">The tag-sequence ratio of chang2015.</param>
/// <param name="RelatednessGain">The relatedness of ncku2013: the correction's, less the written character's.</param>
internal readonly record struct Signals(bool TemplateHit, bool ModulesAgree, int RuleVerdict, double LogTagRatio, double RelatednessGain);

/// <summary>The papers' signals as evidence, for trials with the main ranker. Safe on any thread.</summary>
internal sealed class PaperSignals(CheckingModel main)
{
    private readonly PaperModel model = PaperModel.Of(main);
    private readonly ICorrector templates = Default(main, "wu2010-template");
    private readonly ICorrector merge = Default(main, "wu2010");
    private readonly ICorrector rules = Default(main, "chang2015", ("regression", "off"));

    /// <summary>Does the work that the sentence needs once, and gives the signals for a position and the id to put there.</summary>
    public Func<int, ushort, Signals> In(Sentence sentence, Sentence? previous = null)
    {
        var (matched, agreed, ruled) = (Changes(templates), Changes(merge), Changes(rules));
        var ids = sentence.Ids;
        return (position, intended) =>
        {
            var others = Clauses.Of(ids).Where(clause => clause.Contains(position)).SelectMany(clause => clause).Where(at => at != position).Select(at => ids[at]).ToList();
            return new Signals(
                matched.GetValueOrDefault(position) == intended,
                agreed.GetValueOrDefault(position) == intended,
                !ruled.TryGetValue(position, out var right) ? 0 : right == intended ? 1 : -1,
                CandidateWords.LogTagRatio(model, ids, position, intended),
                Relatedness.Mean(model.Cooccurrence, intended, others) - Relatedness.Mean(model.Cooccurrence, ids[position], others));
        };

        Dictionary<int, ushort> Changes(ICorrector corrector) =>
            corrector.Correct(sentence, previous, Mode.Precise).ToDictionary(change => change.Position, change => change.Intended);
    }

    private static ICorrector Default(CheckingModel main, string name, params (string Key, string Value)[] settings) =>
        PaperMethods.Corrector(name, main, settings.ToDictionary());
}
