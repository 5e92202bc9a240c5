using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2010;

/// <summary>Section 4.3: a template is a word or phrase with one wrong character, and its correction.</summary>
/// <remarks>
/// The dictionary's millions of templates are never listed: a suspect is tried against the dictionary, which finds the
/// same ones.
/// </remarks>
internal sealed class TemplateModule(PaperModel model, Candidates candidates, Settings settings) : ICorrector
{
    /// <summary>The characters on each side of a match that belong to its phrase.</summary>
    private const int Context = 2;

    private static readonly Setting FromDictionary = Setting.Switch(
        "dictionary-templates",
        true,
        "Use the templates generated from the dictionary."
    );
    private static readonly Setting FromCorpus = Setting.Switch(
        "corpus-templates",
        true,
        "Use the templates mined from the corpus."
    );
    private static readonly Setting FromTeacher = Setting.Path(
        "templates",
        "A file of your own templates: wrong, a space, right."
    );
    private static readonly Setting LeastRatio = Setting.Number(
        "ratio",
        200,
        "How many times commoner the corrected phrase must be; 0 as published."
    );

    private readonly bool useDictionary = settings.IsOn(FromDictionary);
    private readonly MinedTemplates? mined = settings.IsOn(FromCorpus) ? model.MinedTemplates : null;
    private readonly TeacherTemplates? teachers = settings.Path(FromTeacher) is { } path
        ? new TeacherTemplates(UserFile.At(path), model.Main.Alphabet)
        : null;
    private readonly double leastRatio = settings.Number(LeastRatio);

    public static Setting[] Settings => [FromDictionary, FromCorpus, FromTeacher, LeastRatio];

    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var ids = sentence.Ids;
        var words = model.Dictionary.BackwardLongestFirst(ids);
        var generated = useDictionary
            ? Suspects.Hypotheses(ids, words, model.Dictionary, candidates, withinRuns: false)
            : [];
        var vetted =
            from hypothesis in generated.Concat(mined?.Matches(ids, words, candidates) ?? [])
            let ratio = PhraseRatio(ids, hypothesis)
            where ratio >= leastRatio
            select (hypothesis, Math.Log(ratio / Math.Max(leastRatio, 1)));
        return (teachers?.Matches(sentence) ?? []).UnionBy(
            Hypothesis.Choose(vetted).Select(match => match.Hypothesis.Accept(Substitution.ConfidenceOf(match.Score))),
            change => change.Position
        );
    }

    /// <summary>
    /// The test that section 1 reports for mined templates: the right phrase must be much commoner than the wrong one.
    /// </summary>
    private double PhraseRatio(ushort[] ids, Hypothesis hypothesis)
    {
        var phrase = Math.Max(hypothesis.Start - Context, 0)..Math.Min(hypothesis.End + Context, ids.Length);
        return model.Frequencies.Expected(hypothesis.Apply(ids).AsSpan(phrase))
            / model.Frequencies.Expected(ids.AsSpan(phrase));
    }
}
