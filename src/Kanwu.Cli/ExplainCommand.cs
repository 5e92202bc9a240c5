using System.CommandLine;
using System.Globalization;
using Kanwu.Cli.Options;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Cli;

internal static class ExplainCommand
{
    private const int EditWidth = 14;

    public static Command Create(Shell shell)
    {
        var text = new Argument<string>("text") { Description = "A sentence or two." };
        var all = Switch.Named("--features", "Show every feature of each edit.");
        var command = new Command(
            "explain",
            "Show each edit that was considered for a text, and what each source of evidence said."
        )
        {
            text,
            all,
        };
        var model = new ModelFlag(command);
        var effort = new EffortFlags(command);
        command.SetAction(parsed =>
        {
            var fast = model.Load(parsed, shell);
            var checker = effort.Read(parsed, shell, fast).CheckerFor(fast.Options, configured: null);
            Run(parsed.GetRequiredValue(text), parsed.GetValue(all), checker, shell.Out);
        });
        return command;
    }

    private static void Run(string text, bool allFeatures, Checker checker, TextWriter output)
    {
        var model = checker.Model;
        var ranker = checker.MainMethod!.CreateRanker();
        var spelling = new Spelling(model.Forms, text, .., checker.Options);
        var headings = ranker.Stages.SelectMany(stage => stage.Summary).Select(column => column.Heading.PadLeft(9));
        output.WriteLine(
            $"The channel's figure is a cost, and the others are gains, in "
                + $"nats. Stage {ranker.Stages.Count} is the last."
        );
        output.WriteLine($"offset  edit          stage  probability{string.Concat(headings)}");
        foreach (var run in Runs.Group(Languages.InMandarin([.. Sentences.Split(text, model.Alphabet)])))
        {
            ranker.Enter(run);
            foreach (var trial in run.SelectMany(sentence => Trials(ranker, sentence)))
            {
                output.WriteLine(Row(trial, spelling));
                if (allFeatures)
                    output.WriteLine($"        {string.Join(' ', NamedFeatures(trial))}");
            }
        }

        var findings = checker.With(checker.Options with { Mode = Mode.Thorough }).Check(text);
        output.WriteLine(
            findings.Count == 0
                ? "\nNo finding, even in thorough mode."
                : "\nFindings in thorough mode, after forms and the rest of the text are weighed:"
        );
        foreach (var finding in findings)
        {
            var best = finding.Suggestions[0];
            output.WriteLine(
                "{0,6}  {1} → {2}  {3:F3}  " + "{4}",
                finding.Offset,
                finding.Original,
                best.Text,
                best.Confidence,
                finding.Message
            );
        }
    }

    /// <summary>
    /// The edits that the ranker sees in a sentence, by place, and at each place the most promising first.
    /// </summary>
    private static IEnumerable<Trial> Trials(Ranker ranker, Sentence sentence)
    {
        var trials = new Dictionary<Edit, Trial>();
        ranker.Observer = (stage, candidate) =>
        {
            RankingStage[] reached = [.. ranker.Stages.TakeWhile(earlier => earlier != stage), stage];
            var features = candidate.Features[..stage.FeatureCount];
            trials[candidate.Edit] = new Trial(sentence, candidate.Edit, reached, candidate.Score, features);
        };
        ranker.Rank(sentence, Editable.In(sentence));
        return trials
            .Values.OrderBy(trial => trial.Edit.Start)
            .ThenByDescending(trial => (trial.Stages.Length, trial.Score));
    }

    private static IEnumerable<string> NamedFeatures(Trial trial) =>
        from feature in trial.Features.Index()
        let name = trial.Stages[^1].FeatureName(feature.Index)
        where name is not null
        select $"{name}={feature.Item:0.##}";

    private static string Row(Trial trial, Spelling spelling)
    {
        var offset = trial.Sentence.Offsets[trial.Edit.Start];
        var change = Describe(trial.Sentence, trial.Edit, spelling);
        var padding = new string(' ', Math.Max(0, EditWidth - TerminalText.Width(change)));
        var columns = trial.Stages.SelectMany(stage => stage.Summary);
        var evidence = string.Concat(columns.Select(column => $"{trial.Features[column.Feature]:F1}".PadLeft(9)));
        return string.Format(
            CultureInfo.InvariantCulture,
            "{0,6}  {1}{2,5}{3,13:F3}{4}",
            offset,
            change + padding,
            trial.Stages.Length,
            Cascade.Probability(trial.Score),
            evidence
        );
    }

    private static string Describe(Sentence sentence, Edit edit, Spelling spelling)
    {
        var edited = edit.Apply(sentence.Ids);
        var added = string.Concat(
            Enumerable.Range(edit.Start, edit.Added).Select(i => spelling.Write(spelling.ScriptOf(sentence), edited, i))
        );
        return edit.Type switch
        {
            EditType.Insert => $"add {added}",
            EditType.Delete => $"drop {sentence.Written(edit.Start, edit.End)}",
            _ => $"{sentence.Written(edit.Start, edit.End)} → {added}",
        };
    }

    /// <summary>An edit as the last stage that it reached saw it.</summary>
    private sealed record Trial(Sentence Sentence, Edit Edit, RankingStage[] Stages, float Score, float[] Features);
}
