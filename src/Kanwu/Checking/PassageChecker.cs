using Kanwu.Deciding;
using Kanwu.Guards;
using Kanwu.Mistakes;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Checking;

/// <summary>Turns the verdicts on a passage's sentences into its findings. Safe on any thread.</summary>
internal sealed class PassageChecker(CheckingModel model, CheckerOptions options, double leastConfidence)
{
    /// <param name="sentences">The passage's sentences, at least one.</param>
    /// <param name="vigilance">What <paramref name="judge"/> keeps up to date, if it may search narrowly.</param>
    /// <param name="judge">Gives the verdicts on runs of them, in order.</param>
    public List<Finding> Check(
        List<Sentence> sentences,
        Vigilance? vigilance,
        Func<List<List<Sentence>>, List<Verdict>> judge
    )
    {
        var range = sentences[0].Offsets[0]..sentences[^1].Offsets[^1];
        var spelling = new Spelling(model.Forms, sentences[0].Text, range, options);
        var writer = new FindingWriter(model, spelling, options.Language);
        var passage = new Passage(model, Languages.InMandarin(sentences), spelling, writer);

        var verdicts = judge(Runs.Group(passage.Sentences));
        PassageEvidence.Weigh(verdicts, passage.Sentences, vigilance?.Overlooked ?? 0);
        verdicts = verdicts.ConvertAll(Guesses.WeighedByWriter);
        RegionalUsage.Weigh(verdicts, spelling, model.Alphabet);
        var suspects = FoundAsWritten(passage);
        foreach (var verdict in Guesses.OnePerSentence(verdicts))
        {
            var isSureEnough = Cascade.Probability(verdict.LogOdds) >= leastConfidence;
            if (isSureEnough && writer.Write(verdict) is { } finding && !TouchesReading(finding, suspects))
                suspects.Add(new Suspect(finding, verdict.Sentence, verdict));
        }

        return Guard.Apply(suspects, passage).FindAll(IsWanted);
    }

    /// <summary>
    /// The ranker takes a reading for a foreign word, so what it finds beside one is the same mistake.
    /// </summary>
    private static bool TouchesReading(Finding finding, List<Suspect> suspects) =>
        suspects.Exists(other =>
            other.Finding is { Kind: FindingKind.Reading } reading
            && (reading.End == finding.Offset || reading.Offset == finding.End)
        );

    private List<Suspect> FoundAsWritten(Passage passage)
    {
        List<Suspect> suspects = [];
        foreach (var sentence in passage.Sentences)
        {
            foreach (var rule in PlainMistakes.AsWritten)
            {
                foreach (var finding in rule(sentence, passage))
                {
                    if (finding.Suggestions[0].Confidence >= Math.Min(leastConfidence, Thresholds.Of(Mode.Thorough)))
                        suspects.Add(new Suspect(finding, sentence));
                }
            }
        }

        return suspects;
    }

    private bool IsWanted(Finding finding) =>
        finding.Suggestions[0].Confidence >= leastConfidence && !options.IgnoredKinds.Contains(finding.Kind);
}
