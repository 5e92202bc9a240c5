using Kanwu.Papers.Confusions;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Chang2015;

/// <summary>
/// Chang, Chen and Yang (2015), "Introduction to a Proofreading Tool for Chinese Spelling Check Task of SIGHAN-8".
/// </summary>
internal sealed class Chang2015Method : ICorrector
{
    private static readonly Setting UseRegression = Setting.Switch(
        "regression",
        true,
        "Correct long words by the regression."
    );
    private static readonly Setting Threshold = Setting.Number(
        "threshold",
        0,
        "Added to the regression's fitted threshold."
    );
    private static readonly Setting UseRules = Setting.Switch(
        "rules",
        true,
        "Correct single-character words by the rules."
    );
    private static readonly Setting UsePronouns = Setting.Switch(
        "pronouns",
        true,
        "Choose 他 or 她 from the antecedent."
    );
    private static readonly Setting RuleFile = Setting.Path(
        "rule-file",
        "Your own rules, in place of those that kanwu methods --rules prints."
    );

    private readonly PaperModel model;
    private readonly CandidateWords? candidateWords;
    private readonly double shift;
    private readonly RuleBook? rules;
    private readonly Pronouns? pronouns;

    private Chang2015Method(PaperModel model, Settings settings)
    {
        this.model = model;
        candidateWords = settings.IsOn(UseRegression)
            ? new CandidateWords(model, ConfusionSets.Chosen(model, settings))
            : null;
        shift = settings.Number(Threshold);
        var book = RuleFormat.Parse(
            settings.Path(RuleFile) is { } path ? UserFile.At(path) : RuleFormat.BuiltIn,
            model.Main.Alphabet,
            model.Dictionary
        );
        rules = settings.IsOn(UseRules) ? book : null;
        pronouns = settings.IsOn(UsePronouns) ? new Pronouns(book, model.Main.Alphabet, model.Dictionary) : null;
    }

    public static MethodDescription Description { get; } =
        new(
            "chang2015",
            "A regression for long words, and rules for single-character words (Chang, Chen and Yang 2015).",
            [UseRegression, Threshold, UseRules, UsePronouns, RuleFile, ConfusionSets.Folder],
            (model, settings) => new Chang2015Method(model, settings)
        );

    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var words = model.Dictionary.MostProbable(sentence.Ids);
        return (
            rules
                ?.Verdicts(sentence.Ids, words)
                .Select(verdict => new Substitution(verdict.Position, verdict.Rule.Right, Rule.Confidence))
            ?? []
        )
            .Concat(pronouns?.Correct(sentence.Ids, words, previous?.Ids) ?? [])
            .Concat(LongWords(sentence.Ids, words))
            .DistinctBy(change => change.Position);
    }

    private IEnumerable<Substitution> LongWords(ushort[] ids, Word[] words) =>
        Hypothesis
            .Choose(
                from candidate in candidateWords?.In(ids, words) ?? []
                let value = model.Regression.Predict(candidate.Features)
                where value > model.Regression.Threshold + shift
                select (candidate.Hypothesis, value)
            )
            .Select(best => best.Hypothesis.Accept(Math.Clamp(best.Score, 0, 1)));
}
