using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Papers.Running;

/// <summary>
/// Runs a published method over a document, and writes its substitutions as the main checker writes its own.
/// </summary>
internal sealed class PublishedMethod(PaperModel model, ICorrector corrector) : IMethod
{
    public IReadOnlyList<Finding> Find(
        string text,
        CheckerOptions options,
        double? leastConfidence,
        CancellationToken cancellationToken
    )
    {
        var findings = new List<Finding>();
        Sentence? previous = null;
        foreach (var passage in MainMethod.Passages(text, model.Main.Alphabet))
        {
            var spelling = new Spelling(
                model.Main.Forms,
                text,
                passage[0].Offsets[0]..passage[^1].Offsets[^1],
                options
            );
            var writer = new FindingWriter(model.Main, spelling, options.Language);
            foreach (var sentence in Languages.InMandarin(passage))
            {
                cancellationToken.ThrowIfCancellationRequested();
                findings.AddRange(
                    from change in corrector.Correct(sentence, previous, options.Mode)
                    where change.Position >= sentence.Start && change.Position < sentence.End
                    orderby change.Position
                    select Write(sentence, change, writer)
                );
                previous = sentence;
            }
        }

        findings.RemoveAll(finding => options.IgnoredKinds.Contains(finding.Kind));
        return findings;
    }

    private Finding Write(Sentence sentence, Substitution change, FindingWriter writer)
    {
        var at = change.Position;
        if (change.Form is { } form)
        {
            var written = $"{sentence.Written(at)}";
            return new Finding(
                sentence.Offsets[at],
                written,
                [new Suggestion($"{form}", change.Confidence)],
                FindingKind.Form,
                $"{written} → {form}"
            );
        }

        var edit = new Edit(EditType.Substitute, at, 1, change.Intended);
        var word = Array.Find(model.EnlargedDictionary.MostProbable(edit.Apply(sentence.Ids)), word => word.End > at);
        var confidence = Math.Clamp(change.Confidence, 1e-4, 1 - 1e-4);
        return writer.Write(
            new Verdict(sentence, edit, (float)Cascade.LogOdds(confidence), default, (word.Start, word.End), [])
        )!;
    }
}
