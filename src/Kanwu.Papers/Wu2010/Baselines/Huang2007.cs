using Kanwu.LanguageModels;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2010.Baselines;

/// <summary>
/// Huang, Wu and Chang (2007), as section 2 describes it: correct the segmenter's new words to dictionary words that
/// the bigrams prefer.
/// </summary>
internal sealed class Huang2007(PaperModel model, Candidates candidates) : ICorrector
{
    /// <summary>
    /// CKIP merges leftover characters into a new word. Here, they are one when the corpus seldom has them as separate
    /// words.
    /// </summary>
    private const int Familiar = 10;

    private readonly Lattice bigrams = new(model.Main.CharacterModel, 2, null, beam: 1);

    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var ids = sentence.Ids;
        var improvements =
            from hypothesis in Suspects.Hypotheses(
                ids,
                model.Dictionary.MostProbable(ids),
                model.Dictionary,
                candidates,
                withinRuns: true
            )
            where model.Frequencies.Count(ids.AsSpan(hypothesis.Range)) < Familiar
            let gain = CostAround(ids, hypothesis) - CostAround(hypothesis.Apply(ids), hypothesis)
            where gain > 0
            select (hypothesis, (double)Cost.Nats(gain));
        return Hypothesis
            .Choose(improvements)
            .Select(best => best.Hypothesis.Accept(Substitution.ConfidenceOf(best.Score)));
    }

    private int CostAround(ushort[] ids, Hypothesis hypothesis) =>
        bigrams.AsWritten(ids, hypothesis.Start - 1, hypothesis.End + 1).Cost;
}
