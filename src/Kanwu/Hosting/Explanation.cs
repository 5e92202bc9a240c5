using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Hosting;

/// <summary>An edit as the last stage that it reached saw it.</summary>
/// <param name="Offset">Where in the text it starts.</param>
/// <param name="Removed">What it takes out, which is nothing for a missing character.</param>
/// <param name="Added">What it puts in, which is nothing for an extra one.</param>
/// <param name="Stage">That stage, counted from 1.</param>
/// <param name="Probability">What that stage made of it.</param>
/// <param name="Summary">A figure for each of <see cref="Explanation.Headings"/> that it reached.</param>
/// <param name="Features">All its evidence.</param>
internal sealed record ConsideredEdit(
    int Offset,
    string Removed,
    string Added,
    int Stage,
    double Probability,
    float[] Summary,
    (string Name, float Value)[] Features
);

/// <summary>Shows what the stages of Kanwu's own method make of a text. Not thread-safe.</summary>
internal sealed class Explanation(Checker checker)
{
    private readonly Ranker ranker = checker.MainMethod!.CreateRanker();

    public int Stages => ranker.Stages.Count;

    public IEnumerable<string> Headings =>
        ranker.Stages.SelectMany(stage => stage.Summary).Select(column => column.Heading);

    /// <summary>The edits that the ranker sees, by place, and at each place the most promising first.</summary>
    public IEnumerable<ConsideredEdit> Of(string text)
    {
        var spelling = new Spelling(checker.Model.Forms, text, .., checker.Options);
        foreach (var run in Runs.Group(Languages.InMandarin([.. Sentences.Split(text, checker.Model.Alphabet)])))
        {
            ranker.Enter(run);
            foreach (var edit in run.SelectMany(sentence => Of(sentence, spelling)))
                yield return edit;
        }
    }

    private IEnumerable<ConsideredEdit> Of(Sentence sentence, Spelling spelling)
    {
        var edits = new Dictionary<Edit, ConsideredEdit>();
        ranker.Observer = (stage, candidate) => edits[candidate.Edit] = Describe(sentence, stage, candidate, spelling);
        ranker.Rank(sentence, Editable.In(sentence));
        return edits.Values.OrderBy(edit => edit.Offset).ThenByDescending(edit => (edit.Stage, edit.Probability));
    }

    private ConsideredEdit Describe(Sentence sentence, RankingStage stage, Candidate candidate, Spelling spelling)
    {
        var (edit, script) = (candidate.Edit, spelling.ScriptOf(sentence));
        var edited = edit.Apply(sentence.Ids);
        RankingStage[] reached = [.. ranker.Stages.TakeWhile(earlier => earlier != stage), stage];
        var features =
            from feature in Enumerable.Range(0, stage.FeatureCount)
            let name = stage.FeatureName(feature)
            where name is not null
            select (name!, candidate.Features[feature]);
        return new ConsideredEdit(
            sentence.Offsets[edit.Start],
            edit.Removed == 0 ? "" : sentence.Written(edit.Start, edit.End),
            string.Concat(Enumerable.Range(edit.Start, edit.Added).Select(i => spelling.Write(script, edited, i))),
            reached.Length,
            Cascade.Probability(candidate.Score),
            [.. reached.SelectMany(earlier => earlier.Summary).Select(column => candidate.Features[column.Feature])],
            [.. features]
        );
    }
}
