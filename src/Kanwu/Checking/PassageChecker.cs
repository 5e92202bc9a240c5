using Kanwu.Deciding;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Checking;

/// <summary>Turns the verdicts on a passage's sentences into its findings. Safe on any thread.</summary>
internal sealed class PassageChecker(CheckingModel model, CheckerOptions options, double leastConfidence)
{
    /// <param name="passage">Its sentences, at least one.</param>
    /// <param name="judge">Gives the verdicts on runs of them, in order.</param>
    public List<Finding> Check(List<Sentence> passage, Func<List<List<Sentence>>, List<Verdict>> judge)
    {
        var range = passage[0].Offsets[0]..passage[^1].Offsets[^1];
        var spelling = new Spelling(model.Forms, passage[0].Text, range, options);
        var writer = new FindingWriter(model, spelling, options.Language);
        var sentences = Languages.InMandarin(passage);
        var verdicts = judge(Runs.Group(sentences));
        List<Finding> findings = [];
        foreach (var sentence in sentences)
        {
            if (spelling.IsCertain(sentence))
                AddFormErrors(sentence, spelling, writer, findings);
        }

        PassageEvidence.Weigh(verdicts, sentences);
        RegionalUsage.Weigh(verdicts, spelling, model.Alphabet);
        foreach (var verdict in Decider.WithoutSecondGuesses(verdicts))
        {
            if (Cascade.Probability(verdict.LogOdds) >= leastConfidence && writer.Write(verdict) is { } finding)
                findings.Add(finding);
        }

        findings.RemoveAll(finding => finding.Suggestions[0].Confidence < leastConfidence || options.IgnoredKinds.Contains(finding.Kind));
        return findings;
    }

    private void AddFormErrors(Sentence sentence, Spelling spelling, FindingWriter writer, List<Finding> findings)
    {
        var script = spelling.ScriptOf(sentence);
        var open = Editable.In(sentence);
        for (var i = 0; i < open.Length; i++)
        {
            if (open[i] && (spelling.IsAstray(sentence, i) ? FormErrors.Astray(i) : FormErrors.At(i, sentence, script, model)) is { } error)
                findings.Add(writer.Write(sentence, error));
        }
    }
}
