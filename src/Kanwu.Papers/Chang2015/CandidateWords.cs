using Kanwu.Papers.Confusions;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Papers.Chang2015;

/// <summary>
/// The four parameters of section 3.1. The two ratios span many powers of ten, so they are logarithms.
/// </summary>
internal readonly record struct Features(double Sound, double Form, double LogFrequencyRatio, double LogTagRatio)
{
    /// <summary>The regression's terms: a constant, then the four.</summary>
    public double[] Terms => [1, Sound, Form, LogFrequencyRatio, LogTagRatio];
}

/// <summary>Section 3.1: the long words that a block of single characters may stand for, with their features.</summary>
internal sealed class CandidateWords(PaperModel model, ConfusionSets sets)
{
    private readonly Candidates similar = sets.Of(ConfusionSets.AllKinds);

    /// <remarks>A word rarer than its block is no candidate: such words are most of them, and never right.</remarks>
    public IEnumerable<(Hypothesis Hypothesis, Features Features)> In(ushort[] ids, Word[] words) =>
        from hypothesis in Suspects.Hypotheses(ids, words, model.Dictionary, similar, withinRuns: true)
        let ratio = model.Frequencies.Ratio(ids, hypothesis)
        where ratio > 1
        let pairs = Pairs(ids[hypothesis.Position], hypothesis.Intended)
        select (
            hypothesis,
            new Features(
                pairs.Max(pair => Similarity.OfSound(model.Main.Characters, pair.Written, pair.Intended)),
                pairs.Max(pair => Similarity.OfForm(model.Main.Characters, pair.Written, pair.Intended)),
                Math.Log(ratio),
                LogTagRatio(ids, hypothesis.Position, hypothesis.Intended)
            )
        );

    /// <summary>
    /// PT/PS, over the clause: how much likelier its tags are for each word after one character is replaced.
    /// </summary>
    private double LogTagRatio(ushort[] ids, int position, ushort intended)
    {
        var (start, end) = (position, position + 1);
        while (!Alphabet.EndsClause(ids[start - 1]))
            start--;
        while (!Alphabet.EndsClause(ids[end]))
            end++;
        var clause = ids[start..end];
        var before = model.Tagger.LogProbabilityPerWord(clause, model.Dictionary.MostProbable(clause));
        clause[position - start] = intended;
        return model.Tagger.LogProbabilityPerWord(clause, model.Dictionary.MostProbable(clause)) - before;
    }

    /// <summary>The two ids as each script usually writes them.</summary>
    private (char Written, char Intended)[] Pairs(ushort written, ushort intended) =>
        Array.ConvertAll([Script.Traditional, Script.Simplified], script =>
            (UsualForm(written, script), UsualForm(intended, script))
        );

    private char UsualForm(ushort id, Script script) => model.Main.Forms.Of(id, script)[0].Character;
}
